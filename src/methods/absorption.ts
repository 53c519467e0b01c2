import { lineOf } from '../charts/plain-line'
import { clamp, integers, sum } from '../core/arrays'
import { countDistribution } from '../core/distributions/count'
import { formatProbability } from '../core/format'
import { numberTex, tex } from '../core/formula'
import { descent } from '../core/markov/descent'
import { computeOutputs } from '../engine/solve'
import { pageOfModel } from '../models/pages'
import { scenarioOf } from '../scenario/change'
import type { ResolvedScenario } from '../scenario/scenario'
import type { Params } from '../schema/paths'
import { barChart, type MethodSteps } from './method'

const STEPS = 12
const STATES = integers(1, 10)

/** Probability drains from the absorbing chain of the slotted queue into the distribution of its loss period. */
export function absorptionSteps({ model, params }: ResolvedScenario): MethodSteps {
  const own = (pageOfModel(model).id === 'loss-periods' ? params : {}) as {
    load?: number
    deadline?: number
    batch?: Params
  }
  const load = Math.min(own.load ?? 0.8, 0.99)
  const deadline = clamp(Math.round(own.deadline ?? 3), 1, 20)
  const batch = { kind: own.batch?.kind === 'geometric' ? 'geometric' : 'poisson' } as const
  // The chain keeps only the states that can still end within its horizon, and these must include all that are shown.
  const horizon = STEPS + STATES.length
  const scenario = scenarioOf('deadline-discrete', { load, deadline, batch, horizon })
  const jump = computeOutputs(scenario, ['compositeInitialJumpPmf']).series.compositeInitialJumpPmf!.y
  const arrivals = countDistribution(batch, load)
  const distributions = [...descent([0, ...jump], arrivals, horizon)].slice(0, STEPS + 1)
  const pmf = distributions.slice(1).map(([absorbed]) => absorbed!)
  const y = { label: 'Probability', isProbability: true, spans: [...jump, ...pmf] }
  const slots = integers(1, STEPS)

  const steps = distributions.map((distribution, slot) => ({
    text:
      slot === 0
        ? 'A loss period starts when a batch takes the queue above the deadline. The first chart shows by how many packets. All the probability is still in the chain.'
        : `In slot ${slot} one packet leaves and a batch arrives. The probability that reaches state 0 leaves the chain, and becomes a bar of the second chart. So far ${formatProbability(sum(pmf, 0, slot))} has left.`,
    tex:
      slot === 0
        ? undefined
        : tex`P[\text{length} = ${slot}] = P[\text{state } 1] \times P[\text{no arrival}] = ${numberTex(distributions[slot - 1]![1]!, 4)} \times ${numberTex(arrivals.exactly(0), 4)} = ${numberTex(pmf[slot - 1]!, 4)}`,
    charts: [
      barChart(
        'State: packets above the deadline',
        y,
        lineOf(
          'Still in the chain',
          STATES,
          STATES.map((state) => distribution[state]!),
        ),
      ),
      barChart(
        'Length of the loss period (slots)',
        y,
        lineOf(
          'Loss period',
          slots,
          pmf.map((p, i) => (i < slot ? p : null)),
          { colour: 1 },
        ),
      ),
    ],
  }))
  return {
    introduction: `The case is the slotted queue with ${batch.kind === 'poisson' ? 'Poisson' : 'geometric'} batches, load $${load}$ and a deadline of $${deadline}$. Its state is the number of packets above the deadline. State 0 is absorbing: there the loss period ends.`,
    steps,
  }
}
