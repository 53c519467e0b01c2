import { definePaper } from '../paper'
import { claims } from './claims'
import { errata } from './errata'
import { figures } from './figures'
import { notes } from './notes'
import { tour } from './tour'

const model = 'correlated-arrivals'

export const paper = definePaper({
  figures,
  choices:
    'Our copy of the paper lacks the images. Its text states the load, the capacity and the three variations. We chose the ranges, the logarithmic axes and the three correlations in Fig. 6.',
  sketches: [{ number: 'Fig. 1', title: 'The order of events in a slot', model }],
  printed: [],
  claims,
  errata,
  notes,
  tour,
})
