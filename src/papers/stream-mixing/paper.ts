import { definePaper, type PrintedCase } from '../paper'
import { figures } from './figures'
import { introduce } from './introduction'
import { discrete } from './plots'
import printed from './printed.json'

export const paper = definePaper({
  figures,
  questions: {
    'Who loses when one stream is bursty?': ['fig-6', 'fig-7', 'fig-8'],
    'What happens on a real link?': ['voice-and-download'],
    'Can priority protect a stream?': ['priority', 'voice-first'],
    'Is it the same in slotted time?': ['fig-9', 'fig-10', 'fig-11'],
    'When is the usual effect reversed?': ['c1', 'c2', 'c3', 'c4', 'c5', 'c6'],
  },
  introduce,
  words: 'The paper calls the streams A and B, and writes K for the capacity.',
  choices:
    'The images are missing from our copy of the paper. The parameters are the paper’s. We chose the logarithmic axes, the ranges, and the idle time as the x axis of Figs. 8 and 11.',
  sketches: [{ number: 'Fig. 2', title: 'The order of events in a slot', model: discrete }],
  printed: printed as PrintedCase[],
})
