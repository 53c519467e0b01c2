import { useId, useState, type JSX } from 'react'
import type { NumericParameter } from '../../scenario/change'
import { showNumber } from '../../scenario/number-text'
import { NumberField } from '../components/TextField'
import { edit } from '../state/edit'
import { EditNotes } from './EditNotes'
import { SliderInput } from './SliderInput'
import { TermLabel } from './TermLabel'

/** A slider for the range worth teaching, and a field for anything within the model's limits. */
export function NumberControl({
  parameter,
  text,
  initial,
}: {
  parameter: NumericParameter
  text?: string
  initial?: number
}): JSX.Element {
  const id = useId()
  const { path, value, name } = parameter
  const [refusal, setRefusal] = useState<{ at?: number; reason?: string }>()
  return (
    <div className="control numeric" data-path={path}>
      <span className="row">
        {initial !== undefined && (
          <input
            type="checkbox"
            aria-label={`Use ${name}`}
            checked={value !== undefined}
            onChange={({ target }) =>
              setRefusal({ at: value, reason: edit({ [path]: target.checked ? initial : undefined }) })
            }
          />
        )}
        <TermLabel term={parameter} htmlFor={id} text={text} />
      </span>
      <NumberField
        id={id}
        label={name}
        name={name}
        value={value}
        commit={(typed) => edit({ [path]: typed })}
      />
      {value !== undefined && (
        <SliderInput
          parameter={{ ...parameter, value }}
          name={name}
          valueText={`${showNumber(value)} ${parameter.unit ?? ''}`.trim()}
        />
      )}
      {refusal?.reason && refusal.at === value && (
        <p role="status" className="hint">
          {refusal.reason}
        </p>
      )}
      <EditNotes cause={path} />
    </div>
  )
}
