import { tidy } from '../../core/arrays'
import type { DerivedParameter } from '../../schema/parameters'
import type { Changes } from '../../schema/paths'
import { glossary } from '../shared/glossary'
import { activeShare, sourceRate, totalRate, type Stream, type Streams } from './params'

const second = (p: Streams): Stream => p.streams[1]!
const switches = (p: Streams): boolean =>
  p.streams.length >= 2 && second(p).switchRate12 > 0 && second(p).switchRate21 > 0
/** Rounded, so that the mean cannot drift over a long drag. */
const meanRate = (p: Streams): number => tidy(sourceRate(second(p)), 10)
const idlePeriod = (p: Streams): number => tidy(1 / second(p).switchRate12)

const ofSecond = (changes: Partial<Stream>): Changes =>
  Object.fromEntries(Object.entries(changes).map(([key, value]) => [`streams.1.${key}`, value]))

/** The load, and the paper's three ways to make stream 2 burstier at a fixed mean rate (Sec. 5). */
export const derivedParameters: Record<string, DerivedParameter<Streams>> = {
  load: {
    ...glossary.load,
    help: 'The total mean rate over the service rate; moving it changes the service rate.',
    range: { min: 1e-9, max: 1e9 },
    slider: { min: 0.08, max: 2, log: true },
    get: (p) => tidy(totalRate(p) / p.serviceRate),
    set: (p, load) => ({ serviceRate: tidy(totalRate(p) / load, 15) }),
  },
  rateGap: {
    label: 'Rate gap of stream 2',
    help: 'How far apart the two rates of stream 2 are, at a fixed mean rate; at 0 it is not bursty at all.',
    range: { min: 0, max: 1e6 },
    slider: { min: 0, max: 0.8 },
    applies: (p) => switches(p) && second(p).arrivalRate2 >= second(p).arrivalRate1,
    get: (p) => tidy(second(p).arrivalRate2 - second(p).arrivalRate1),
    set(p, gap) {
      // In doubles 0.04 − 0.05 · 0.8 is negative, so the product is rounded first.
      const low = tidy(meanRate(p) - tidy(gap * activeShare(second(p))))
      return ofSecond({ arrivalRate1: low, arrivalRate2: tidy(low + gap) })
    },
  },
  idlePeriod: {
    label: 'Idle period of stream 2',
    help: 'The mean stay of stream 2 in state 1; its bursts stretch in proportion.',
    range: { min: 1e-6, max: 1e12 },
    slider: { min: 20, max: 1000, log: true },
    applies: switches,
    get: idlePeriod,
    set: (p, idle) =>
      ofSecond({
        switchRate12: 1 / idle,
        switchRate21: tidy(second(p).switchRate21 / second(p).switchRate12) / idle,
      }),
  },
  idleOfHundred: {
    label: 'Idle time per cycle of 100',
    help: 'Stream 2 is silent for this long in a mean cycle of 100, and sends the same amount in the rest.',
    range: { above: 0, below: 100 },
    slider: { min: 2, max: 96 },
    applies: (p) =>
      switches(p) &&
      second(p).arrivalRate1 === 0 &&
      tidy(idlePeriod(p) + 1 / second(p).switchRate21, 9) === 100,
    get: idlePeriod,
    set: (p, idle) =>
      ofSecond({
        arrivalRate2: tidy(100 * meanRate(p)) / (100 - idle),
        switchRate12: 1 / idle,
        switchRate21: 1 / (100 - idle),
      }),
  },
}
