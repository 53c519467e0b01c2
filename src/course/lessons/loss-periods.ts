import type { PageFigure } from '../../papers/loss-periods/figures'
import type { CourseLesson } from '../course-lesson'

/** Links hold the number and the view of the first six steps, so new steps go after them. */
export const lesson: CourseLesson<PageFigure> = {
  steps: [
    {
      model: 'deadline-discrete',
      animate: true,
      prompt:
        'A link sends 1 packet per time slot, and on average 0.8 arrive. A packet that finds 3 or more ahead of it misses its deadline: it is still sent, but it counts as lost. This happens to 30% of them. Watch: after a loss, how often is the next packet lost too?',
      question: {
        kind: 'choice',
        asks: { output: 'conditionalLossProbability' },
        options: [
          { label: 'Almost never', below: 0.15 },
          { label: 'About as often as any other packet', below: 0.5 },
          { label: 'Most of the time' },
        ],
        given: [],
      },
      answer:
        'It is lost 84% of the time. Once the queue is above the deadline it often stays there for a while, and the packets that arrive in that time are lost too.',
    },
    {
      figure: 'loss-runs',
      prompt:
        'A loss run is a row of lost packets. The same queue loses 30% of its packets, and 84.3% of those that follow a loss. The mean length of a run is 1 divided by the probability that a loss is the last of its run. What is it?',
      question: { kind: 'number', asks: { output: 'meanLossRun' }, given: [] },
      answer:
        'It is 1/(1 − 0.843) = 6.4 packets. If the packets were lost independently, the mean loss run would be 1.4 packets. The queue also has long runs that independent losses almost never make.',
    },
    {
      figure: 'fig-5',
      prompt:
        'Now the deadline is 5, and the number of arrivals per slot is geometric instead of Poisson. Its mean is the load ρ, so a long queue shrinks by 1 − ρ per slot. At ρ = 0.8, a run takes 9 slots to send on average (its “composite loss period”). Estimate this at ρ = 0.95.',
      question: {
        kind: 'number',
        asks: { output: 'meanCompositeLossPeriod', set: { load: 0.95 } },
        factor: 2,
        given: [],
      },
      answer:
        'It is 39 slots, for a run of 39 packets. The queue shrinks 4 times as slowly, so it stays above the deadline about that much longer. Each curve has a different distribution of the arrivals per slot, and all grow like 1/(1 − ρ).',
    },
    {
      figure: 'discarding',
      prompt:
        'Now there are no slots, and sending takes a random time. The load is 0.8 and the deadline 3. If late packets are dropped instead of sent, every loss is followed by another with probability 0.44. Sketch the distribution of the run length in that case.',
      question: { kind: 'sketch', curve: 2, given: [] },
      answer:
        'Each further loss multiplies the probability by 0.44, which makes a straight line on this logarithmic axis. When late packets are dropped instead of served, the mean loss run falls from 9 packets to 1.8, because a dropped packet delays no other packet.',
    },
    {
      figure: 'table-6',
      plot: 1,
      prompt:
        'We return to the first queue: it has slots and Poisson arrivals at load 0.8, and it sends its late packets. Move the deadline to the shortest one that loses at most {target} of the packets.',
      question: {
        kind: 'goal',
        asks: { output: 'lossProbability' },
        search: { vary: 'deadline', goal: 'least-below', target: 0.02 },
        showChart: true,
        given: [],
      },
      answer:
        'From a deadline of 3 slots to one of 10, the loss becomes 20 times smaller. Each extra slot multiplies it by about 0.65. The binomial curve is for arrivals that vary less, and it falls faster.',
    },
    {
      figure: 'table-6',
      prompt:
        'In the same queue, a deadline of 10 slots instead of 3 makes the loss 20 times smaller. What does it do to the mean loss run, which the chart shows as the composite loss period?',
      question: {
        kind: 'choice',
        asks: {
          output: 'meanLossRun',
          set: { deadline: 10 },
          dividedBy: { output: 'meanLossRun' },
        },
        options: [
          { label: 'It falls to less than half.', below: 0.5 },
          { label: 'It becomes a little shorter.', below: 0.95 },
          { label: 'It stays the same.', below: 1.05 },
          { label: 'It becomes longer.' },
        ],
        given: [],
      },
      answer:
        'It stays at 6.4 packets. A run lasts until the queue is back below the deadline, and that takes equally long from a high deadline as from a low one. A longer deadline makes losses rarer, but their runs stay as long.',
    },
  ],
  practice: [
    {
      model: 'overflow-continuous',
      output: 'meanLossRun',
      vary: 'load',
      prompt:
        'This queue has no deadline. It has {capacity} places, and loses a packet that finds them all taken. The load is ρ = {load}. After a loss, the next packet arrives before a place is free with probability ρ/(1 + ρ). What is the mean loss run?',
      question: {
        kind: 'number',
        asks: { output: 'meanLossRun' },
        draw: { load: { from: 0.5, to: 0.95, step: 0.05 }, capacity: { from: 4, to: 12, step: 1 } },
        given: [],
      },
      answer:
        'A loss ends its run with probability 1/(1 + ρ), so the mean run is 1 + {load} = {answer}. The number of places changes how often a run starts, but not how long it is.',
    },
    {
      model: 'deadline-continuous',
      output: 'lossProbability',
      vary: 'deadline',
      prompt:
        'A queue without slots sends its late packets. With load ρ and deadline h, a packet is late with probability ρ × exp(−(1 − ρ)h). The load is {load}. What is the shortest deadline at which at most {target} are late?',
      question: {
        kind: 'number',
        asks: { output: 'lossProbability' },
        search: { vary: 'deadline', goal: 'least-below', target: 0.05 },
        draw: { load: { from: 0.4, to: 0.8, step: 0.02 } },
        given: [],
      },
      answer: 'Solve the formula for the deadline: h = ln({load}/0.05)/(1 − {load}).',
    },
    {
      model: 'deadline-discrete',
      set: { batch: { kind: 'poisson' } },
      output: 'meanLossRun',
      vary: 'load',
      view: { from: 0.5, to: 0.92 },
      prompt:
        'A queue with slots sends its late packets. Its load is {load}, and its deadline is {deadline} slots. Which change gives the shortest loss runs?',
      question: {
        kind: 'choice',
        pick: 'lowest',
        options: [
          { label: 'Make the load a tenth lower', asks: { output: 'meanLossRun', times: { load: 0.9 } } },
          { label: 'Double the deadline', asks: { output: 'meanLossRun', times: { deadline: 2 } } },
          { label: 'Halve the deadline', asks: { output: 'meanLossRun', times: { deadline: 0.5 } } },
        ],
        draw: { load: { from: 0.6, to: 0.9, step: 0.05 }, deadline: { from: 4, to: 10, step: 2 } },
        given: [],
      },
      answer:
        'Before any change the mean run is {meanLossRun}, and the deadline hardly changes it. At a lower load the queue shrinks faster, so the runs are shorter.',
    },
  ],
  summary: [
    'A queue loses packets in runs, because the queue that caused one loss is usually still there for the next packet.',
    'Independent losses with the same loss probability would make much shorter runs.',
    'If late packets are still sent, the runs grow quickly with the load. Dropping late packets makes the runs short.',
    'A longer deadline makes losses rarer, but it does not make their runs shorter.',
  ],
}
