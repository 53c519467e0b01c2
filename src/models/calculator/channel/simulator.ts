import { share } from '../../../core/simulation/tally'
import type { Simulation, SimulationContext } from '../../../schema/simulator'
import { sentRateOf } from '../shared-description'
import { countingEffort, countingMemory, FlowLosses } from '../simulated-losses'
import type { model } from './model'
import type { CodedChannel, Losses } from './params'

type GilbertElliott = Omit<Extract<Losses, { kind: 'gilbertElliott' }>, 'kind'>

/** With independent losses too, the bad state is the one in which the packet is lost. */
function statesOf({ losses, lossRate }: CodedChannel): GilbertElliott {
  if (losses.kind === 'gilbertElliott') return losses
  const badToGood = losses.kind === 'gilbert' ? 1 / losses.meanRun : 1 - lossRate
  return { goodToBad: (badToGood * lossRate) / (1 - lossRate), badToGood, lossInBad: 1, lossInGood: 0 }
}

export function simulator(p: CodedChannel, context: SimulationContext): Simulation<typeof model.outputs> {
  const { random, tally, recorder, start } = context
  const { goodToBad, badToGood, lossInBad, lossInGood } = statesOf(p)
  const gap = 1 / sentRateOf(p.packetRate, p)
  const badShare = goodToBad / (goodToBad + badToGood)
  const losses = new FlowLosses(context, p)
  const good = { packets: tally.counter(), exits: tally.counter(), loss: lossInGood, exit: goodToBad }
  const bad = { packets: tally.counter(), exits: tally.counter(), loss: lossInBad, exit: badToGood }
  let state = (start ? start.level > 0 : random.chance(badShare)) ? bad : good
  let sent = 0

  /** A packet is drawn in the middle of the time for which its state holds. */
  function step(): number {
    const isLost = random.chance(state.loss)
    recorder?.occupancy(sent * gap, Number(state === bad))
    recorder?.period(sent * gap, isLost)
    losses.packet((sent + 0.5) * gap, isLost)
    sent++
    state.packets.add()
    if (random.chance(state.exit)) {
      state.exits.add()
      state = state === bad ? good : bad
    }
    return 1
  }

  // Where the good state loses packets too, a run that never met the bad state would look complete.
  const stateMemory =
    lossInGood > 0 && goodToBad > 0
      ? 1 / goodToBad + 1 / badToGood
      : goodToBad > 0
        ? 1 / (goodToBad + badToGood)
        : 1
  return {
    step,
    statistics: {
      ...losses.runStatistics(),
      ...losses.codeStatistics(),
      goodToBad: share(good.exits, good.packets),
      badToGood: share(bad.exits, bad.packets),
    },
    memory: stateMemory + countingMemory(p),
    effort: 1 + badShare * countingEffort(p, lossInBad) + (1 - badShare) * countingEffort(p, lossInGood),
  }
}
