import type { JSX } from 'react'
import { BUFFER, equivalentsAt, QUANTITIES, unitAt } from '../../calculator/quantities'
import { fieldText, readField, withUnitAt } from '../../calculator/quantity-input'
import { leadOf, parameterConversion, showAmount, symbolIn } from '../../calculator/quantity-text'
import type { NumericParameter } from '../../scenario/change'
import { editBy } from '../state/edit'
import { update, useStore } from '../state/store'
import { QuantityField } from './QuantityField'
import { SliderInput } from './SliderInput'

const BUFFER_TERM = {
  label: 'Buffer',
  symbol: undefined,
  help: 'How many packets the system can hold. K, bytes and times include the packets in service; a time is how long the servers need for K packets.',
}

/** A field that takes units, with the same value in other units under it. A buffer with no limit has no parameter. */
export function QuantityControl({
  path,
  parameter,
}: {
  path: string
  parameter?: NumericParameter
}): JSX.Element {
  const view = useStore((state) => state.view)!
  const { label, symbol, help } = path === BUFFER ? BUFFER_TERM : parameter!
  const name = path.startsWith('cross.') ? `Cross traffic: ${label}` : label
  const text = fieldText(view, path)
  const term = {
    label,
    symbol: symbolIn(symbol, unitAt(view, path)),
    help: `${help} You can write ${QUANTITIES[path]!.examples}.`,
  }
  return (
    <QuantityField
      path={path}
      term={term}
      label={name}
      text={text}
      retryOn={view.scenario}
      commit={(typed) => editBy((now) => readField(now, path, typed), path)}
    >
      {parameter && (
        <>
          <SliderInput
            parameter={{ ...parameter, value: parameter.value! }}
            name={name}
            valueText={text}
            conversion={parameterConversion(view, path)}
          />
          <p className="equivalents">
            {equivalentsAt(view, path).map((conversion) => (
              <button
                key={conversion.unit.kind}
                title="Use this unit"
                onClick={() => update(withUnitAt(view, path, conversion.unit))}
              >
                {leadOf(path, conversion.unit) + showAmount(conversion, parameter.value!)}
              </button>
            ))}
          </p>
        </>
      )}
    </QuantityField>
  )
}
