import { definePaper, type PrintedCase } from '../paper'
import { figures } from './figures'
import { introduce } from './introduction'
import printed from './printed.json'

export const paper = definePaper({
  figures,
  questions: {
    'How many packets does a block lose?': ['block-losses', 'table-1', 'table-3'],
    'What happens on a real link?': ['video-fec', 'voice-fec'],
    'Does parity help?': ['parity', 'table-4'],
    'When are losses nearly independent?': ['table-2', 'fig-2'],
  },
  introduce,
  words: 'The paper says “session” for flow, and writes M for the capacity.',
  choices:
    'Our copy of the paper has no images, so we chose the axes and ranges of Fig. 2. We also chose how to draw the tables as charts.',
  sketches: [],
  printed: printed as PrintedCase[],
})
