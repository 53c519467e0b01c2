import { tidy } from '../../core/arrays'
import type { DerivedParameter } from '../../schema/parameters'
import type { Changes } from '../../schema/paths'
import { glossary } from '../shared/glossary'
import { sourceRate, state2Fraction, totalRate, type Stream, type Streams } from './params'

const second = (p: Streams): Stream => p.streams[1]!
const switches = (p: Streams): boolean =>
  p.streams.length >= 2 && second(p).switchRate12 > 0 && second(p).switchRate21 > 0
/** Rounded, so that the mean cannot drift over a long drag. */
const meanRate = (p: Streams): number => tidy(sourceRate(second(p)), 10)
const idlePeriod = (p: Streams): number => tidy(1 / second(p).switchRate12)

/** The load, and the paper's three ways to make stream 2 burstier at a fixed mean rate (Sec. 5). */
export const derivedParameters: Record<
  'load' | 'rateGap' | 'idlePeriod' | 'idleOfHundred',
  DerivedParameter<Streams>
> = {
  load: {
    ...glossary.load,
    help: 'The total mean rate divided by the service rate. Moving it changes the service rate.',
    range: { min: 1e-9, max: 1e9 },
    slider: { min: 0.08, max: 2, log: true },
    get: (p) => tidy(totalRate(p) / p.serviceRate),
    set: (p, load): Changes<Streams> => ({ serviceRate: tidy(totalRate(p) / load, 15) }),
  },
  // Method 1
  rateGap: {
    label: 'Rate gap of stream 2',
    help: 'The difference between the two rates of stream 2. Its mean rate stays the same. At 0 it is not bursty at all.',
    range: { min: 0, max: 1e6 },
    slider: { min: 0, max: 0.8 },
    applies: (p) => switches(p) && second(p).arrivalRate2 >= second(p).arrivalRate1,
    get: (p) => tidy(second(p).arrivalRate2 - second(p).arrivalRate1),
    set(p, gap): Changes<Streams> {
      // In doubles 0.04 − 0.05 · 0.8 is negative, so the product is rounded first.
      const low = tidy(meanRate(p) - tidy(gap * state2Fraction(second(p))))
      return { 'streams.1.arrivalRate1': low, 'streams.1.arrivalRate2': tidy(low + gap) }
    },
  },
  // Method 2
  idlePeriod: {
    label: 'Idle period of stream 2',
    help: 'The mean time that stream 2 stays in state 1. The length of its bursts changes in proportion.',
    range: { min: 1e-6, max: 1e12 },
    slider: { min: 20, max: 1000, log: true },
    applies: switches,
    get: idlePeriod,
    set: (p, idle): Changes<Streams> => ({
      'streams.1.switchRate12': 1 / idle,
      'streams.1.switchRate21': tidy(second(p).switchRate21 / second(p).switchRate12) / idle,
    }),
  },
  // Method 3
  idleOfHundred: {
    label: 'Idle time per cycle of 100',
    help: 'The mean silence of stream 2, where a silence and a burst together last 100 on average. Its mean rate stays the same.',
    range: { above: 0, below: 100 },
    slider: { min: 2, max: 96 },
    applies: (p) =>
      switches(p) &&
      second(p).arrivalRate1 === 0 &&
      tidy(idlePeriod(p) + 1 / second(p).switchRate21, 9) === 100,
    get: idlePeriod,
    set: (p, idle): Changes<Streams> => ({
      'streams.1.arrivalRate2': tidy(100 * meanRate(p)) / (100 - idle),
      'streams.1.switchRate12': 1 / idle,
      'streams.1.switchRate21': 1 / (100 - idle),
    }),
  },
}
