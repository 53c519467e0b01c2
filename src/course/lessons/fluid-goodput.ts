import type { PageFigure } from '../../papers/fluid-goodput/figures'
import type { CourseLesson } from '../course-lesson'

const model = 'fluid-goodput'

/** Links hold the number and the view of the first five steps, so new steps go after them. */
export const lesson: CourseLesson<PageFigure> = {
  steps: [
    {
      model,
      animate: true,
      set: { threshold: 3 },
      prompt:
        'Bursts of data, such as video frames, fill a buffer of size 3 like a fluid, and a link drains it. A burst is good only if none of it overflows. This buffer refuses nothing. Watch: how much of the data is in good bursts?',
      question: {
        kind: 'choice',
        asks: { output: 'sourceGoodput' },
        options: [
          { label: 'Almost none', below: 0.2 },
          { label: 'About half', below: 0.75 },
          { label: 'Almost all' },
        ],
        given: [],
      },
      answer:
        'Only 48% of the data is in good bursts. When a burst overflows, the useless part that entered stays in the buffer and leaves less space for the next burst. That burst then overflows too with a probability of 57%.',
    },
    {
      figure: 'fig-3',
      prompt:
        'Now the buffer has size 20, and it refuses a whole burst that finds the level at the threshold K = 10 or above. On average, an accepted burst raises the level by 0.67, and the silence before each burst lowers it by 0.5. Which level do the bursts find most often?',
      question: {
        kind: 'choice',
        pick: 'highest',
        options: [
          { label: 'About 1, a nearly empty buffer', asks: { output: 'workloadDensity', at: 1 } },
          { label: 'About 5, half of the threshold', asks: { output: 'workloadDensity', at: 5 } },
          { label: 'About 10, the threshold', asks: { output: 'workloadDensity', at: 10 } },
          { label: 'About 19, a nearly full buffer', asks: { output: 'workloadDensity', at: 19 } },
        ],
        given: [],
      },
      answer:
        'The level tends to rise below the threshold and falls above it, so most bursts find a level close to the threshold. About half of the buffer is then free for a burst that is accepted.',
    },
    {
      figure: 'fig-5',
      prompt:
        'The system goodput is the fraction of the accepted data that is in good bursts. Sketch it against the threshold K, for the same buffer of 20 and bursts that add 0.67 on average. With K = 20, nothing is refused.',
      question: { kind: 'sketch', given: [] },
      answer:
        'Nearly all accepted data is in good bursts, for thresholds up to 15: the free space is then much larger than a burst. If nothing is refused, the goodput is only 56%.',
    },
    {
      figure: 'fig-4',
      prompt:
        'The source goodput also counts refused bursts as lost. At K = 15, almost every accepted burst is good. Each adds 0.667 to the level, the silence before every burst, accepted or not, drains 0.5, and in the long run as much must be added as is drained. What is the source goodput?',
      question: { kind: 'number', asks: { output: 'sourceGoodput' }, given: [] },
      answer:
        'The fraction of bursts that is accepted must be 0.5/0.667 = 75%. So with a threshold, the goodput rises from 56% to 75%. The good bursts then use almost the whole rate of the link.',
    },
    {
      figure: 'fig-6',
      prompt:
        'Now the source sends its bursts at a peak rate of 100 instead of 30, so a burst adds 3 on average to the buffer of 20. For the highest source goodput, how full should the buffer be when it starts to refuse bursts?',
      question: {
        kind: 'choice',
        asks: { output: 'optimalThreshold' },
        options: [
          { label: 'Less than a quarter full', below: 5 },
          { label: 'About half full', below: 15 },
          { label: 'More than three quarters full' },
        ],
        given: [],
      },
      answer:
        'It should be only 12% full. Bursts come so often that the link is still almost never idle, and large bursts have room. This threshold gives 5.9 times the goodput of refusing nothing.',
    },
    {
      model,
      set: { peakRate: 100, threshold: 20 },
      output: 'systemGoodput',
      vary: 'threshold',
      view: { from: 1, to: 20 },
      prompt:
        'Keep this fast source. The link should waste little of its work on useless bursts. Move the threshold to the highest one at which the system goodput is at least {target}.',
      question: {
        kind: 'goal',
        asks: { output: 'systemGoodput' },
        search: { vary: 'threshold', goal: 'most-above', target: 0.9 },
        showChart: true,
        given: ['buffer'],
      },
      answer:
        'More than half of the buffer must stay free, although a burst adds only 3 on average. The bursts that overflow are the long ones, and they carry much of the data.',
    },
  ],
  practice: [
    {
      model,
      set: { buffer: 40, threshold: 15, meanBurstLength: 0.04 },
      output: 'sourceGoodput',
      vary: 'peakRate',
      prompt:
        'A link drains a buffer at rate {serviceRate}, also during a burst. A burst brings data at rate {peakRate}, and lasts {meanBurstLength} on average. The silence before each burst lasts 1/{arrivalRate} on average. A threshold keeps the buffer from overflowing, and it is almost never empty. What is the source goodput?',
      question: {
        kind: 'number',
        asks: { output: 'sourceGoodput' },
        draw: { peakRate: { from: 40, to: 60, step: 5 }, arrivalRate: { from: 15, to: 30, step: 5 } },
        given: [],
      },
      answer:
        'A silence drains {serviceRate}/{arrivalRate}, and an accepted burst adds ({peakRate} − {serviceRate}) × {meanBurstLength}. The first divided by the second is the fraction of bursts that can be accepted, about {answer}.',
    },
    {
      model,
      set: { threshold: 20, meanBurstLength: 0.03 },
      output: 'sourceGoodput',
      vary: 'threshold',
      prompt:
        'A buffer of size {buffer} refuses nothing, and its bursts add more than the link can drain. Which change gives the highest source goodput?',
      question: {
        kind: 'choice',
        pick: 'highest',
        options: [
          {
            label: 'Double the buffer, and still refuse nothing',
            asks: { output: 'sourceGoodput', set: { buffer: 40, threshold: 40 } },
          },
          {
            label: 'Refuse bursts when the buffer is half full',
            asks: { output: 'sourceGoodput', set: { threshold: 10 } },
          },
          {
            label: 'Refuse bursts when the buffer is 95% full',
            asks: { output: 'sourceGoodput', set: { threshold: 19 } },
          },
        ],
        draw: { peakRate: { from: 40, to: 100, step: 10 }, arrivalRate: { from: 15, to: 30, step: 5 } },
        given: ['serviceRate', 'meanBurstLength'],
      },
      answer:
        'A larger buffer fills up too, so its goodput stays near {sourceGoodput}. A threshold keeps room for whole bursts, and the best one gives {maxSourceGoodput}.',
    },
  ],
  summary: [
    'A burst that overflows is useless, but the part of it that entered still takes space and time on the link.',
    'A threshold refuses whole bursts early, and so keeps room for the bursts that it accepts.',
    'In overload a threshold raises the goodput, even when the refused bursts count as lost.',
    'A much faster source needs a much lower threshold.',
  ],
}
