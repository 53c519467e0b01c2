import type { Simulation, SimulationContext } from '../../schema/simulator'
import type { FixedBlockOutputs, FixedBlocks } from './shared-description'

/** Simulates the flow as sent and, in a second queue that is not animated, the flow without parity. */
export function withDataOnly<P extends FixedBlocks>(
  p: P,
  context: SimulationContext,
  simulateFlow: (p: P, context: SimulationContext, hasParity: boolean) => Simulation<FixedBlockOutputs>,
): Simulation<FixedBlockOutputs> {
  const sent = simulateFlow(p, context, true)
  const dataOnly = p.parity === 0 ? undefined : simulateFlow(p, { ...context, recorder: undefined }, false)
  const { lossProbability, blockFailureProbability } = (dataOnly ?? sent).statistics
  return {
    step() {
      dataOnly?.step()
      return sent.step()
    },
    statistics: {
      ...sent.statistics,
      noFecLossProbability: lossProbability!,
      noFecBlockFailureProbability: blockFailureProbability!,
    },
    memory: Math.max(sent.memory, dataOnly?.memory ?? 0),
    effort: (sent.effort ?? 1) + (dataOnly?.effort ?? 0),
  }
}
