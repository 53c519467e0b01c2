import type { JSX } from 'react'
import { resultConversion } from '../../calculator/quantity-text'
import { parseQuantity } from '../../calculator/typed-quantity'
import { withSymbol } from '../../calculator/units'
import { tidy } from '../../core/arrays'
import { showNumber } from '../../scenario/number-text'
import type { View } from '../../sharing/view'
import { NumberField, TextField } from '../components/TextField'

interface Props {
  view: View
  /** The output or axis whose unit the value has. */
  of: { unit?: string }
  label: string
  name: string
  value: number
  commit(value: number): string | undefined
}

/** A value on the scale of a result, such as a target. A time in the Calculator takes any unit of time. */
export function ResultField({ view, of, ...props }: Props): JSX.Element {
  const conversion = resultConversion(view, of)
  if (conversion?.unit.kind !== 'time') return <NumberField {...props} />
  const { label, name, value, commit } = props
  const read = (text: string): string | undefined => {
    const { amount = NaN, unit = conversion.unit } = parseQuantity(text) ?? {}
    return unit.kind === 'time' && amount >= 0 && amount < 1e100
      ? commit(tidy(amount * unit.size))
      : `${name} must be a time of at least 0, such as 20 ms or 3 min.`
  }
  return (
    <TextField
      className="number"
      label={label}
      text={withSymbol(showNumber(conversion.toAmount(value)), conversion.unit)}
      commit={read}
    />
  )
}
