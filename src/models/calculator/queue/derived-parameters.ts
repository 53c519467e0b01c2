import { tidy } from '../../../core/arrays'
import { mixtureScv } from '../../../core/distributions/shapes'
import type { DerivedParameter } from '../../../schema/parameters'
import type { Changes } from '../../../schema/paths'
import { glossary } from '../../shared/glossary'
import { MOST_PLACES, MOST_SERVERS, placesSlider, topLoad } from './parameters'
import * as queue from './params'
import type { Queue, Service } from './params'
import { sharesLevels } from './work'

/** Two sizes with this mean and variability. The smaller is at least a tenth of the mean. */
function twoSizes(mean: number, scv: number): Service {
  const below = Math.min(Math.sqrt(scv), 0.9)
  return scv === 0
    ? { kind: 'sizes', sizes: [mean], weights: [1] }
    : {
        kind: 'sizes',
        sizes: [mean * (1 - below), mean * (1 + scv / below)].map((size) => tidy(size)),
        weights: [tidy(scv / (below * below)), 1],
      }
}

const sizesOf = (p: Queue): Extract<Service, { kind: 'sizes' }> => p.service as never

export const derivedParameters: Record<'capacity' | 'load' | 'sizeVariability', DerivedParameter<Queue>> = {
  capacity: {
    ...glossary.capacity,
    help: 'The largest number of packets in the system, including those in service.',
    integer: true,
    range: { min: 1, max: MOST_SERVERS + MOST_PLACES },
    slider: { min: 1, max: 21 },
    sliderAt: (p) => ({ min: p.servers, max: p.servers + placesSlider(p).max }),
    sharesLevels,
    applies: (p) => !queue.isUnlimited(p),
    get: queue.capacityOf,
    set: (p, capacity): Changes<Queue> => ({ waitingPlaces: capacity - p.servers }),
  },
  load: {
    ...glossary.load,
    help: 'The rate of all arrivals, divided by the rate that all servers can carry. Moving it scales the flow and the cross traffic alike.',
    range: { above: 0, max: 1e21 },
    slider: { min: 0.05, max: 1.5 },
    sliderAt: (p) => ({ min: 0.05, max: topLoad(p) }),
    applies: (p) => !queue.hasFiniteSources(p),
    get: queue.loadOf,
    set: (p, load): Changes<Queue> => ({
      arrivalRate: tidy(p.arrivalRate * (load / queue.loadOf(p)), 15),
      crossRate: tidy(p.crossRate * (load / queue.loadOf(p)), 15),
    }),
  },
  sizeVariability: {
    ...glossary.scv,
    help: 'The variance of the service time, divided by the square of its mean. Setting it replaces the sizes by two with the same mean.',
    range: { min: 0, max: 100 },
    slider: { min: 0, max: 4 },
    applies: (p) => p.service.kind === 'sizes',
    get: (p) => tidy(mixtureScv(sizesOf(p).sizes, sizesOf(p).weights), 10),
    set: (p, scv): Changes<Queue> => ({ service: twoSizes(queue.meanSizeOf(sizesOf(p)), scv) }),
  },
}
