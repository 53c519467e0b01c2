import { memoise } from '../core/memo'
import { pageOfModel, type PageId } from '../models/pages'
import type { Printed } from '../papers/paper'
import { paperOf } from '../papers/registry'
import { resolve } from '../scenario/resolve'
import type { ResolvedScenario } from '../scenario/scenario'

/** These choose the points at which a result is given, and change no value. */
const keyOf = ({ model, params }: ResolvedScenario): string =>
  JSON.stringify([model, { ...params, horizon: 0, at: 0, iterations: 0 }])

const indexOf = memoise(8, (page: PageId): Map<string, Printed[]> => {
  const index = new Map<string, Printed[]>()
  for (const { model, params, values } of paperOf(page)?.printed ?? []) {
    const key = keyOf(resolve({ model, params }))
    index.set(key, [...(index.get(key) ?? []), ...values])
  }
  return index
})

/** What the paper prints for exactly these parameters. */
export function printedAt(scenario: ResolvedScenario): Printed[] {
  return indexOf(pageOfModel(scenario.model).id).get(keyOf(scenario)) ?? []
}

export type Verdict = 'agrees' | 'estimate' | 'differs'

/** A printed value agrees if it is ours, rounded or truncated to its digits. */
export function judge({ value, estimate }: Pick<Printed, 'value' | 'estimate'>, ours: number): Verdict {
  if (estimate) return 'estimate'
  const [mantissa, exponent = '0'] = value.split('e') as [string, string?]
  const lastDigit = 10 ** (Number(exponent) - (mantissa.split('.')[1]?.length ?? 0))
  // In units of the last digit; the margin is for our own rounding, as when 9 comes out as 8.999999999999998.
  const excess = (ours - Number(value)) / lastDigit
  return excess >= -0.5 - 1e-6 && excess < 1 - 1e-6 ? 'agrees' : 'differs'
}

/** How many significant digits a printed value has. */
export const digitsOf = (value: string): number => value.split('e')[0]!.replace(/^[-0.]+|\./g, '').length
