/** The Engset system and the machine repair queue. */
import { capacityOf, type Traffic } from '../../models/calculator/queue/params'
import * as common from './common-steps'
import {
  digitsForDifference,
  formula,
  fromLog,
  inline,
  quantity,
  tex,
  type Formula,
} from '../../core/formula'
import { emptyProbability, type QueueSymbols } from './queue-symbols'
import { step, type Step } from './step'
import { logSum, logTerms, sumStep } from './sums'

type Finite = Extract<Traffic, { kind: 'finite' }>

/** `full` is the probability of a full system. */
function congestionSteps({ p, v, K, loss }: QueueSymbols, sources: number, full: Formula): Step[] {
  const N = quantity('N', sources)
  if (sources <= capacityOf(p))
    return [{ says: `The system has room for a packet of every source, so none is lost: ${inline(loss)}.` }]
  const PK = v.number('P_K', 'fullProbability')
  const L = v.number('L', 'meanInSystem', digitsForDifference(v.of('meanInSystem') ?? 0, sources))
  return [
    step('The time congestion is the fraction of time in which the system is full.', PK, full),
    step(
      'The call congestion is the fraction of packets that is lost. It is smaller than the time congestion, because fewer sources are idle when the system is full.',
      loss,
      formula`\frac{${N} - ${K}}{${N} - ${L}} | * ${PK}`,
    ),
  ]
}

export function finiteSources(q: QueueSymbols, { sources, sourceRate }: Finite): Step[] {
  const { p, v, digits, mu, c, K, U, Lq, L, wait } = q
  const N = quantity('N', sources)
  const gamma = v.rate(tex`\gamma`, sourceRate, digits)
  const beta = quantity(tex`\beta`, sourceRate / p.serviceRate, digits)
  const most = Math.min(sources, capacityOf(p))
  const logs = logTerms(
    most,
    (k) => ((sources - k + 1) * sourceRate) / p.serviceRate / Math.min(k, p.servers),
  )
  const served = logs.slice(0, p.servers + 1)
  const waiting = logs.slice(p.servers + 1)
  const canWait = waiting.length > 0

  const lastServed = sources < p.servers ? N : c
  const overWaiting = formula`\sum_{k=${quantity('c+1', p.servers + 1)}}^{${sources < capacityOf(p) ? N : K}}`
  const index: Formula = { symbols: 'k', numbers: 'k' }
  const servedTerm = (k: Formula): Formula => formula`\binom{${N}}{${k}} * ${beta}^{${k}}`
  const waitingTerm = (k: Formula): Formula =>
    p.servers === 1
      ? formula`\frac{${N}!}{(${N} - ${k})!} | * ${beta}^{${k}}`
      : formula`\binom{${N}}{${k}} \frac{${k}!}{${c}! * ${c}^{${k}-${c}}} | * ${beta}^{${k}}`
  const S = fromLog('S', logSum(served))
  const Q = canWait ? fromLog('Q', logSum(waiting)) : quantity('Q', 0)
  const weighted = served.slice(1).map((log, i) => log + Math.log(i + 1))
  const M = fromLog('M', logSum(weighted))
  const P0 = emptyProbability(q, -logSum(logs))
  const busy = canWait ? formula`\Bigl(\frac{${M}}{${c}} | + ${Q}\Bigr)` : formula`\frac{${M}}{${c}}`
  const ifWaiting = (...steps: Step[]): Step[] => (canWait ? steps : [])

  return [
    step(
      tex`Each of the ${inline(N)} sources sends at rate ${inline(gamma)} while it is idle, and a server works at rate ${inline(mu)}. Their ratio is the traffic of one idle source.`,
      beta,
      formula`\frac{${gamma}}{${mu}}`,
    ),
    common.capacityStep(q),
    sumStep(
      tex`With $k$ packets present, the arrival rate is $(N - k)\gamma$, and the probability $P_k$ is in proportion to one term of a sum. With ${inline(c)}, these are the terms in which no packet waits.`,
      S,
      formula`\sum_{k=0}^{${lastServed}} ${servedTerm(index)}`,
      served,
    ),
    ...ifWaiting(
      sumStep(
        'Then add the terms in which packets wait.',
        Q,
        formula`${overWaiting} ${waitingTerm(index)}`,
        waiting,
      ),
    ),
    step(
      'All probabilities add up to 1, which gives the probability of an empty system.',
      P0,
      canWait ? formula`(${S} | + ${Q})^{-1}` : formula`\frac{1}{${S}}`,
    ),
    sumStep(
      'To count the busy servers, multiply each term of $S$ by $k$.',
      M,
      formula`\sum_{k=1}^{${lastServed}} k * ${servedTerm(index)}`,
      weighted,
    ),
    step('The utilisation is the mean fraction of the servers that are busy.', U, formula`${P0} | * ${busy}`),
    common.throughputOfServers(q),
    ...ifWaiting(
      step(
        'This is the probability that an accepted packet has to wait.',
        wait,
        formula`\frac{${P0}}{${U}} | * ${Q}`,
      ),
      step(
        'With $k$ packets present, $k - c$ of them wait. This gives the mean number waiting.',
        Lq,
        formula`${P0} | * ${overWaiting} (k - ${c}) | * ${waitingTerm(index)}`,
      ),
    ),
    canWait
      ? common.inSystemStep(q)
      : step('All packets in the system are in service.', L, common.timesServers(q, U)),
    ...congestionSteps(q, sources, formula`${P0} | * ${(canWait ? waitingTerm : servedTerm)(K)}`),
    ...common.littleSteps(q),
  ]
}
