import { definePaper, type PrintedCase } from '../paper'
import { claims } from './claims'
import { errata } from './errata'
import { figures } from './figures'
import { notes } from './notes'
import { discrete } from './plots'
import printed from './printed.json'
import { tour } from './tour'

export const paper = definePaper({
  figures,
  choices:
    'The images are missing from our copy of the paper. The parameters are the paper’s. We chose the logarithmic axes, the ranges, and the idle time as the x axis of Figs. 8 and 11.',
  sketches: [{ number: 'Fig. 2', title: 'The order of events in a slot', model: discrete }],
  printed: printed as PrintedCase[],
  claims,
  errata,
  notes,
  tour,
})
