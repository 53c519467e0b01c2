import type { Simulator } from '../schema/simulator'
import { simulator as blockContinuous } from './block-loss/block-continuous/simulator'
import { simulator as blockSlotted } from './block-loss/block-slotted/simulator'
import { simulator as blockVariable } from './block-loss/block-variable/simulator'
import { simulator as channel } from './calculator/channel/simulator'
import { simulator as queue } from './calculator/queue/simulator'
import { simulator as correlatedArrivals } from './correlated-arrivals/correlated-arrivals/simulator'
import { simulator as fluidGoodput } from './fluid-goodput/fluid-goodput/simulator'
import { simulator as boundedWait } from './loss-periods/bounded-wait/simulator'
import { simulator as deadlineContinuous } from './loss-periods/deadline-continuous/simulator'
import { simulator as deadlineDiscrete } from './loss-periods/deadline-discrete/simulator'
import { simulator as overflowContinuous } from './loss-periods/overflow-continuous/simulator'
import { simulator as overflowDiscrete } from './loss-periods/overflow-discrete/simulator'
import type { ModelId, OutputsOf, ParamsOf } from './registry'
import { simulator as streamsContinuous } from './stream-mixing/streams-continuous/simulator'
import { simulator as streamsDiscrete } from './stream-mixing/streams-discrete/simulator'

const simulators: { [M in ModelId]: Simulator<ParamsOf<M>, OutputsOf<M>> } = {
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

export const simulatorOf = (model: ModelId): Simulator => simulators[model] as Simulator
