import type { JSX } from 'react'
import { readVariability, variabilityEquivalents } from '../../../calculator/variability'
import { numericParameterAt } from '../../../scenario/change'
import { showNumber } from '../../../scenario/number-text'
import type { View } from '../../../sharing/view'
import { QuantityField } from '../../controls/QuantityField'
import { SliderInput } from '../../controls/SliderInput'
import { editBy } from '../../state/edit'

const PATH = 'sizeVariability'

export function VariabilityControl({ view }: { view: View }): JSX.Element | null {
  const parameter = numericParameterAt(view.scenario, PATH)
  if (!parameter) return null
  const value = parameter.value!
  const commit = (text: string): string | undefined =>
    editBy((now) => ({ changes: { [PATH]: readVariability(now, text) } }), PATH)
  return (
    <QuantityField
      path={PATH}
      term={parameter}
      label={parameter.name}
      text={showNumber(value, 4)}
      commit={commit}
    >
      <SliderInput
        parameter={{ ...parameter, value }}
        name={parameter.name}
        valueText={showNumber(value, 4)}
      />
      <p className="equivalents muted">
        {variabilityEquivalents(view, value).map((words) => (
          <span key={words}>= {words}</span>
        ))}
      </p>
      <p className="hint">You can also type a variance, such as 9 min^2.</p>
    </QuantityField>
  )
}
