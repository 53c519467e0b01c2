import type { TimeShape } from '../../../core/distributions/shapes'
import { formatNumber } from '../../../core/format'
import { issue } from '../../../schema/define'
import type { Limit } from '../../../schema/model'
import type { KindsFor, NumberSpec, Slider, SpecsFor } from '../../../schema/parameters'
import type { Path } from '../../../schema/paths'
import { glossary } from '../../shared/glossary'
import {
  atParameter,
  erlangKind,
  hyperexponentialKind,
  realNumber,
  wholeNumber,
} from '../../shared/parameters'
import { loadOf, meanJumpOf, type FluidGoodput } from './params'

const positive = (
  initial: number,
  slider: Slider,
): Pick<NumberSpec, 'type' | 'range' | 'default' | 'slider'> => realNumber(1e-100, 1e100, initial, slider)

export const parameters: SpecsFor<FluidGoodput> = {
  serviceRate: {
    label: 'Drain rate',
    symbol: 'c',
    help: 'The fluid that leaves the buffer per unit of time.',
    ...positive(10, { min: 2, max: 28 }),
    bound: { text: 'below the peak rate', of: (p) => ({ below: p.peakRate }) },
  },
  peakRate: {
    label: 'Peak rate',
    symbol: 'h',
    help: 'The fluid that the source sends per unit of time during a burst.',
    ...positive(30, { min: 12, max: 150, log: true }),
    bound: { text: 'above the drain rate', of: (p) => ({ above: p.serviceRate }) },
  },
  arrivalRate: {
    label: 'Attempt rate',
    symbol: 'λ',
    help: 'The number of bursts that the source attempts per unit of time while it is silent.',
    ...positive(20, { min: 2, max: 60 }),
  },
  meanBurstLength: {
    label: 'Mean burst length',
    symbol: '1/μ',
    help: 'The mean time that a burst lasts.',
    ...positive(1 / 30, { min: 0.01, max: 0.3, log: true }),
  },
  buffer: {
    label: 'Buffer',
    symbol: 'B',
    help: 'The most fluid that the buffer holds.',
    ...positive(20, { min: 1, max: 40 }),
    bound: { text: 'at least the threshold', of: (p) => ({ min: p.threshold }) },
  },
  threshold: {
    label: 'Threshold',
    symbol: 'K',
    help: 'A burst is accepted only if it finds the level below this. At K = B nothing is refused.',
    ...realNumber(0, 1e100, 10, { min: 0, max: 40 }),
    spansBound: true,
    bound: { text: 'at most the buffer', of: (p) => ({ max: p.buffer }) },
  },
  burst: {
    label: 'Burst lengths',
    help: 'The distribution of the length of a burst.',
    type: 'variant',
    default: 'exponential',
    kinds: {
      exponential: { label: 'Exponential' },
      deterministic: { label: 'Deterministic' },
      erlang: erlangKind(50, 3),
      hyperexponential: hyperexponentialKind,
      uniform: {
        label: 'Uniform',
        parameters: {
          spread: {
            label: 'Spread',
            symbol: 's',
            help: 'Lengths lie between 1 − s and 1 + s times the mean.',
            ...realNumber(0.01, 1, 0.5),
          },
        },
      },
      pareto: {
        label: 'Pareto',
        parameters: {
          shape: {
            label: 'Shape',
            symbol: 'α',
            help: 'The probability of a burst longer than x falls as x to the power −α. For α ≤ 2 the variance is infinite.',
            ...realNumber(1.05, 20, 2.5, { min: 1.1, max: 6 }),
          },
        },
      },
      lognormal: {
        label: 'Lognormal',
        parameters: {
          scv: { ...glossary.scv, ...realNumber(0.02, 50, 2, { min: 0.1, max: 50, log: true }) },
        },
      },
    } satisfies Omit<KindsFor<TimeShape, unknown>, 'poisson'>,
  },
  formula: {
    label: 'Formula',
    help: 'The exact solution of the paper’s equation, or the paper’s own solution of it, which contains an error.',
    type: 'choice',
    options: { exact: 'Exact', 'as-printed': 'As printed' } satisfies Record<FluidGoodput['formula'], string>,
    default: 'exact',
    allows: {
      text: 'the printed formula is only for exponential bursts',
      of: (p) => (p.burst.kind === 'exponential' ? undefined : ['exact']),
    },
  },
  iterations: {
    label: 'Iterations',
    symbol: 'n',
    help: 'The number of steps of the Volterra iteration that are shown. No other output depends on it.',
    ...wholeNumber(0, 200, 10, 60),
    applies: { text: 'the formula is exact', of: (p) => p.formula === 'exact' },
  },
  at: { ...atParameter, bound: { text: 'at most the buffer', of: (p) => ({ max: p.buffer }) } },
}

function limit(
  path: Path<FluidGoodput>,
  name: string,
  least: number,
  most: number,
  valueOf: (p: FluidGoodput) => number,
): Limit<FluidGoodput> {
  const text = `${name} must be ${least > 0 ? `from ${least} to` : 'at most'} ${most}`
  const isInside = (value: number): boolean => value >= least * (1 - 1e-12) && value <= most * (1 + 1e-12)
  return {
    text: `${text}.`,
    check: (p) => !isInside(valueOf(p)) && issue(path, `${text}; got ${formatNumber(valueOf(p), 4)}.`),
  }
}

export const limits = [
  limit(
    'arrivalRate',
    'The load, attempt rate × mean burst length × (peak rate − drain rate) / drain rate,',
    0.01,
    100,
    loadOf,
  ),
  limit(
    'buffer',
    'Buffer / ((peak rate − drain rate) × mean burst length)',
    0.01,
    500,
    (p) => p.buffer / meanJumpOf(p),
  ),
  limit(
    'buffer',
    'Buffer × attempt rate / drain rate',
    0,
    4000,
    (p) => (p.buffer * p.arrivalRate) / p.serviceRate,
  ),
]
