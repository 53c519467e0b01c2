import type { Result } from '../engine/result'
import { computeOutputs } from '../engine/solve'
import { models, type OutputKey } from '../models/registry'
import { quote, refuse, unknown } from '../scenario/error'
import { checkOptions } from '../scenario/options'
import { resolve } from '../scenario/resolve'
import type { OneOf, ScenarioArgument } from './scenario'

/**
 * Solves a scenario exactly. An output that does not exist at these parameters is left out, and `absent` says why.
 *
 * @param options.outputs the keys to compute; all of them if omitted
 * @throws ScenarioError for bad input
 */
export function solve<M extends string = string, P extends object = object, Key extends string = string>(
  scenario: ScenarioArgument<M, P>,
  options: { outputs?: readonly OneOf<OutputKey<M>, Key>[] } = {},
): Result<M> {
  const resolved = resolve(scenario)
  checkOptions(options, ['outputs'])
  const { outputs } = options
  const known = Object.keys(models[resolved.model].outputs)
  if (outputs !== undefined && !Array.isArray(outputs)) {
    refuse('outputs', `Outputs must be a list of keys; got ${quote(outputs)}.`)
  }
  for (const key of outputs ?? []) if (!known.includes(key)) refuse('outputs', unknown('output', key, known))
  return computeOutputs(resolved, outputs && [...new Set<string>(outputs)])
}
