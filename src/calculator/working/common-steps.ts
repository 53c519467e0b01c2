/** The steps with which the working of most queues begins and ends. */
import { plural } from '../../core/format'
import { sentRate, sentRateSteps } from './code'
import { digitsForDifference, formula, inline, tex, type Formula } from '../../core/formula'
import type { QueueSymbols } from './queue-symbols'
import { step, type Step } from './step'

/** With fewer of the packets accepted than this, 1 minus the loss has too few digits left. */
const LEAST_ACCEPTED = 1e-6

/** c times a quantity. The textbooks leave out a c of 1. */
export const timesServers = ({ p, c }: QueueSymbols, factor: Formula): Formula =>
  p.servers > 1 ? formula`${c} * ${factor}` : factor

/** From the data rate to the rate of all arrivals. */
export function totalRateSteps({ p, v, digits, lambda }: QueueSymbols): Step[] {
  const steps = sentRateSteps(v, p.arrivalRate, p, digits)
  if (p.crossRate === 0) return steps
  const arePoisson = p.traffic.kind === 'poisson' && p.cross.kind === 'poisson'
  const cross = v.rate(tex`\lambda_{\text{cross}}`, p.crossRate, digits)
  return [
    ...steps,
    step(
      `The flow shares the queue with cross traffic.${arePoisson ? ' Two Poisson streams together are one Poisson stream.' : ''}`,
      lambda,
      formula`${sentRate(v, p.arrivalRate, p, digits)} | + ${cross}`,
    ),
  ]
}

const ratesOf = ({ p, lambda, mu }: QueueSymbols): string =>
  `Packets arrive at rate ${inline(lambda)}, and ${p.servers > 1 ? 'each' : 'the'} server works at rate ${inline(mu)}.`

export const trafficStep = (q: QueueSymbols): Step =>
  step(
    `${ratesOf(q)} Their ratio is the offered traffic, in erlangs.`,
    q.a,
    formula`\frac{${q.lambda}}{${q.mu}}`,
  )

export function loadSteps(q: QueueSymbols): Step[] {
  const { p, lambda, mu, a, c, rho } = q
  if (p.servers === 1)
    return [step(`${ratesOf(q)} Their ratio is the load.`, rho, formula`\frac{${lambda}}{${mu}}`)]
  return [
    trafficStep(q),
    step(`The load is the traffic for each of the ${inline(c)} servers.`, rho, formula`\frac{${a}}{${c}}`),
  ]
}

export const capacityStep = ({ p, K }: QueueSymbols): Step => ({
  says: `The system has ${plural(p.waitingPlaces, 'waiting place')} and ${plural(p.servers, 'server')}, so its capacity is ${inline(K)}. Take care that $K$ includes the packets in service.`,
})

export const throughputOfServers = (q: QueueSymbols): Step =>
  step(
    tex`A busy server completes packets at rate $\mu$. This gives the throughput, the rate of accepted packets.`,
    q.accepted,
    timesServers(q, formula`${q.mu} * ${q.U}`),
  )

/** Throughput and utilisation, from the loss of all traffic. */
export function throughputSteps(q: QueueSymbols, lossSymbol = q.loss.symbols): Step[] {
  const { p, v, lambda, mu, accepted, U } = q
  const key = p.crossRate > 0 ? 'overallLossProbability' : 'lossProbability'
  const lost = v.of(key) ?? 0
  if (1 - lost < LEAST_ACCEPTED)
    return [
      { says: `Almost every packet is lost, and the utilisation is ${inline(U)}.` },
      throughputOfServers(q),
    ]
  const loss = v.number(lossSymbol, key, digitsForDifference(lost, 1))
  return [
    step(
      'The throughput, or effective arrival rate, counts only the packets that are accepted.',
      accepted,
      formula`${lambda} | * (1 - ${loss})`,
    ),
    step(
      `The utilisation is the fraction of time in which ${p.servers > 1 ? 'a' : 'the'} server is busy.`,
      U,
      formula`\frac{${accepted}}{${timesServers(q, mu)}}`,
    ),
  ]
}

export const inSystemStep = (q: QueueSymbols): Step =>
  step(
    'The mean number in the system is the mean number waiting plus the mean number in service.',
    q.L,
    formula`${q.Lq} | + ${timesServers(q, q.U)}`,
  )

/** W and Wq, from L and Lq. */
export function littleSteps({ p, accepted, L, Lq, W, Wq }: QueueSymbols): Step[] {
  const trap = p.dropping.kind === 'never' ? '' : ' Take care to divide by the rate of accepted packets.'
  const system = step(
    `Little’s law gives the mean time in the system.${trap}`,
    W,
    formula`\frac{${L}}{${accepted}}`,
  )
  if (p.waitingPlaces === 0 && p.dropping.kind !== 'never')
    return [system, { says: `There is no place to wait, so ${inline(Lq, Wq)}.` }]
  return [
    system,
    step('In the same way, it gives the mean wait before service.', Wq, formula`\frac{${Lq}}{${accepted}}`),
  ]
}
