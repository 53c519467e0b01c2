import { definePaper, type PrintedCase } from '../paper'
import { errata } from './errata'
import { figures } from './figures'
import { notes } from './notes'
import printed from './printed.json'
import { tour } from './tour'

export const paper = definePaper({
  figures,
  choices:
    'Our copy of the paper has no images, so we chose the axes and ranges of Fig. 2. We also chose how to draw the tables as charts.',
  sketches: [],
  printed: printed as PrintedCase[],
  claims: [],
  errata,
  notes,
  tour,
})
