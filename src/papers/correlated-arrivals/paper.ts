import { definePaper } from '../paper'
import { figures } from './figures'
import { introduce } from './introduction'

const model = 'correlated-arrivals'

export const paper = definePaper({
  figures,
  questions: {
    'How much more is lost in bursts?': ['fig-2', 'fig-6'],
    'What happens on a real link?': ['voice-calls', 'bursty-video'],
    'Do losses last longer, or come more often?': ['fig-3', 'fig-4', 'fig-5'],
    'Is the output bursty too?': ['fig-9', 'fig-10'],
    'How long is the link busy or idle?': ['fig-7', 'fig-8', 'fig-11', 'fig-12'],
  },
  introduce,
  words: 'The paper says “cell” for packet, and writes N for the capacity.',
  choices:
    'Our copy of the paper lacks the images. Its text states the load, the capacity and the three variations. We chose the ranges, the logarithmic axes and the three correlations in Fig. 6.',
  sketches: [{ number: 'Fig. 1', title: 'The order of events in a slot', model }],
  printed: [],
})
