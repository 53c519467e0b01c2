import type { PageFigure } from '../../papers/stream-mixing/figures'
import { continuous } from '../../papers/stream-mixing/plots'
import type { CourseLesson } from '../course-lesson'

const SMOOTH_LOSS = { output: 'lossByStream', at: 1 } as const
const BURSTY_LOSS = { output: 'lossByStream', at: 2 } as const

/** Links hold the number and the view of the first five steps, so new steps go after them. */
export const lesson: CourseLesson<PageFigure> = {
  steps: [
    {
      model: continuous,
      animate: true,
      prompt:
        'Two streams of packets share a link and a buffer with 5 places, and a packet that finds it full is lost. They have the same mean rate, but stream 1 is smooth and stream 2 sends in bursts. Watch: which loses the larger fraction of its packets?',
      question: {
        kind: 'choice',
        asks: { ...BURSTY_LOSS, dividedBy: SMOOTH_LOSS },
        options: [
          { label: 'The smooth stream 1', below: 0.9 },
          { label: 'Both lose about the same fraction', below: 1.1 },
          { label: 'The bursty stream 2' },
        ],
        given: [],
      },
      answer:
        'Stream 2 loses 29% and stream 1 only 12%. The packets of stream 2 arrive close together, so they find the buffer full more often.',
    },
    {
      figure: 'fig-6',
      prompt:
        'Now the buffer has 10 places, the bursts are rarer, and the streams use only 10% of the link. The self-loss of a stream is its loss beside a copy of itself. It is 9 × 10⁻¹¹ for the smooth stream, and 1.1% for the bursty one. Estimate the loss of the smooth stream beside the bursty one.',
      question: { kind: 'number', asks: SMOOTH_LOSS, factor: 20, given: [] },
      answer:
        'It loses 1 packet in 2,200, which is 5 million times its self-loss. The bursty stream loses less than it would with a copy of itself. Our streams are at the right end of the chart: the rate gap is the rate of stream 2 in a burst minus its rate between bursts.',
    },
    {
      figure: 'priority',
      prompt:
        'Now the same streams send in time slots. To protect the smooth stream, the router refuses packets of the bursty one when the number of packets present has reached a threshold. Move the threshold to the highest one at which the smooth stream loses at most {target}.',
      question: {
        kind: 'goal',
        asks: SMOOTH_LOSS,
        search: { vary: 'threshold', goal: 'most-below', target: 1e-9 },
        showChart: true,
        given: ['capacity'],
      },
      answer:
        'Reserving the last 3 places for the smooth stream (high priority) divides its loss by about 31,000. The bursty stream (low priority) then loses 19 times as much as with no threshold.',
    },
    {
      figure: 'c3',
      prompt:
        'We return to the link with no slots and no threshold. There the bursty stream lost 34% less than its self-loss. Now its bursts, and the idle periods between them, are 100 times as long. How does its loss compare with its new self-loss?',
      question: {
        kind: 'choice',
        asks: { ...BURSTY_LOSS, dividedBy: { output: 'selfLossByStream', at: 2 } },
        options: [
          { label: 'It is still clearly lower.', below: 0.9 },
          { label: 'It is about the same, within 10%.', below: 1.1 },
          { label: 'It is clearly higher.' },
        ],
        given: ['idlePeriod'],
      },
      answer:
        'It is 2% higher. A very long burst fills the buffer with or without a second burst, so the kind of neighbour matters little. In fact, above an idle period of about 2,600, both streams lose more than their self-loss.',
    },
    {
      figure: 'c1',
      prompt:
        'Finally, the bursts are short again, but the link is much slower. The load is 1.25, which means that packets arrive 1.25 times as fast as it can send them. Beside which neighbour does the smooth stream now lose less?',
      question: {
        kind: 'choice',
        pick: 'lowest',
        options: [
          { label: 'Beside the bursty stream', asks: SMOOTH_LOSS },
          { label: 'Beside a copy of itself', asks: { output: 'selfLossByStream', at: 1 } },
        ],
        given: ['capacity'],
      },
      answer:
        'It loses less with the bursty stream: 13% instead of 22%. The buffer drains while the bursty stream is silent.',
    },
  ],
  practice: [
    {
      model: continuous,
      output: 'selfLossByStream',
      at: 1,
      vary: 'capacity',
      view: { from: 1, to: 12 },
      prompt:
        'Smooth streams lose (1 − ρ)ρᴷ/(1 − ρᴷ⁺¹) of their packets in a buffer with K places, at a total load ρ. A smooth and a bursty stream with equal mean rates have a total load of {load}, and share {capacity} places. What is the self-loss of the smooth stream?',
      question: {
        kind: 'number',
        asks: { output: 'selfLossByStream', at: 1 },
        draw: { load: { from: 0.5, to: 0.7, step: 0.05 }, capacity: { from: 4, to: 9, step: 1 } },
        given: [],
      },
      answer:
        'A copy of the smooth stream leaves the total load at {load}, so the formula gives {answer}. Beside the bursty stream, it loses {lossByStream@1}.',
    },
    {
      model: continuous,
      set: { 'streams.1.priority': 'low' },
      ...SMOOTH_LOSS,
      vary: 'threshold',
      prompt:
        'A smooth and a bursty stream share {capacity} places at load {load}. Packets of the bursty stream are refused from a threshold on. Move the threshold to the highest one at which the smooth stream loses at most {target}.',
      question: {
        kind: 'goal',
        asks: SMOOTH_LOSS,
        search: { vary: 'threshold', goal: 'most-below', target: 1e-4 },
        draw: { load: { from: 0.2, to: 0.6, step: 0.02 } },
        showChart: true,
        given: [],
      },
      answer:
        'With a threshold of {threshold}, the smooth stream loses {lossByStream@1} and the bursty stream {lossByStream@2}. A lower threshold would make the bursty stream lose more than it must.',
    },
  ],
  summary: [
    'Streams that share a buffer do not share its losses equally. A bursty stream finds the buffer full more often.',
    'At a low load, a bursty neighbour raises the loss of a smooth stream far above its self-loss.',
    'A threshold that reserves a few places protects the smooth stream, and the bursty stream loses more in return.',
    'In overload the effect is reversed, and the smooth stream loses less beside a bursty neighbour.',
  ],
}
