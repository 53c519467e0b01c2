/** Poisson arrivals at several servers: Erlang B, Erlang C and M/M/c/K. */
import { integers } from '../../core/arrays'
import { loadOf, totalRateOf } from '../../models/calculator/queue/params'
import * as common from './common-steps'
import { formula, fromLog, inline, quantity, tex, type Formula, type Quantity } from '../../core/formula'
import { emptyProbability, isLoadOne, type QueueSymbols } from './queue-symbols'
import { step, type Step } from './step'
import { logSum, logTerms, sumStep } from './sums'

/** With more servers than this, the sum is too long to type, and the recursion is shown too. */
const MOST_SERVERS_BY_SUM = 10

interface ErlangTerms {
  /** Of aᵏ/k!, for k from 0 to c. */
  logs: number[]
  S: Quantity
  T: Quantity
  steps: Step[]
}

function erlangTerms({ p, a, c }: QueueSymbols): ErlangTerms {
  const logs = logTerms(p.servers, (k) => totalRateOf(p) / p.serviceRate / k)
  const S = fromLog('S', logSum(logs.slice(0, -1)))
  const T = fromLog('T', logs.at(-1)!)
  const steps = [
    sumStep(
      'The probability that $k$ packets are present is in proportion to $a^k/k!$, up to $k = c$. First add the terms in which a server is free.',
      S,
      formula`\sum_{k=0}^{${quantity('c-1', p.servers - 1)}} \frac{${a}^k}{k!}`,
      logs.slice(0, -1),
    ),
    step(`In the next term, all ${inline(c)} servers are busy.`, T, formula`\frac{${a}^{${c}}}{${c}!}`),
  ]
  return { logs, S, T, steps }
}

const blockingAt = (logs: number[], servers: number): Quantity =>
  fromLog(`B(${servers})`, logs[servers]! - logSum(logs.slice(0, servers + 1)))

/** The start and the end of the recursion for Erlang B, which ends in `result`. */
function recursionSteps({ a, c, p }: QueueSymbols, logs: number[], result: Quantity): Step[] {
  const before = blockingAt(logs, p.servers - 1)
  return [
    {
      says: 'Large factorials overflow a pocket calculator. The recursion for Erlang B avoids them: it starts from $B(0) = 1$ and adds one server at a time.',
      tex: tex`B(k) = \frac{a\,B(k-1)}{k + a\,B(k-1)}`,
    },
    step(
      `It gives ${inline(blockingAt(logs, 1), blockingAt(logs, 2))}, and so on up to ${inline(before)}. The last server gives the result.`,
      result,
      formula`\frac{${a} * ${before}}{${c} + ${a} * ${before}}`,
    ),
  ]
}

export function erlangB(q: QueueSymbols): Step[] {
  const { p, a, loss, L, U } = q
  const { logs, S, T, steps } = erlangTerms(q)
  const says =
    'With no place to wait, a packet is lost if it finds every server busy. This is the Erlang B formula, in which only the mean service time matters, and not its distribution.'
  const bySum = [...steps, step(says, loss, formula`\frac{${T}}{${S} + ${T}}`)]
  return [
    common.trafficStep(q),
    ...(p.servers === 1 ? [step(says, loss, formula`\frac{${a}}{1 + ${a}}`)] : bySum),
    ...(p.servers > MOST_SERVERS_BY_SUM
      ? recursionSteps(q, logs, { ...loss, symbols: `B(${p.servers})` })
      : []),
    ...common.throughputSteps(q),
    step('All packets in the system are in service.', L, common.timesServers(q, U)),
    ...common.littleSteps(q),
  ]
}

export function erlangC(q: QueueSymbols): Step[] {
  const { p, rho, wait, Lq, U, accepted } = q
  const { logs, S, T, steps } = erlangTerms(q)
  const P0 = emptyProbability(q, -logSum([...logs.slice(0, -1), logs.at(-1)! - Math.log(1 - loadOf(p))]))
  const B = blockingAt(logs, p.servers)
  return [
    ...common.loadSteps(q),
    {
      says: `No packet is lost, so the throughput is ${inline(accepted)}. The utilisation equals the load: ${inline(U)}.`,
    },
    ...steps,
    step(
      tex`Each later term is $\rho$ times the one before. All probabilities add up to 1, which gives the probability of an empty system.`,
      P0,
      formula`\Bigl(${S} | + \frac{${T}}{1 - ${rho}}\Bigr)^{-1}`,
    ),
    step(
      'A packet waits if it finds every server busy. This is the Erlang C formula.',
      wait,
      formula`\frac{${T}}{1 - ${rho}} | * ${P0}`,
    ),
    ...(p.servers > MOST_SERVERS_BY_SUM
      ? [
          ...recursionSteps(q, logs, B),
          step('Erlang C follows from Erlang B.', wait, formula`\frac{${B}}{1 - ${rho} + ${rho} * ${B}}`),
        ]
      : []),
    step('This gives the mean number waiting.', Lq, formula`${wait} | * \frac{${rho}}{1 - ${rho}}`),
    common.inSystemStep(q),
    ...common.littleSteps(q),
  ]
}

export function severalServersLimited(q: QueueSymbols): Step[] {
  const { p, rho, loss, wait, Lq, U } = q
  const { logs, S, T, steps } = erlangTerms(q)
  const isOne = isLoadOne(p)
  const m = quantity('m', p.waitingPlaces)
  const next = quantity('m+1', p.waitingPlaces + 1)
  const powers = integers(1, p.waitingPlaces).map((j) => (isOne ? 0 : j * Math.log(loadOf(p))))
  const logEmpty = -logSum([...logs, logs.at(-1)! + logSum(powers)])
  const P0 = emptyProbability(q, logEmpty)
  const Pc = fromLog('P_c', logs.at(-1)! + logEmpty)
  const G = fromLog('G', logSum(powers))
  const H = fromLog('H', logSum(powers.map((log, i) => log + Math.log(i + 1))))
  const [sumOfPowers, weightedSum]: [Formula, Formula] = isOne
    ? [m, formula`\frac{${m} * (${m} + 1)}{2}`]
    : [
        formula`\frac{${rho} - ${rho}^{${next}}}{1 - ${rho}}`,
        formula`\frac{${rho} - ${rho}^{${next}}}{(1 - ${rho})^2} | - \frac{${m} * ${rho}^{${next}}}{1 - ${rho}}`,
      ]
  return [
    ...common.loadSteps(q),
    common.capacityStep(q),
    ...steps,
    step(
      tex`With $j$ packets waiting, the term is $T\rho^j$. Add $\rho^j$ for $j$ from 1 to the number of waiting places, ${inline(m)}.`,
      G,
      sumOfPowers,
    ),
    step(
      'All probabilities add up to 1, which gives the probability of an empty system.',
      P0,
      formula`(${S} | + ${T} | * (1 + ${G}))^{-1}`,
    ),
    step(
      'This is the probability that every server is busy and no packet waits.',
      Pc,
      formula`${T} | * ${P0}`,
    ),
    step(
      'Poisson arrivals see the time averages, so the loss probability is $P_K$, the probability of a full system.',
      loss,
      formula`${Pc} | * ${rho}^{${m}}`,
    ),
    ...common.throughputSteps(q),
    step(
      'An accepted packet waits if it finds every server busy. This equals ${(P_c + \\dots + P_{K-1})/(1 - P_K)}$.',
      wait,
      formula`\frac{${Pc}}{${U}} | * ${G}`,
    ),
    step(tex`For the mean number waiting, add $j\rho^j$ for $j$ from 1 to $m$.`, H, weightedSum),
    step('This gives the mean number waiting.', Lq, formula`${Pc} | * ${H}`),
    common.inSystemStep(q),
    ...common.littleSteps(q),
  ]
}
