import { sum } from '../../../core/arrays'
import { formatNumber } from '../../../core/format'
import { bisect } from '../../../core/roots'
import { issue } from '../../../schema/define'
import type { IssueOf, Limit } from '../../../schema/model'
import { isUnlimited, loadOf, type Queue } from './params'
import { scaledQueueOf } from './rates'
import { largestRatesOf } from './tick-cut'
import { phasesOf, planOf, shareOfLimit } from './work'

/** From so many ticks in a service, it is they that make a queue costly. */
const MANY_TICKS = 500

const isAffordable = (p: Queue): boolean => shareOfLimit(planOf(scaledQueueOf(p)).stationary) <= 1

/** What makes each waiting place costly, and how to lower it. */
function remedyFor(p: Queue): { path: 'traffic' | 'cross' | 'service'; advice: string } {
  const queue = scaledQueueOf(p)
  const { ticks } = planOf(queue)
  if (ticks && ticks.count > MANY_TICKS && p.service.kind !== 'erlang') {
    const packets = largestRatesOf(queue.flow).packets + largestRatesOf(queue.cross).packets
    const longest = p.service.kind === 'sizes' ? 'the longest service time' : 'one service time'
    const cause =
      ticks.rate > 2 * packets
        ? `The sources switch on and off too often during ${longest}. Lengthen the on and off times`
        : `Too many packets can arrive during ${longest}. Lower the load or make the arrivals less bursty`
    return { path: 'service', advice: `${cause}, or use exponential service.` }
  }
  const parts = [
    p.traffic.kind === 'onOff' && 'sources',
    phasesOf(queue.cross) > 1 && 'sources of cross traffic',
    p.traffic.kind === 'erlang' && 'stages of the arrivals',
    p.service.kind === 'erlang' && 'stages of service',
    p.servers > p.waitingPlaces && 'servers',
  ].filter(Boolean)
  const remedies = [
    ...parts.map((part) => `fewer ${part}`),
    ...(p.service.kind === 'exponential' ? [] : ['exponential service']),
  ]
  const path = phasesOf(queue.cross) > phasesOf(queue.flow) ? 'cross' : 'traffic'
  return { path, advice: `Use ${remedies.join(', or ')}.` }
}

function checkWork(p: Queue): IssueOf<Queue> | false {
  if (isUnlimited(p) || isAffordable(p)) return false
  const { path, advice } = remedyFor(p)
  const fits = (places: number): boolean => isAffordable({ ...p, waitingPlaces: Math.floor(places) })
  const refusal = `This queue would take too long to solve. ${advice}`
  if (!fits(1)) return issue(path, refusal)
  const most = Math.floor(bisect((places) => !fits(places), 1, p.waitingPlaces, 20)) - 1
  return issue('waitingPlaces', `${refusal} Otherwise, lower the waiting places to ${formatNumber(most)}.`)
}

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
  {
    text: 'Solving must take at most a few seconds and about 200 MB. The work grows with the places, with the cube of the number of arrival phases, and, for fixed service or a mix of sizes, with the arrivals and switches that one service time can hold.',
    check: checkWork,
  },
]
