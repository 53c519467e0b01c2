import type { JSX } from 'react'
import { showNumber } from '../../../scenario/number-text'
import { parseTyped } from '../../../scenario/typed-number'
import { TextField } from '../../components/TextField'

/** A target for a probability: a percentage where that is easier to read. */
export function ProbabilityField({
  name,
  value,
  commit,
}: {
  name: string
  value: number
  commit(value: number): string | undefined
}): JSX.Element {
  const read = (text: string): string | undefined => {
    const typed = parseTyped(text) ?? NaN
    return typed > 0 && typed < 1
      ? commit(typed)
      : `${name} must be above 0 and below 1, such as 1e-6, 0.01 or 1%.`
  }
  return (
    <TextField
      className="number"
      label={name}
      text={value >= 1e-3 ? `${showNumber(100 * value)}%` : showNumber(value)}
      commit={read}
    />
  )
}
