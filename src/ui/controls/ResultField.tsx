import { useState, type JSX } from 'react'
import { resultConversion } from '../../calculator/quantity-text'
import { parseQuantity } from '../../calculator/typed-quantity'
import { unitFor, withSymbol, type Unit } from '../../calculator/units'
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
  const [typedUnit, setTypedUnit] = useState<Unit>()
  const usual = resultConversion(view, of)?.unit
  if (usual?.kind !== 'time') return <NumberField {...props} />
  const { label, name, value, commit } = props
  const shown = typedUnit ?? (value < usual.size / 2 ? unitFor('time', value) : usual)
  const read = (text: string): string | undefined => {
    const { amount = NaN, unit = shown } = parseQuantity(text) ?? {}
    if (!(unit.kind === 'time' && amount >= 0 && amount < 1e100))
      return `${name} must be a time of at least 0, such as 20 ms or 3 min.`
    setTypedUnit(unit)
    return commit(tidy(amount * unit.size))
  }
  return (
    <TextField
      className="number"
      label={label}
      text={withSymbol(showNumber(value / shown.size, 4), shown)}
      commit={read}
    />
  )
}
