import { simulatorOf } from '../models/simulators'
import { withTargetSolved } from '../models/targets'
import type { ResolvedScenario } from '../scenario/scenario'
import type { Simulation, SimulationContext } from '../schema/simulator'

export function startSimulation(scenario: ResolvedScenario, context: SimulationContext): Simulation {
  return simulatorOf(scenario.model)(withTargetSolved(scenario.model, scenario.params), context)
}
