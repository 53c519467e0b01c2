import type { LazyResult } from '../schema/lazy-result'
import type { Params } from '../schema/paths'
import { solver as blockContinuous } from './block-loss/block-continuous/solver'
import { solver as blockSlotted } from './block-loss/block-slotted/solver'
import { solver as blockVariable } from './block-loss/block-variable/solver'
import { solver as channel } from './calculator/channel/solver'
import { solver as queue } from './calculator/queue/solver'
import { solver as correlatedArrivals } from './correlated-arrivals/correlated-arrivals/solver'
import { solver as fluidGoodput } from './fluid-goodput/fluid-goodput/solver'
import { solver as boundedWait } from './loss-periods/bounded-wait/solver'
import { solver as deadlineContinuous } from './loss-periods/deadline-continuous/solver'
import { solver as deadlineDiscrete } from './loss-periods/deadline-discrete/solver'
import { solver as overflowContinuous } from './loss-periods/overflow-continuous/solver'
import { solver as overflowDiscrete } from './loss-periods/overflow-discrete/solver'
import type { ModelId, OutputsOf, ParamsOf } from './registry'
import { solver as streamsContinuous } from './stream-mixing/streams-continuous/solver'
import { solver as streamsDiscrete } from './stream-mixing/streams-discrete/solver'

/** `sharedSweep` is the path that a sweep varies, if its points share their work. It changes a result only by rounding. */
type Solver<P, R> = (params: P, sharedSweep?: string) => R

const solvers: { [M in ModelId]: Solver<ParamsOf<M>, LazyResult<OutputsOf<M>>> } = {
  'deadline-discrete': deadlineDiscrete,
  'deadline-continuous': deadlineContinuous,
  'bounded-wait': boundedWait,
  'overflow-continuous': overflowContinuous,
  'overflow-discrete': overflowDiscrete,
  'correlated-arrivals': correlatedArrivals,
  'block-continuous': blockContinuous,
  'block-variable': blockVariable,
  'block-slotted': blockSlotted,
  'fluid-goodput': fluidGoodput,
  'streams-continuous': streamsContinuous,
  'streams-discrete': streamsDiscrete,
  queue,
  channel,
}

export const solverOf = (model: ModelId): Solver<Params, LazyResult> =>
  solvers[model] as unknown as Solver<Params, LazyResult>
