import type { ResolvedScenario } from '../scenario/scenario'
import { absorptionSteps } from './absorption'
import type { Method, MethodSteps } from './method'
import { recursionSteps } from './recursion'
import { volterraSteps } from './volterra'

const STEPS = { absorption: absorptionSteps, recursion: recursionSteps, volterra: volterraSteps }

/** The small case takes from the scenario whatever it can use. */
export const methodSteps = (method: Method, scenario: ResolvedScenario): MethodSteps =>
  STEPS[method](scenario)
