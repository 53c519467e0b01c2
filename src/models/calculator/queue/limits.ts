import { sum } from '../../../core/arrays'
import { formatNumber } from '../../../core/format'
import { issue } from '../../../schema/define'
import type { Limit } from '../../../schema/model'
import { isUnlimited, loadOf, type Queue } from './params'

export const limits: Limit<Queue>[] = [
  {
    text: 'A queue with no limit needs a load below 1.',
    check: (p) =>
      isUnlimited(p) &&
      loadOf(p) >= 1 &&
      issue(
        'arrivalRate',
        `A queue with no limit needs a load below 1, or it grows without end; the load would be ${formatNumber(loadOf(p), 4)}. Lower the arrivals, serve faster, add servers or limit the buffer.`,
      ),
  },
  {
    text: 'The weights of the sizes must not all be 0.',
    check: ({ service }) =>
      service.kind === 'sizes' &&
      sum(service.weights) === 0 &&
      issue('service.weights', 'Weights must not all be 0.'),
  },
]
