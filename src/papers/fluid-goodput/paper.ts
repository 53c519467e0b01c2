import { VARIANTS } from '../../models/fluid-goodput/fluid-goodput/params'
import { definePaper, type PrintedCase } from '../paper'
import { figures } from './figures'
import { introduce } from './introduction'
import printed from './printed.json'

const model = 'fluid-goodput'

export const paper = definePaper({
  figures,
  questions: {
    'Which threshold is best?': ['fig-4', 'fig-6'],
    'What happens on a real link?': ['video-frames', 'shallow-switch'],
    'How much is wasted?': ['fig-5', 'fig-7'],
    'How full is the buffer?': ['fig-3', 'iterates'],
  },
  introduce,
  words: 'The paper says “message” for a burst of packets, and “workload” for the level.',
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
})
