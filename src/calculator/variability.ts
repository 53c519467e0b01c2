/** The variability of the service time, as problems state it: c², a variance or a standard deviation. */
import { tidy } from '../core/arrays'
import { formatNumber } from '../core/format'
import { refuse } from '../scenario/error'
import { valueAt, type WithUnits } from './quantities'
import { timeUnitOf } from './quantity-text'
import { parseQuantity } from './typed-quantity'

/** A squared time is a variance, a time is a standard deviation, and a bare number is c² unless a word says otherwise. */
export function readVariability(view: WithUnits, text: string): number {
  const [, variance, deviation, rest, square] =
    /^(?:(variance|var|σ²|σ\^2)|(standard deviation|std|sd|σ))?\s*=?\s*(.*?)((?<=\p{L})(?:\^?2|²))?$/isu.exec(
      text.trim().slice(0, 200),
    )!
  const typed = parseQuantity(rest!)
  if (
    !typed ||
    typed.isCount ||
    typed.amount < 0 ||
    (typed.unit && typed.unit.kind !== 'time') ||
    (deviation && square)
  )
    refuse(
      'sizeVariability',
      'Variability must be a number such as 0.5, a variance such as 9 min^2, or a standard deviation such as 3 min.',
    )
  if (!typed.unit && !variance && !deviation) return typed.amount
  const unitInServices = (typed.unit ?? timeUnitOf(view)).size * valueAt(view, 'serviceRate')
  return tidy((variance || square ? typed.amount : typed.amount ** 2) * unitInServices ** 2)
}

export function variabilityEquivalents(view: WithUnits, scv: number): string[] {
  const { size, symbol } = timeUnitOf(view)
  const deviation = Math.sqrt(scv) / valueAt(view, 'serviceRate') / size
  return [
    `variance ${formatNumber(deviation ** 2, 4)} ${symbol}²`,
    `standard deviation ${formatNumber(deviation, 4)} ${symbol}`,
  ]
}
