import type { PageFigure } from '../../papers/correlated-arrivals/figures'
import type { CourseLesson } from '../course-lesson'

const model = 'correlated-arrivals'
const LONG_STATES = { 'source.correlation': 0.99 }
const SHORT_STATES = { 'source.correlation': 0 }

/** Links hold the number and the view of the first six steps, so new steps go after them. */
export const lesson: CourseLesson<PageFigure> = {
  steps: [
    {
      model,
      animate: true,
      prompt:
        'A link sends 1 packet per time slot from a buffer with 6 places, and what does not fit is lost. The source switches between a busy state (1.35 packets per slot) and a quiet state (0.15). Watch: in which state is a packet more likely to be lost?',
      question: {
        kind: 'choice',
        asks: { output: 'stateLossProbability', at: 1, dividedBy: { output: 'stateLossProbability', at: 2 } },
        options: [
          { label: 'It is about equally likely in both.', below: 1.5 },
          { label: 'In the busy state, by a factor of up to 10.', below: 10 },
          { label: 'In the busy state, by a much larger factor.' },
        ],
        given: [],
      },
      answer:
        'The buffer overflows almost only in the busy state, which has 99.9% of the lost packets. The buffer needs time to fill, so losses are much rarer in the first slot of that state than later.',
    },
    {
      figure: 'fig-2',
      prompt:
        'Now the buffer has 80 places, and the two rates are 0.75 × (1 ± c), with variation c = 0.5. The correlation γ sets only how long a state lasts: on average 2 slots at γ = 0, and 200 at γ = 0.99. At γ = 0 the loss probability is 7 × 10⁻¹⁷. Estimate it at γ = 0.99.',
      question: {
        kind: 'number',
        asks: { output: 'lossProbability', set: LONG_STATES },
        factor: 30,
        given: [],
      },
      answer:
        'For c = 0.5 it goes from 7 × 10⁻¹⁷ to 0.95%, which is a factor of about 10¹⁴, at the same mean rate. In the busy state the queue grows by 0.125 packets per slot on average, so a long busy state can fill the buffer.',
    },
    {
      figure: 'fig-6',
      prompt:
        'Can a larger buffer remove this extra loss? At γ = 0, a capacity of 24 places is enough for a loss of at most {target}. Now γ = 0.9. Move the capacity to the smallest one that is enough.',
      question: {
        kind: 'goal',
        asks: { output: 'lossProbability' },
        search: { vary: 'capacity', goal: 'least-below', target: 1e-5 },
        showChart: true,
        given: ['source.variation'],
      },
      answer:
        'A larger buffer does help, but it needs many more places. From a capacity of 10 upwards, each place divides the loss by a nearly constant factor. The same reduction takes about 3 times as many places at γ = 0.9 as at γ = 0.',
    },
    {
      figure: 'fig-10',
      prompt:
        'The buffer has 80 places again. Its packets go on to the next link. At γ = 0, successive gaps between departures have a correlation coefficient of 0.12. What happens to it when γ rises to 0.99?',
      question: {
        kind: 'choice',
        asks: { output: 'interdepartureCorrelation', set: LONG_STATES },
        options: [
          { label: 'It falls to almost 0.', below: 0.06 },
          { label: 'It stays about the same.', below: 0.16 },
          { label: 'It rises clearly.' },
        ],
        given: ['source.variation'],
      },
      answer:
        'For c = 0.5 it rises from 0.12 to 0.28. Strongly correlated arrivals make the times between departures more correlated too, so the next link also receives bursts.',
    },
    {
      figure: 'fig-5',
      prompt:
        'A loss period is a row of slots that each lose a packet. At γ = 0, the mean time between loss periods is 3 × 10¹⁶ slots. Estimate it at γ = 0.99, where a state lasts 200 slots and 0.95% of the packets are lost.',
      question: {
        kind: 'number',
        asks: { output: 'meanNoLossPeriod', set: LONG_STATES },
        factor: 10,
        given: ['source.variation', 'capacity'],
      },
      answer:
        'For c = 0.5 it falls from 3 × 10¹⁶ slots to 286 slots. Short busy states almost never fill the buffer. With long ones, a busy state and a quiet state together bring more than one loss period on average.',
    },
    {
      figure: 'fig-4',
      prompt:
        'From γ = 0 to γ = 0.99, the loss grows by a factor of about 10¹⁴. How much longer does the mean loss period become?',
      question: {
        kind: 'choice',
        asks: {
          output: 'meanLossPeriod',
          set: LONG_STATES,
          dividedBy: { output: 'meanLossPeriod', set: SHORT_STATES },
        },
        options: [
          { label: 'Less than twice as long', below: 2 },
          { label: 'About 10 times as long', below: 30 },
          { label: 'About 100 times as long, as the states do', below: 1000 },
          { label: 'More than 1,000 times as long' },
        ],
        given: ['source.variation', 'capacity'],
      },
      answer:
        'For c = 0.5 the mean grows from 1.22 slots to 1.45. Even in the busy state, many slots bring too few packets to overflow the buffer. Correlation makes loss periods much more frequent, but only a little longer.',
    },
  ],
  practice: [
    {
      model,
      set: { 'source.correlation': 0.999999, capacity: 40 },
      output: 'lossProbability',
      vary: 'source.variation',
      view: { from: 0.5, to: 1, yScale: 'linear' },
      prompt:
        'A source sends (1 + c)ρ packets per slot for half of the time, and (1 − c)ρ for the rest, with ρ = {source.load} and c = {source.variation}. Its states are so long that the buffer hardly helps. The link sends 1 packet per slot. What fraction of the packets is lost?',
      question: {
        kind: 'number',
        asks: { output: 'lossProbability' },
        draw: {
          'source.load': { from: 0.75, to: 0.95, step: 0.05 },
          'source.variation': { from: 0.6, to: 0.9, step: 0.1 },
        },
        given: [],
      },
      answer:
        'The busy state loses what the link cannot send, and the quiet state loses almost nothing. So the loss is ((1 + {source.variation}) × {source.load} − 1)/2 packets per slot. Divided by the {source.load} that arrive, that is {answer}.',
    },
    {
      model,
      set: { capacity: 2 },
      output: 'lossProbability',
      vary: 'capacity',
      view: { from: 1, to: 20 },
      prompt:
        'A source has a mean rate of {source.load} packets per slot and a correlation of γ = {source.correlation}. Move the capacity to the smallest one that loses at most {target} of the packets.',
      question: {
        kind: 'goal',
        asks: { output: 'lossProbability' },
        search: { vary: 'capacity', goal: 'least-below', target: 0.01 },
        draw: {
          'source.load': { from: 0.6, to: 0.75, step: 0.05 },
          'source.correlation': { from: 0.7, to: 0.9, step: 0.05 },
        },
        showChart: true,
        given: ['source.variation'],
      },
      answer:
        'With {capacity} places the loss is {lossProbability}. A source with the same mean rate and no correlation would lose less in this buffer.',
    },
  ],
  summary: [
    'The mean rate of a source does not tell you its loss. It also matters how long the source stays in its busy state.',
    'A larger buffer lowers the loss, but correlated arrivals need many more places for the same result.',
    'A queue does not remove the correlation, so the next link receives bursts too.',
    'Correlation makes loss periods much more frequent, but only a little longer.',
  ],
}
