import type { Scenario, Setting } from '../description/model'
import type { Computed, Result } from '../description/outputs'
import { solverOf } from '../papers/machinery'
import { quote, refuse, unknown } from '../scenario/error'
import { modelOf, resolve } from '../scenario/resolve'
import { checkOptions } from './options'

/** A result, with the reason for each output that was asked for and does not exist. */
export interface Answer extends Result {
  absent: Record<string, string>
}

function numbersOf(value: Exclude<Computed, { absent: string }>): number[] {
  if (typeof value === 'number') return [value]
  return 'z' in value ? value.z.flat() : value.y
}

/** Computes these outputs of a checked setting, and no others. */
export function answer({ model: id, params }: Setting, outputs?: string[]): Answer {
  const model = modelOf(id)
  const solution = solverOf(id)(params)
  const result: Answer = { metrics: {}, series: {}, absent: {} }
  for (const key of outputs ?? Object.keys(model.outputs)) {
    const output = model.outputs[key]!
    const applies = output.applies?.(params) ?? true
    const isShare = output.type === 'metric' && output.share
    const value = applies ? solution[key]!() : { absent: 'The present parameters have no such part.' }
    if (typeof value === 'object' && 'absent' in value) result.absent[key] = value.absent
    else if (numbersOf(value).some(Number.isNaN)) throw new Error(`${id} could not compute ${key}.`)
    else if (!numbersOf(value).every(Number.isFinite))
      result.absent[key] = 'It is too large for double precision.'
    // A sum of probabilities can round to just past 1.
    else if (typeof value === 'number')
      result.metrics[key] = isShare && value < 1 + 1e-9 ? Math.min(1, value) : value
    else if ('z' in value) (result.grids ??= {})[key] = value
    else result.series[key] = value
  }
  return result
}

/**
 * Solves a scenario exactly. Outputs that do not exist at these parameters are left out.
 *
 * @param options.outputs the keys to compute; all of them if omitted
 * @throws ScenarioError for bad input
 */
export function solve(scenario: Scenario, options: { outputs?: readonly string[] } = {}): Result {
  const setting = resolve(scenario)
  checkOptions(options, ['outputs'])
  const { outputs } = options
  const known = Object.keys(modelOf(setting.model).outputs)
  if (outputs !== undefined && !Array.isArray(outputs)) {
    refuse('outputs', `Outputs must be a list of keys; got ${quote(outputs)}.`)
  }
  for (const key of outputs ?? []) if (!known.includes(key)) refuse('outputs', unknown('output', key, known))
  const { metrics, series, grids } = answer(setting, outputs && [...new Set<string>(outputs)])
  return grids ? { metrics, series, grids } : { metrics, series }
}
