import type { KindsFor, NumberSpec, Rule, VariantSpec } from '../../../schema/parameters'
import { glossary } from '../../shared/glossary'
import { binomialKind, pmfParameter, realNumber, wholeNumber } from '../../shared/parameters'
import { stateNumbers, type ArrivalSource, type BatchDistribution, type CorrelatedArrivals } from './params'

/** A variant whose kinds, and their parameters, are those of the type `Union`. */
type VariantOf<Union extends { kind: string }> = Omit<
  VariantSpec<CorrelatedArrivals>,
  'default' | 'kinds'
> & {
  default: Union['kind']
  kinds: KindsFor<Union, CorrelatedArrivals>
}
type BinomialBatch = { trials: number; mean: number }

const STATES = { min: 1, max: 16 }
const onePerState: Rule<CorrelatedArrivals, number> = {
  text: 'one for each state',
  of: (p) => stateNumbers(p.source).length,
}

const meanTerm = { label: 'Mean batch', unit: 'packets', help: 'The mean number of packets in a slot.' }
const mean = (max: number): NumberSpec<unknown> => ({
  ...meanTerm,
  ...realNumber(0, max, 0.5, { min: 0, max: 3 }),
})
const trials = binomialKind(200).parameters.trials

const batchDistribution: VariantOf<BatchDistribution> = {
  label: 'Distribution',
  help: 'The distribution of the batch size. In a list, entry j is used when the source moves to state j.',
  type: 'variant',
  default: 'poisson',
  kinds: {
    poisson: { label: 'Poisson', parameters: { mean: mean(50) } },
    geometric: { label: 'Geometric', parameters: { mean: mean(20) } },
    deterministic: {
      label: 'Deterministic',
      parameters: { mean: { ...meanTerm, ...wholeNumber(0, 200, 1, 5) } },
    },
    binomial: {
      label: 'Binomial',
      parameters: {
        trials: {
          ...trials,
          bound: {
            text: 'at least the mean',
            of: (_, batch: BinomialBatch) => ({ min: batch.mean }),
          },
        },
        mean: {
          ...mean(200),
          bound: {
            text: 'at most the number of sources',
            of: (_, batch: BinomialBatch) => ({ max: batch.trials }),
          },
        },
      },
    },
    custom: { label: 'Custom', parameters: { pmf: pmfParameter(1, 1000) } },
  },
}

const duration = (label: string, help: string, initial: number): NumberSpec<unknown> => ({
  label,
  unit: 'slots',
  help,
  ...realNumber(1, 1e5, initial, { min: 2, max: 1000, log: true }),
})

export const sourceParameter: VariantOf<ArrivalSource> = {
  label: 'Source',
  help: 'The Markov chain that controls the arrivals, and the batches of packets that it sends.',
  type: 'variant',
  default: 'twoState',
  kinds: {
    twoState: {
      label: 'Two states',
      parameters: {
        load: { ...glossary.load, ...realNumber(0.001, 10, 0.75, { min: 0.3, max: 1.2 }) },
        variation: {
          label: 'Variation',
          symbol: 'c',
          help: 'The source sends 1 + c times the load in its busy state, and 1 − c times the load in its quiet state.',
          ...realNumber(0, 1, 0.5),
        },
        correlation: {
          label: 'Correlation',
          symbol: 'γ',
          help: 'How strongly the source keeps its state. At 0 the slots are independent, and near 1 the bursts are long.',
          ...realNumber(-1, 0.999999, 0.9, { min: 0, max: 0.99 }),
        },
      },
    },
    onOff: {
      label: 'On/off sources',
      parameters: {
        sources: {
          label: 'Sources',
          symbol: 'n',
          help: 'The number of independent sources that share the buffer.',
          ...wholeNumber(1, 50, 8, 30),
          isCostly: true,
        },
        meanOn: duration('Mean on time', 'How long a source stays on, on average.', 20),
        meanOff: duration('Mean off time', 'How long a source stays off, on average.', 80),
        sendProbability: {
          label: 'Send probability',
          symbol: 'p',
          help: 'The probability that a source which is on sends a packet in a slot.',
          ...realNumber(0.001, 1, 0.5, { min: 0.01, max: 1 }),
        },
      },
    },
    markov: {
      label: 'Any Markov chain',
      parameters: {
        transition: {
          label: 'Transition probabilities',
          help: 'Row i, column j: the probability that the source moves from state i to state j in a slot.',
          type: 'matrix',
          rowSum: 1,
          length: STATES,
          default: [
            [0.95, 0.05],
            [0.05, 0.95],
          ],
        },
        batches: {
          label: 'Batch distributions',
          help: 'The distribution of the batch size in a slot that starts in each state.',
          type: 'list',
          length: STATES,
          sizedBy: onePerState,
          default: [
            { kind: 'poisson', mean: 1.125 },
            { kind: 'poisson', mean: 0.375 },
          ],
          item: {
            label: 'State',
            help: 'The distribution of the batch size in a slot that starts in this state.',
            type: 'list',
            length: STATES,
            sizedBy: onePerState,
            orSingle: 'One for each next state',
            default: [{ kind: 'poisson' }],
            item: batchDistribution,
          },
        },
      },
    },
    mmpp: {
      label: 'Markov modulated Poisson',
      parameters: {
        generator: {
          label: 'Generator',
          help: 'Row i, column j: the rate per slot at which the source moves from state i to state j.',
          type: 'matrix',
          rowSum: 0,
          length: STATES,
          default: [
            [-0.05, 0.05],
            [0.05, -0.05],
          ],
        },
        rates: {
          label: 'Arrival rates',
          help: 'The mean number of packets that arrive per slot in each state.',
          type: 'numbers',
          range: { min: 0, max: 200 },
          length: STATES,
          sizedBy: onePerState,
          default: [1.125, 0.375],
        },
      },
    },
  },
}
