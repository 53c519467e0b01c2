/** Every model, and the types that are derived from the descriptions. It loads no solver or simulator. */
import type { Model } from '../schema/model'
import type { Outputs } from '../schema/outputs'
import type { Changes, NumericPath, Params, Path } from '../schema/paths'
import { model as blockContinuous } from './block-loss/block-continuous/model'
import { model as blockSlotted } from './block-loss/block-slotted/model'
import { model as blockVariable } from './block-loss/block-variable/model'
import { model as channel } from './calculator/channel/model'
import { model as queue } from './calculator/queue/model'
import { model as correlatedArrivals } from './correlated-arrivals/correlated-arrivals/model'
import { model as fluidGoodput } from './fluid-goodput/fluid-goodput/model'
import { model as boundedWait } from './loss-periods/bounded-wait/model'
import { model as deadlineContinuous } from './loss-periods/deadline-continuous/model'
import { model as deadlineDiscrete } from './loss-periods/deadline-discrete/model'
import { model as overflowContinuous } from './loss-periods/overflow-continuous/model'
import { model as overflowDiscrete } from './loss-periods/overflow-discrete/model'
import { model as streamsContinuous } from './stream-mixing/streams-continuous/model'
import { model as streamsDiscrete } from './stream-mixing/streams-discrete/model'

const descriptions = [
  deadlineDiscrete,
  deadlineContinuous,
  boundedWait,
  overflowContinuous,
  overflowDiscrete,
  correlatedArrivals,
  blockContinuous,
  blockVariable,
  blockSlotted,
  fluidGoodput,
  streamsContinuous,
  streamsDiscrete,
  queue,
  channel,
]

export type ModelId = (typeof descriptions)[number]['id']

type Description<M> = Extract<(typeof descriptions)[number], { id: M }>

// In the types below, M is a model id. Where it is just `string`, keys and paths are just strings too.

export type ParamsOf<M> = M extends ModelId ? Parameters<Description<M>['animation']>[0] : Params
export type OutputsOf<M> = M extends ModelId ? Description<M>['outputs'] : Outputs
export type OutputKey<M> = M extends ModelId ? keyof OutputsOf<M> & string : string

type DerivedOf<M> = keyof NonNullable<Description<M>['derivedParameters']>

export type ChangesOf<M> = M extends ModelId ? Changes<ParamsOf<M>, DerivedOf<M>> : Changes
export type PathOf<M> = M extends ModelId ? Path<ParamsOf<M>, DerivedOf<M>> : string
export type NumericPathOf<M> = M extends ModelId ? NumericPath<ParamsOf<M>, DerivedOf<M>> : string

/** The descriptions for code that serves every model. Validation guarantees that each gets its own parameters. */
export const models = Object.fromEntries(descriptions.map((model) => [model.id, model])) as unknown as Record<
  ModelId,
  Model<ModelId>
>

/** Whether an output is a curve that its model evaluates at the points in `at`. */
export function isContinuous(id: ModelId, key: string): boolean {
  const output = models[id].outputs[key]!
  return output.type === 'series' && !output.x.discrete && !output.x.nominal && 'at' in models[id].parameters
}
