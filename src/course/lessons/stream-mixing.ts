import type { PageFigure } from '../../papers/stream-mixing/figures'
import { continuous } from '../../papers/stream-mixing/plots'
import type { CourseLesson } from '../course-lesson'

export const lesson: CourseLesson<PageFigure> = {
  steps: [
    {
      model: continuous,
      animate: true,
      prompt:
        'Two streams have the same mean rate, but stream 2 sends in bursts. Do they lose the same fraction of their packets?',
      question: { kind: 'number', asks: { output: 'lossProbability' } },
      answer:
        'No, stream 2 loses 29% and stream 1 only 12%. The packets of stream 2 arrive close together, so they find the buffer full more often.',
    },
    {
      figure: 'fig-6',
      prompt:
        'Together with a copy of itself, the smooth stream loses 1 packet in 11 billion. What does it lose together with the bursty stream?',
      question: { kind: 'number', asks: { output: 'lossProbability' } },
      answer:
        'It loses up to 1 packet in 2,200, which is 5 million times as much. The bursty stream loses less than it would with a copy of itself.',
    },
    {
      figure: 'priority',
      prompt: 'Can the router protect the smooth stream without giving it a queue of its own?',
      question: { kind: 'number', asks: { output: 'lossProbability' } },
      answer: 'Yes, reserving the last 4 places for it divides its loss by 1.2 million.',
    },
    {
      figure: 'c3',
      prompt:
        'In Fig. 6 the bursty stream lost less than its self-loss. Is that still true if its bursts are very long?',
      question: { kind: 'number', asks: { output: 'lossProbability' } },
      answer: 'No: above an idle period of about 2,600, both streams lose more than their self-loss.',
    },
    {
      figure: 'c1',
      prompt:
        'Finally, overload the link. Does the smooth stream now lose less with the bursty stream, or with a copy of itself?',
      question: { kind: 'number', asks: { output: 'lossProbability' } },
      answer:
        'It loses less with the bursty stream: 13% instead of 22%. The buffer drains while the bursty stream is silent.',
    },
  ],
  practice: [],
  summary: [],
}
