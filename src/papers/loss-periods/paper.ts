import { definePaper, type PrintedCase } from '../paper'
import { errata } from './errata'
import { figures } from './figures'
import { notes } from './notes'
import printed from './printed.json'
import { tour } from './tour'

export const paper = definePaper({
  figures,
  choices: 'The figures are missing from our copy of the paper, so we chose their axes and ranges.',
  sketches: [
    { number: 'Fig. 1', title: 'Unfinished work and its loss periods', model: 'deadline-continuous' },
    { number: 'Fig. 4', title: 'Loss periods in slotted time', model: 'deadline-discrete' },
  ],
  printed: printed as PrintedCase[],
  claims: [],
  errata,
  notes,
  tour,
})
