import { share } from '../../../core/simulation/tally'
import type { Simulation, SimulationContext } from '../../../schema/simulator'
import { FlowLosses } from '../simulated-losses'
import type { QueueOutputs } from './outputs'
import { isUnlimited, takesCode, type Queue } from './params'
import { arrivalsOf, CROSS, FLOW } from './simulated-arrivals'
import { QueueCounts } from './simulated-counts'
import { SimulatedServers } from './simulated-servers'
import { effortOf, memoryOf } from './simulation-cost'

function simulateQueue(p: Queue, context: SimulationContext): Simulation<QueueOutputs> {
  const { tally, recorder } = context
  const counts = new QueueCounts(p, tally)
  const servers = new SimulatedServers(p, context, counts)
  const nextArrival = arrivalsOf(p, servers, context)
  const losses = new FlowLosses(context, p)
  const crossOffered = tally.counter()
  const crossLost = tally.counter()

  /** Goes on to the next packet. A packet of the cross traffic is not counted. */
  function step(): number {
    const stream = nextArrival()
    if (stream === undefined) return 0
    if (stream === FLOW) counts.finds(servers.present)
    const isLost = !servers.offer(stream)
    counts.arrived(isLost)
    if (stream === FLOW) {
      losses.packet(servers.time, isLost)
      return 1
    }
    crossOffered.add()
    if (isLost) crossLost.add()
    recorder?.packet(servers.time, isLost ? 'lost' : 'kept', CROSS)
    return 0
  }

  return {
    step,
    statistics: {
      ...(!isUnlimited(p) && losses.runStatistics()),
      ...(p.crossRate > 0 && {
        crossLossProbability: share(crossLost, crossOffered),
        overallLossProbability: counts.overallLoss(),
      }),
      ...counts.statistics(),
      ...(takesCode(p) && losses.codeStatistics()),
      ...(takesCode(p) && p.blockSize > 1 && { blockSpan: counts.span((p.blockSize - 1) * p.interleave) }),
    },
    memory: memoryOf(p),
    effort: effortOf(p),
  }
}

/** Simulates the flow as sent and, in a second queue that is not animated, the flow without parity. */
export function simulator(p: Queue, context: SimulationContext): Simulation<QueueOutputs> {
  const sent = simulateQueue(p, context)
  if (!takesCode(p)) return sent
  if (p.parity === 0)
    return {
      ...sent,
      statistics: { ...sent.statistics, noFecLossProbability: sent.statistics.lossProbability },
    }

  const withoutCode = { ...p, parity: 0, blockSize: 1, interleave: 1, horizon: 1, at: [0] }
  const dataOnly = simulateQueue(withoutCode, { ...context, recorder: undefined })
  // The second queue takes as many steps as the first, so it sees fewer of the flow's packets but no less time.
  return {
    step() {
      dataOnly.step()
      return sent.step()
    },
    statistics: { ...sent.statistics, noFecLossProbability: dataOnly.statistics.lossProbability },
    memory: Math.max(sent.memory, (dataOnly.memory * dataOnly.effort!) / sent.effort!),
    effort: 2 * sent.effort!,
  }
}
