import type { ChartData } from '../charts/chart-data'
import { lineOf } from '../charts/plain-line'
import { integers, sum } from '../core/arrays'
import { numberTex, tex } from '../core/formula'
import { censorLevels, solveLevelChain, type LevelChain } from '../core/markov/level-chain'
import type { CorrelatedArrivals } from '../models/correlated-arrivals/correlated-arrivals/params'
import { Queue } from '../models/correlated-arrivals/correlated-arrivals/queue-solver'
import { arrivalsOf } from '../models/correlated-arrivals/correlated-arrivals/source-solver'
import type { Streams } from '../models/stream-mixing/params'
import { jointPhases } from '../models/stream-mixing/shared-solver'
import { continuousQueue } from '../models/stream-mixing/streams-continuous/solver'
import { scenarioOf } from '../scenario/change'
import type { ResolvedScenario } from '../scenario/scenario'
import { streamColour } from '../schema/outputs'
import { barChart, type MethodSteps } from './method'

const MOST_PLACES = 5
const MOST_PHASES = 3

/** The user's own system with a small buffer if its matrices fit on the page, and otherwise the two-state source. */
function smallChain({ model, params }: ResolvedScenario): { chain: LevelChain; system: string } {
  const capacity = Math.min((params.capacity as number | undefined) ?? MOST_PLACES, MOST_PLACES)
  if (model === 'streams-continuous' && jointPhases(params as Streams).length <= MOST_PHASES) {
    const threshold = Math.max(1, capacity - ((params as Streams).capacity - (params as Streams).threshold))
    return {
      chain: continuousQueue({ ...(params as Streams), capacity, threshold }).chain,
      system: 'your own system',
    }
  }
  const isOwn = model === 'correlated-arrivals' && (params as CorrelatedArrivals).source.kind === 'twoState'
  const { source } = (isOwn ? params : scenarioOf('correlated-arrivals').params) as CorrelatedArrivals
  const system = isOwn ? 'your own source' : 'a source with a busy and a quiet state, in slotted time,'
  return { chain: new Queue(arrivalsOf(source), capacity).chain(), system }
}

function matrixTex(entries: ArrayLike<number>, columns: number): string {
  const cells = Array.from(
    entries,
    (entry, i) => (i === 0 ? '' : i % columns ? ' & ' : tex` \\ `) + numberTex(entry, 4),
  )
  return tex`\begin{pmatrix} ${cells.join('')} \end{pmatrix}`
}

/** The R matrices from the bottom up, and then the distribution of the occupancy from the top down. */
export function recursionSteps(scenario: ResolvedScenario): MethodSteps {
  const { chain, system } = smallChain(scenario)
  const { phases } = chain
  const { R } = censorLevels(chain)
  const top = R.length - 1
  const levels = integers(0, top)
  const stationary = solveLevelChain(chain)
  const pmf = [...stationary.marginal()].slice(0, top + 1)
  // Before the last step, the weights are relative to the highest level.
  const weights = pmf.map((p) => p / pmf[top]!)
  const x = (level: number): string =>
    matrixTex(
      stationary.at(level).map((p) => p / pmf[top]!),
      phases,
    )
  const weightsFrom = (lowest: number): ChartData[] => [
    barChart(
      'Level: packets in the system',
      { label: 'Weight', log: true, spans: weights },
      lineOf(
        'Weight',
        levels,
        weights.map((weight, level) => (level >= lowest ? weight : null)),
      ),
    ),
  ]

  const rowSums = integers(0, phases - 1).map((phase) =>
    R.slice(1).map((matrix) => sum(matrix, phase * phases, (phase + 1) * phases)),
  )
  const rowSumsUpTo = (highestLevel: number): ChartData => ({
    x: { label: 'Level k', discrete: true, nominal: true },
    y: { label: 'Sum of a row of R', log: true, spans: rowSums.flat() },
    lines: rowSums.map((sums, phase) =>
      lineOf(
        `Phase ${phase + 1}`,
        levels.slice(1),
        sums.map((value, i) => (i < highestLevel ? value : null)),
        { colour: streamColour(phase) },
      ),
    ),
    gaps: [],
  })

  const upwards = levels.slice(1).map((level) => ({
    text: `Level ${level - 1} is removed from the equations. $R_{${level}}$ records how: for each unit of time at level ${level}, it gives the time then spent at level ${level - 1}. It has a row and a column for each phase.`,
    tex: `R_{${level}} = ${matrixTex(R[level]!, phases)}`,
    charts: [rowSumsUpTo(level)],
  }))
  const highest = {
    text: `Only level ${top} is left. Its own small chain tells how its time is shared among the phases. We give this level the weight 1.`,
    tex: `x_{${top}} = ${x(top)}`,
    charts: weightsFrom(top),
  }
  const downwards = levels
    .slice(1)
    .toReversed()
    .map((level) => ({
      text: `$R_{${level}}$ turns level ${level} into level ${level - 1}. The new bar is the sum of the entries of $x_{${level - 1}}$.`,
      tex: `x_{${level - 1}} = x_{${level}} R_{${level}} = ${x(level)} ${matrixTex(R[level]!, phases)} = ${x(level - 1)}`,
      charts: weightsFrom(level - 1),
    }))
  const normalised = {
    text: 'Dividing the weights by their sum gives the distribution of the occupancy. No step has subtracted, so the smallest probabilities keep their digits.',
    tex: tex`P[${top} \text{ present}] = \frac{1}{${numberTex(sum(weights), 4)}} = ${numberTex(pmf[top]!, 4)}`,
    charts: [
      barChart(
        'Level: packets in the system',
        { label: 'Probability', log: true, isProbability: true },
        lineOf('Occupancy', levels, pmf),
      ),
    ],
  }
  return {
    introduction: `The case is ${system} with a capacity of ${chain.top}. A level is a number of packets in the system, and a phase is a state of the sources.`,
    steps: [...upwards, highest, ...downwards, normalised],
  }
}
