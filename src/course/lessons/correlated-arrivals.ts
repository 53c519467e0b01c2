import type { PageFigure } from '../../papers/correlated-arrivals/figures'
import type { CourseLesson } from '../course-lesson'

const model = 'correlated-arrivals'

export const lesson: CourseLesson<PageFigure> = {
  steps: [
    {
      model,
      animate: true,
      prompt: 'The source switches between a busy state and a quiet state. When does the buffer overflow?',
      question: { kind: 'number', asks: { output: 'lossProbability' } },
      answer:
        'It overflows almost only in the busy state, which has 99.9% of the lost packets. The buffer needs time to fill, so losses are much rarer in the first slot of that state than later.',
    },
    {
      figure: 'fig-2',
      prompt:
        'Keep the load at 0.75 and the capacity at 80, and only make the states last longer. By what factor can the loss grow?',
      question: { kind: 'number', asks: { output: 'lossProbability' } },
      answer: 'For c = 0.5 it goes from 7 × 10⁻¹⁷ to 0.95%, which is a factor of about 10¹⁴.',
    },
    {
      figure: 'fig-6',
      prompt: 'Can a larger buffer remove this extra loss?',
      question: { kind: 'number', asks: { output: 'lossProbability' } },
      answer:
        'Yes, but it needs many more places. From a capacity of 10 upwards, each place divides the loss by a nearly constant factor. The same reduction takes about 3 times as many places at γ = 0.9 as at γ = 0.',
    },
    {
      figure: 'fig-10',
      prompt: 'Does the queue remove the correlation before the packets go on to the next link?',
      question: { kind: 'number', asks: { output: 'lossProbability' } },
      answer:
        'No. Strongly correlated arrivals make the times between departures more correlated too. For c = 0.8 their correlation rises from 0.11 to 0.39.',
    },
    {
      figure: 'fig-5',
      prompt:
        'More loss can mean more loss periods, or longer ones. First, how does the time between them change?',
      question: { kind: 'number', asks: { output: 'lossProbability' } },
      answer: 'For c = 0.5 it falls from 3 × 10¹⁶ slots to 286 slots.',
    },
    {
      figure: 'fig-4',
      prompt: 'How much longer do the loss periods become while the loss grows by a factor of about 10¹⁴?',
      question: { kind: 'number', asks: { output: 'lossProbability' } },
      answer:
        'For c = 0.5 their mean grows from 1.22 slots to 1.45. Correlation makes loss periods much more frequent, but only a little longer.',
    },
  ],
  practice: [],
  summary: [],
}
