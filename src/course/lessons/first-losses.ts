import type { CourseLesson } from '../course-lesson'

export const lesson: CourseLesson<never> = {
  steps: [
    {
      model: 'queue',
      output: 'lossProbability',
      vary: 'capacity',
      view: { units: { arrivalRate: '/s', serviceRate: '/s' } },
      prompt:
        'Packets arrive at {arrivalRate}, and the link sends {serviceRate}. The system holds at most K = {capacity} packets. What fraction is lost?',
      question: {
        kind: 'number',
        asks: { output: 'lossProbability' },
        draw: { arrivalRate: { from: 600, to: 900, step: 25 }, capacity: { from: 3, to: 8, step: 1 } },
        given: [],
      },
      answer: 'The load is {load}, and the buffer is full {fullProbability} of the time.',
    },
  ],
  practice: [],
  summary: [],
}
