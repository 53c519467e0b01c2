/** Poisson arrivals at one server: M/M/1, M/G/1 and M/M/1/K. */
import { dot, normalised } from '../../core/arrays'
import { mixtureScv } from '../../core/distributions/shapes'
import { capacityOf, loadOf, meanSizeOf, serviceScvOf } from '../../models/calculator/queue/params'
import * as common from './common-steps'
import {
  digitsForDifference,
  formula,
  inline,
  quantity,
  tex,
  type Formula,
  type Quantity,
} from '../../core/formula'
import { emptyProbability, isLoadOne, type QueueSymbols } from './queue-symbols'
import { step, type Step } from './step'
import { logSum, logTerms } from './sums'

/** Below this load, L − U would cancel most digits, so Lq is summed instead. */
const LIGHT_LOAD = 1e-3

const unlimitedSteps = (q: QueueSymbols): Step[] => [
  ...common.loadSteps(q),
  {
    says: `No packet is lost, so the throughput is ${inline(q.accepted)}. The utilisation and the probability of waiting both equal the load: ${inline(q.U, q.wait)}.`,
  },
]

export function exponentialUnlimited(q: QueueSymbols): Step[] {
  const { rho, L, Lq } = q
  return [
    ...unlimitedSteps(q),
    step(
      tex`The probability that $k$ packets are present is $P_k = (1 - \rho)\rho^k$. Its mean is the mean number in the system.`,
      L,
      formula`\frac{${rho}}{1 - ${rho}}`,
    ),
    step(
      'The mean number waiting leaves out the packet in service.',
      Lq,
      formula`\frac{${rho}^2}{1 - ${rho}}`,
    ),
    ...common.littleSteps(q),
  ]
}

function secondMomentSteps({ p, v }: QueueSymbols, mean: Quantity, second: Quantity): Step[] {
  const { service } = p
  if (service.kind === 'erlang') {
    const k = quantity('k', service.stages)
    const says = `An Erlang service time with ${inline(k)} has the variance $E[S]^2/k$. This gives its second moment.`
    return [step(says, second, formula`\Bigl(1 + \frac{1}{${k}}\Bigr) | * ${mean}^2`)]
  }
  if (service.kind === 'hyperexponential') {
    const scv = quantity('C^2', service.scv)
    const says = `The service time has the variance $C^2 E[S]^2$, with ${inline(scv)}. This gives its second moment.`
    return [step(says, second, formula`(1 + ${scv}) | * ${mean}^2`)]
  }
  if (service.kind !== 'sizes')
    return [
      step(
        'A fixed service time has no variance, so its second moment is its square.',
        second,
        formula`${mean}^2`,
      ),
    ]
  const { sizes, weights } = service
  const shares = Array.from(normalised(weights))
  const size = quantity('E[X]', meanSizeOf(service))
  const square = quantity(
    'E[X^2]',
    dot(
      shares,
      sizes.map((x) => x * x),
    ),
  )
  const weighted = (symbols: string, power: (x: Formula) => Formula): Formula => ({
    symbols,
    numbers: sizes
      .map((x, i) => formula`${quantity('', shares[i]!)} * ${power(quantity('', x))}`.numbers)
      .join(' | + '),
  })
  return [
    step(
      'A packet has the size $x_i$ with probability $q_i$, which is its weight divided by the sum of the weights. This is the mean size, in bytes.',
      size,
      weighted(tex`\textstyle\sum_i q_i x_i`, (x) => x),
    ),
    step(
      'This is the mean square of the size.',
      square,
      weighted(tex`\textstyle\sum_i q_i x_i^2`, (x) => formula`${x}^2`),
    ),
    step(
      'The service time is in proportion to the size. This gives its second moment.',
      second,
      formula`\frac{${square}}{${size}^2} | * ${mean}^2`,
    ),
    step(
      'If your problem gives the variance of the service time, this is the shorter way to the same number.',
      second,
      formula`${v.squaredTime(tex`\sigma^2`, mixtureScv(sizes, weights) / p.serviceRate ** 2)} | + ${mean}^2`,
    ),
  ]
}

export function pollaczekKhinchine(q: QueueSymbols): Step[] {
  const { p, v, lambda, mu, rho, L, Lq, W, Wq } = q
  const scv = serviceScvOf(p.service)
  const mean = v.time('E[S]', 1 / p.serviceRate)
  const second = v.squaredTime('E[S^2]', (1 + scv) / p.serviceRate ** 2)
  return [
    ...unlimitedSteps(q),
    step('This is the mean of the service time $S$.', mean, formula`\frac{1}{${mu}}`),
    ...secondMomentSteps(q, mean, second),
    step(
      'The Pollaczek-Khinchine formula gives the mean wait before service. Take care that $E[S^2]$ is the second moment, and not the variance.',
      Wq,
      formula`\frac{${lambda} * ${second}}{2 * (1 - ${rho})}`,
    ),
    step('The mean time in the system also includes the service.', W, formula`${Wq} | + ${mean}`),
    step('Little’s law gives the mean number waiting.', Lq, formula`${lambda} | * ${Wq}`),
    step('In the same way, it gives the mean number in the system.', L, formula`${lambda} | * ${W}`),
  ]
}

function waitingStep({ p, v, rho, K, Lq }: QueueSymbols, P0: Quantity): Step {
  const says = 'The mean number waiting leaves out the packet in service.'
  if (loadOf(p) < LIGHT_LOAD) return step(says, Lq, formula`${P0} * \sum_{k=2}^{${K}} (k - 1) | * ${rho}^k`)
  const digits = digitsForDifference(v.of('meanInSystem') ?? 0, v.of('utilization') ?? 0)
  return step(
    says,
    Lq,
    formula`${v.number('L', 'meanInSystem', digits)} | - ${v.number('U', 'utilization', digits)}`,
  )
}

export function exponentialLimited(q: QueueSymbols): Step[] {
  const { p, rho, K, loss, wait, L } = q
  const isOne = isLoadOne(p)
  const next = quantity('K+1', capacityOf(p) + 1)
  const P0 = emptyProbability(q, -logSum(logTerms(capacityOf(p), () => loadOf(p))))
  const overload = loadOf(p) > 1 ? ' A load above 1 is allowed, because the buffer has a limit.' : ''
  return [
    ...common.loadSteps(q),
    common.capacityStep(q),
    isOne
      ? step(
          tex`At $\rho = 1$ the usual formula gives 0/0. Here every number of packets from 0 to $K$ is equally likely.`,
          P0,
          formula`\frac{1}{${K} + 1}`,
        )
      : step(
          tex`The probability that $k$ packets are present is $P_k = P_0\,\rho^k$, and these add up to 1.${overload}`,
          P0,
          formula`\frac{1 - ${rho}}{1 - ${rho}^{${next}}}`,
        ),
    step(
      'Poisson arrivals see the time averages, so the loss probability is $P_K$, the probability of a full system.',
      loss,
      formula`${P0} | * ${rho}^{${K}}`,
    ),
    ...common.throughputSteps(q),
    step(
      'An accepted packet waits unless it finds the system empty.',
      wait,
      isOne ? formula`\frac{${K} - 1}{${K}}` : formula`\frac{${rho} - ${rho}^{${K}}}{1 - ${rho}^{${K}}}`,
    ),
    step(
      'The mean number in the system is the sum of $k P_k$.',
      L,
      isOne
        ? formula`\frac{${K}}{2}`
        : formula`\frac{${rho}}{1 - ${rho}} | - \frac{${{ ...next, symbols: '(K+1)' }} * ${rho}^{${next}}}{1 - ${rho}^{${next}}}`,
    ),
    waitingStep(q, P0),
    ...common.littleSteps(q),
  ]
}
