import { VARIANTS } from '../../models/fluid-goodput/fluid-goodput/params'
import { definePaper, type PrintedCase } from '../paper'
import { errata } from './errata'
import { figures } from './figures'
import { notes } from './notes'
import printed from './printed.json'
import { tour } from './tour'

const model = 'fluid-goodput'

export const paper = definePaper({
  figures,
  choices:
    'The images are missing from our copy of the paper. The parameters are the paper’s. We chose linear axes that cover the whole buffer.',
  sketches: [
    { number: 'Fig. 1', title: 'A sample path of the level', model },
    {
      number: 'Fig. 2',
      title: 'The same path with bursts as jumps (an M/G/1 queue)',
      model,
      variant: VARIANTS.indexOf('asJumps'),
    },
  ],
  printed: printed as PrintedCase[],
  claims: [],
  errata,
  notes,
  tour,
})
