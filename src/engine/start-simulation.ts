import { simulatorOf } from '../models/simulators'
import { withTargetSolved } from '../models/targets'
import type { ResolvedScenario } from '../scenario/scenario'
import type { Params } from '../schema/paths'
import type { Simulation, SimulationContext } from '../schema/simulator'
import { computeOutputs } from './solve'

/** The solver chooses the times of the queue's `waitTail` from the exact tail. Estimates can be compared only at those. */
function withSolversTimes(scenario: ResolvedScenario): Params {
  const { model, params } = scenario
  if (model !== 'queue' || params.at) return params
  return { ...params, at: computeOutputs(scenario, ['waitTail']).series.waitTail?.x }
}

export function startSimulation(scenario: ResolvedScenario, context: SimulationContext): Simulation {
  // An animation shows no series, so it need not wait for the solver.
  const params = context.recorder ? scenario.params : withSolversTimes(scenario)
  return simulatorOf(scenario.model)(withTargetSolved(scenario.model, params), context)
}
