import { models } from '../models/registry'
import { solverOf } from '../models/solvers'
import { withTargetSolved } from '../models/targets'
import type { ResolvedScenario } from '../scenario/scenario'
import type { Absent, OutputValue } from '../schema/lazy-result'
import type { Grid, Series } from '../schema/output-values'
import type { Result } from './result'

function numbersOf(value: Exclude<OutputValue, Absent>): number[] {
  if (typeof value === 'number') return [value]
  return 'z' in value ? value.z.flat() : value.y
}

/** Computes these outputs, or all, of a scenario. */
export function computeOutputs(
  { model: id, params }: ResolvedScenario,
  keys?: string[],
  sharedSweep?: string,
): Result {
  const { outputs } = models[id]
  const lazyResult = solverOf(id)(withTargetSolved(id, params), sharedSweep)
  const metrics: Record<string, number> = {}
  const series: Record<string, Series> = {}
  const grids: Record<string, Grid> = {}
  const absent: Record<string, string> = {}
  for (const key of keys ?? Object.keys(outputs)) {
    const value = lazyResult[key]!()
    if (typeof value === 'object' && 'absent' in value) {
      absent[key] = value.absent
      if (value.rest) series[key] = value.rest
    } else if (numbersOf(value).some(Number.isNaN)) throw new Error(`${id} could not compute ${key}.`)
    else if (!numbersOf(value).every(Number.isFinite))
      absent[key] = 'The value is too large to compute (above 10³⁰⁸).'
    // A sum of probabilities can round to just past 1.
    else if (typeof value === 'number')
      metrics[key] = outputs[key]!.isProbability && value < 1 + 1e-9 ? Math.min(1, value) : value
    else if ('z' in value) grids[key] = value
    else series[key] = value
  }
  return { metrics, series, ...(Object.keys(grids).length > 0 && { grids }), absent }
}
