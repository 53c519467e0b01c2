import type { PageFigure } from '../../papers/fluid-goodput/figures'
import type { CourseLesson } from '../course-lesson'

const model = 'fluid-goodput'

export const lesson: CourseLesson<PageFigure> = {
  steps: [
    {
      model,
      animate: true,
      set: { threshold: 3 },
      prompt:
        'This buffer refuses nothing. A burst that overflows is useless. What happens to the part of it that entered the buffer?',
      question: { kind: 'number', asks: { output: 'sourceGoodput' } },
      answer:
        'It stays in the buffer and leaves less space for the next burst. That burst then overflows too with a probability of 57%.',
    },
    {
      figure: 'fig-3',
      prompt:
        'Now bursts are refused at level 10 or above, in a buffer of 20, and the load is 4/3. What level will most attempts find?',
      question: { kind: 'number', asks: { output: 'sourceGoodput' } },
      answer:
        'Most attempts find a level close to the threshold. So about half of the buffer is free for a burst that is accepted. (“As printed” is the paper’s formula, which contains an error.)',
    },
    {
      figure: 'fig-5',
      prompt: 'How much of the fluid sent arrives in complete bursts?',
      question: { kind: 'number', asks: { output: 'sourceGoodput' } },
      answer: 'Nearly all of it does, for thresholds up to 15. If nothing is refused, only 56% does.',
    },
    {
      figure: 'fig-4',
      prompt: 'But refused bursts are lost too. If we count them, does a threshold still help?',
      question: { kind: 'number', asks: { output: 'sourceGoodput' } },
      answer:
        'Yes: the goodput rises from 56% to 75%. The good bursts then use almost the whole rate of the link.',
    },
    {
      figure: 'fig-6',
      prompt:
        'Now the peak rate is 100 instead of 30. How full should the buffer be when we start to refuse bursts?',
      question: { kind: 'number', asks: { output: 'sourceGoodput' } },
      answer: 'It should be only 12% full. This threshold gives 5.9 times the goodput of refusing nothing.',
    },
  ],
  practice: [],
  summary: [],
}
