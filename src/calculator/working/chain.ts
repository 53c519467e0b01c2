/** Queues with no textbook formula: the Markov chain that the solver sets up, in words. */
import { balancedBranches } from '../../core/distributions/shapes'
import { formatNumber, plural } from '../../core/format'
import type { OnOff, Queue } from '../../models/calculator/queue/params'
import { peakRateOf, scaledQueueOf, topOf } from '../../models/calculator/queue/rates'
import { phasesOf, planOf } from '../../models/calculator/queue/work'
import { sentRateOf } from '../../models/calculator/shared-description'
import { sentRate } from './code'
import * as common from './common-steps'
import { formula, inline, quantity, tex, type Quantity } from '../../core/formula'
import type { QueueSymbols } from './queue-symbols'
import { step, type Step } from './step'

/** Whether the threshold leaves a queue length at which a packet can be dropped early. */
export const dropsEarly = ({ dropping, waitingPlaces }: Queue): boolean =>
  dropping.kind === 'early' && dropping.maxProbability > 0 && dropping.threshold + 1 < waitingPlaces

function onOffSteps(
  { v }: QueueSymbols,
  name: string,
  traffic: OnOff,
  symbols: string,
  rate: number,
): Step[] {
  const { sources, meanOn, meanOff, offRatio } = traffic
  if (offRatio === 1) return [{ says: `${name} has the same rate while on and while off, so it is Poisson.` }]
  const inShownUnit = (time: Quantity): Quantity => ({ ...time, numbers: time.converted! })
  const on = inShownUnit(v.time(tex`T_{\text{on}}`, meanOn))
  const off = inShownUnit(v.time(tex`T_{\text{off}}`, meanOff))
  const peak = peakRateOf(traffic, rate)
  const d = quantity('d', rate / sources / peak)
  const f = quantity('f', offRatio)
  const N = quantity('N', sources)
  return [
    step(
      `${name} comes from ${plural(sources, 'on/off source')}${offRatio > 0 ? `, with ${inline(f)} of the peak rate sent while off` : ''}. The mean rate of a source is this fraction of its peak rate.`,
      d,
      offRatio > 0
        ? formula`\frac{${on} + ${f} * ${off}}{${on} + ${off}}`
        : formula`\frac{${on}}{${on} + ${off}}`,
    ),
    step(
      `While a source is on, it sends Poisson packets at this peak rate. The phase of this traffic is the number of sources that are on, from 0 to ${inline(N)}.`,
      v.rate(tex`\lambda_{\text{peak}}`, peak),
      formula`\frac{${v.rate(symbols, rate)}}{${N} * ${d}}`,
    ),
  ]
}

function flowSteps(q: QueueSymbols): Step[] {
  const { p, v } = q
  const { traffic } = p
  switch (traffic.kind) {
    case 'poisson':
      return []
    case 'onOff':
      return onOffSteps(
        q,
        'The flow',
        traffic,
        sentRate(v, p.arrivalRate, p).symbols,
        sentRateOf(p.arrivalRate, p),
      )
    case 'erlang':
      return [
        {
          says: `The time between two packets of the flow has ${plural(traffic.stages, 'exponential stage')}. The phase of the flow is its present stage.`,
        },
      ]
    case 'hyperexponential': {
      const short = quantity('', balancedBranches(traffic.scv)[0]).numbers
      return [
        {
          says: `The time between two packets of the flow is drawn from one of two exponential distributions, the shorter with probability $${short}$. The phase of the flow says which one was drawn.`,
        },
      ]
    }
    case 'finite':
      return [
        {
          says: tex`Each of the ${inline(quantity('N', traffic.sources))} sources sends at rate ${inline(v.rate(tex`\gamma`, traffic.sourceRate))} while it is idle. With $k$ packets present, the arrival rate is $(N - k)\gamma$.`,
        },
      ]
  }
}

function droppingSteps({ p }: QueueSymbols): Step[] {
  if (p.dropping.kind !== 'early' || !dropsEarly(p)) return []
  const { threshold, maxProbability } = p.dropping
  return [
    {
      says: `A packet that finds $w$ waiting, with $${threshold} < w < ${p.waitingPlaces}$, is dropped early with this probability. The senders do not slow down when that happens.`,
      tex: tex`P_{\text{drop}}(w) = ${quantity('', maxProbability).numbers} \times \frac{w - ${threshold}}{${p.waitingPlaces} - ${threshold}}`,
    },
  ]
}

function stateSteps({ p }: QueueSymbols): Step[] {
  const queue = scaledQueueOf(p)
  const countsTicks = planOf(queue).ticks !== undefined
  const phases = phasesOf(queue.flow) * phasesOf(queue.cross)
  const stages =
    p.service.kind === 'erlang' ? p.service.stages : p.service.kind === 'hyperexponential' ? 2 : 1
  const parts = [
    `the level (the number of packets present, from 0 to ${formatNumber(topOf(queue))})`,
    ...(phases > 1 ? [`one of ${plural(phases, 'phase')} of the arrivals`] : []),
    ...(stages > 1 && !countsTicks ? [`one of ${plural(stages, 'phase')} of the service`] : []),
  ]
  return [
    { says: `The queue is solved as a Markov chain. Its state is ${parts.join(', and ')}.` },
    {
      says: countsTicks
        ? 'The service time is not exponential, so the chain is first solved at the moments when a service starts. Following it from there through one service gives the averages over time.'
        : 'The level changes by one packet at a time, so the balance equations are solved level by level.',
    },
  ]
}

export function chainSteps(q: QueueSymbols): Step[] {
  const { p, v, loss, wait, U, L, Lq } = q
  const isFinite = p.traffic.kind === 'finite'
  const overall = p.crossRate > 0 ? v.number(tex`P_{\text{loss,all}}`, 'overallLossProbability') : loss
  const ofAll = p.crossRate > 0 ? ` Of all packets, with the cross traffic, it is ${inline(overall)}.` : ''
  return [
    ...(isFinite ? [] : common.loadSteps(q)),
    common.capacityStep(q),
    ...flowSteps(q),
    ...(p.crossRate > 0 && p.cross.kind === 'onOff'
      ? onOffSteps(q, 'The cross traffic', p.cross, tex`\lambda_{\text{cross}}`, p.crossRate)
      : []),
    ...droppingSteps(q),
    ...stateSteps(q),
    {
      says: `From the stationary distribution, the fraction of the flow’s packets that is lost is ${inline(loss)}.${ofAll}`,
    },
    {
      says: `On average, ${inline(L)} packets are in the system, and ${inline(Lq)} of them wait. An accepted packet waits with probability ${inline(wait)}.`,
    },
    ...(isFinite
      ? [{ says: `The utilisation is ${inline(U)}.` }, common.throughputOfServers(q)]
      : common.throughputSteps(q, overall.symbols)),
    ...common.littleSteps(q),
  ]
}
