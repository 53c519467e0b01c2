import type { PageFigure } from '../../papers/loss-periods/figures'
import type { CourseLesson } from '../course-lesson'

export const lesson: CourseLesson<PageFigure> = {
  steps: [
    {
      model: 'deadline-continuous',
      animate: true,
      prompt:
        'A packet is lost if the work that it finds takes longer than the deadline. Watch for a while: do the losses come one at a time?',
      question: { kind: 'number', asks: { output: 'lossProbability' } },
      answer:
        'Usually not. Once the work is above the line it often stays there for a while, and every packet that arrives in that time is lost.',
    },
    {
      figure: 'loss-runs',
      prompt:
        'This queue loses 30% of its packets. If the packets were lost independently, the mean loss run would be 1.4 packets. What is it in the queue?',
      question: { kind: 'number', asks: { output: 'lossProbability' } },
      answer: 'It is 6.4 packets. The queue also has long runs that independent losses almost never make.',
    },
    {
      figure: 'fig-5',
      prompt:
        'A composite loss period is as long as a run of losses. Each curve has a different distribution of the number of packets per slot. What happens as the load approaches 1?',
      question: { kind: 'number', asks: { output: 'lossProbability' } },
      answer:
        'The periods grow like 1/(1 − ρ), as a busy period does. A loss period is like a busy period, with the deadline in place of an empty queue.',
    },
    {
      figure: 'discarding',
      prompt: 'Late packets are useless. What if the queue drops them instead of serving them?',
      question: { kind: 'number', asks: { output: 'lossProbability' } },
      answer:
        'The mean loss run falls from 9 packets to 1.8, because a dropped packet delays no other packet.',
    },
    {
      figure: 'table-6',
      plot: 1,
      prompt:
        'Now follow the curves from a deadline of 3 slots to one of 10. What happens to the loss probability?',
      question: { kind: 'number', asks: { output: 'lossProbability' } },
      answer: 'With Poisson batches it becomes 20 times smaller.',
    },
    {
      figure: 'table-6',
      prompt: 'And how much shorter do the loss runs become?',
      question: { kind: 'number', asks: { output: 'lossProbability' } },
      answer:
        'They do not become shorter. A longer deadline makes losses rarer, but their runs stay as long.',
    },
  ],
  practice: [],
  summary: [],
}
