import type { ModelId } from '../models/registry'
import type { Params } from '../schema/paths'

/** A scenario that has been checked, with every parameter filled in. */
export interface ResolvedScenario {
  model: ModelId
  params: Params
}
