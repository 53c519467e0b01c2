/** Chooses the textbook case that a queue is, if any. */
import { capacityOf, isUnlimited, type Queue } from '../../models/calculator/queue/params'
import { chainSteps, dropsEarly } from './chain'
import { blockSteps, CODE_NEEDS, spanStep } from './code'
import { totalRateSteps } from './common-steps'
import { erlangB, erlangC, severalServersLimited } from './erlang'
import { finiteSources } from './finite-sources'
import { exponentialLimited, exponentialUnlimited, pollaczekKhinchine } from './one-server'
import { queueSymbols, type QueueSymbols } from './queue-symbols'
import type { Step, Working } from './step'
import type { Key, Values } from './values'

export const queueNeeds = (p: Queue): Key[] => [
  'lossProbability',
  'waitProbability',
  'throughput',
  'utilization',
  'emptyProbability',
  'meanInSystem',
  'meanInQueue',
  'meanSystemTime',
  'meanWait',
  ...(p.traffic.kind === 'finite' ? (['fullProbability'] as const) : []),
  ...(p.crossRate > 0 ? (['overallLossProbability'] as const) : []),
  ...(p.parity > 0 ? CODE_NEEDS : []),
]

function caseOf(q: QueueSymbols): [name: string, steps: Step[]] {
  const { p } = q
  const isExponential = p.service.kind === 'exponential'
  const arePoisson = p.traffic.kind === 'poisson' && (p.crossRate === 0 || p.cross.kind === 'poisson')
  const letter = isExponential ? 'M' : p.service.kind === 'deterministic' ? 'D' : 'G'
  const kendall = `M/${letter}/${p.servers}${isUnlimited(p) ? '' : `/${capacityOf(p)}`}`

  if (isUnlimited(p)) {
    if (p.servers > 1) return [`${kendall} (Erlang C)`, erlangC(q)]
    return isExponential
      ? [kendall, exponentialUnlimited(q)]
      : [`${kendall} (Pollaczek-Khinchine)`, pollaczekKhinchine(q)]
  }
  if (arePoisson && p.waitingPlaces === 0) return [`${kendall} (Erlang B)`, erlangB(q)]
  if (isExponential && !dropsEarly(p)) {
    if (arePoisson) return [kendall, p.servers > 1 ? severalServersLimited(q) : exponentialLimited(q)]
    if (p.traffic.kind === 'finite')
      return [
        `${kendall}/${p.traffic.sources} (${p.waitingPlaces === 0 ? 'Engset' : 'machine repair'})`,
        finiteSources(q, p.traffic),
      ]
  }
  const name = arePoisson ? `${kendall}${dropsEarly(p) ? ' with early dropping' : ''}` : 'This queue'
  return [`${name}, as a Markov chain`, chainSteps(q)]
}

export function queueWorking(v: Values, p: Queue): Working {
  const q = queueSymbols(v, p)
  const [title, steps] = caseOf(q)
  const code = p.parity > 0 ? [...blockSteps(v, p, 'the queue’s state'), spanStep(v, p.arrivalRate, p)] : []
  return { title, steps: [...totalRateSteps(q), ...steps, ...code] }
}
