import { pmfMean, type CountShape, type StagedShape } from '../../core/distributions/shapes'
import { issue } from '../../schema/define'
import type { NumberSpec, VariantSpec } from '../../schema/parameters'
import { glossary } from '../shared/glossary'
import * as common from '../shared/parameters'

export const horizon = common.horizonParameter(500, 30)

const otherTimes = {
  deterministic: { label: 'Deterministic' },
  erlang: common.erlangKind(20),
  hyperexponential: common.hyperexponentialKind,
}

export const arrivals: VariantSpec<unknown> = {
  ...glossary.arrivals,
  type: 'variant',
  kinds: { poisson: { label: 'Poisson' }, ...otherTimes },
  default: 'poisson',
}

export const service: VariantSpec<unknown> = {
  ...glossary.service,
  type: 'variant',
  kinds: { exponential: { label: 'Exponential' }, ...otherTimes },
  default: 'exponential',
}

export const serviceRate: NumberSpec<unknown> = {
  ...glossary.serviceRate,
  ...common.realNumber(0.01, 100, 1, { min: 0.1, max: 10, log: true }),
  whenSwept: 'The load stays the same, so the arrival rate grows with the service rate.',
}

/** The factor by which a product such as μh may exceed its limit through rounding. */
export const ROUNDING = 1 + 1e-14

type WithDeadline = { deadline: number; serviceRate: number }

export const deadline: NumberSpec<WithDeadline> = {
  label: 'Deadline',
  symbol: 'h',
  help: 'A packet that waits longer than this before its service starts is lost.',
  ...common.realNumber(0, 20_000, 3, { min: 0, max: 15 }),
  bound: { text: 'at most 200 mean service times', of: (p) => ({ max: (200 / p.serviceRate) * ROUNDING }) },
}

export const serviceRateWithDeadline: NumberSpec<WithDeadline> = {
  ...serviceRate,
  bound: {
    text: 'the deadline is at most 200 mean service times',
    of: (p) => (p.deadline > 0 ? { max: (200 / p.deadline) * ROUNDING ** 2 } : {}),
  },
}

export const servers: NumberSpec<unknown> = {
  ...glossary.servers,
  ...common.wholeNumber(1, 100, 1, 10),
  whenSwept: 'The load is per server, so the arrival rate grows with the servers.',
}

export const multiServerLoad: NumberSpec<unknown> = {
  ...glossary.load,
  ...common.realNumber(0.01, 10, 0.8, { min: 0.05, max: 2 }),
}

export type MultiServer = {
  arrivals: StagedShape
  load: number
  serviceRate: number
  servers: number
  horizon: number
}

type WithBatches = { batch: CountShape; load: number }

const trials = common.binomialKind(1000).parameters.trials

export const batch: VariantSpec<WithBatches> = {
  ...glossary.batch,
  type: 'variant',
  kinds: {
    geometric: { label: 'Geometric' },
    poisson: { label: 'Poisson' },
    binomial: {
      label: 'Binomial',
      parameters: {
        trials: { ...trials, bound: { text: 'more than the load', of: (p) => ({ above: p.load }) } },
      },
    },
    custom: { label: 'Custom', parameters: { pmf: common.pmfParameter(1, 100) } },
  },
  default: 'geometric',
}

export const meanBatch = (p: WithBatches): number =>
  p.batch.kind === 'custom' ? pmfMean(p.batch.pmf) : p.load

export const customBatchLimit = {
  text: 'A custom batch distribution must give an empty slot a probability above 0, and its mean must be above 10⁻¹⁰⁰.',
  check: ({ batch }: WithBatches): { path: 'batch.pmf'; message: string } | false =>
    batch.kind === 'custom' &&
    !(batch.pmf[0]! > 0 && pmfMean(batch.pmf) > 1e-100) &&
    issue('batch.pmf', 'Batch probabilities must be above 0 both for 0 packets and for some larger batch.'),
}
