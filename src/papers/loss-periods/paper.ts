import { definePaper, type PrintedCase } from '../paper'
import { figures } from './figures'
import { introduce } from './introduction'
import printed from './printed.json'

export const paper = definePaper({
  figures,
  questions: {
    'How long do losses last?': ['loss-runs', 'fig-5', 'fig-6', 'fig-2'],
    'What happens on a real link?': ['voice-calls', 'shallow-switch'],
    'Does a longer deadline help?': ['table-6', 'table-1', 'discarding'],
    'What does a full buffer lose?': ['table-8', 'table-9', 'table-10'],
    'Does the kind of traffic matter?': ['table-5', 'table-7'],
    'How long is it until the next loss?': ['fig-3', 'table-4'],
    'Does simulation agree with the formulas?': ['table-2', 'table-3'],
  },
  introduce,
  words: 'The paper says “customer” for packet, and writes α for the loss probability.',
  choices: 'The figures are missing from our copy of the paper, so we chose their axes and ranges.',
  sketches: [
    { number: 'Fig. 1', title: 'Unfinished work and its loss periods', model: 'deadline-continuous' },
    { number: 'Fig. 4', title: 'Loss periods in slotted time', model: 'deadline-discrete' },
  ],
  printed: printed as PrintedCase[],
})
