/**
 * A target is a parameter that names a result, and so stands for the parameter which gives that result. Only a
 * solver can check it or translate it. Both happen here, so that descriptions and simulators need no solver,
 * and a model is solved and simulated at the same parameters.
 */

import type { Limit, Model, Target } from '../schema/model'
import type { Params } from '../schema/paths'
import { lossTarget } from './loss-periods/deadline-discrete/target-solver'
import type { ModelId, ParamsOf } from './registry'

const targets: { [M in ModelId]?: Target<ParamsOf<M>> } = { 'deadline-discrete': lossTarget }

const targetOf = (model: ModelId): Target | undefined => targets[model] as Target | undefined

/** The limits in the model's description, and then that of its target. */
export function limitsOf({ id, limits = [] }: Model<ModelId>): Limit[] {
  const target = targetOf(id)
  return target ? [...limits, target.limit] : limits
}

/** The same system, stated without a target. */
export function withTargetSolved(model: ModelId, params: Params): Params {
  return targetOf(model)?.solve(params) ?? params
}
