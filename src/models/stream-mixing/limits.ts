import { formatNumber } from '../../core/format'
import { issue } from '../../schema/define'
import type { Limit } from '../../schema/model'
import type { Issue } from '../../schema/parameters'
import { amongItsOwn, phasesOf, sourceCount, sourceRate, type Stream, type Streams } from './params'

const jointPhases = (p: Streams): number =>
  p.streams.reduce((product, stream) => product * phasesOf(stream), 1)

function eachStream(
  text: string,
  key: keyof Stream,
  fault: string,
  breaks: (stream: Stream, p: Streams) => boolean,
): Limit<Streams> {
  return {
    text,
    check(p) {
      const index = p.streams.findIndex((stream) => breaks(stream, p))
      return index >= 0 && issue(`streams.${index}.${key}`, `Stream ${index + 1}: ${fault}`)
    },
  }
}

function checkSize(p: Streams, isSlotted: boolean): Issue | false {
  const sources = sourceCount(p)
  if (sources > 100) return issue('streams', `Streams must have at most 100 sources in all; got ${sources}.`)
  if (jointPhases(p) > 256) {
    return issue(
      'streams',
      `Streams must have at most 256 joint phases (the product of sources + 1 over the bursty streams); got ${formatNumber(jointPhases(p))}.`,
    )
  }
  const phases = Math.max(jointPhases(p), ...p.streams.map((stream) => jointPhases(amongItsOwn(p, stream))))
  const work = 2e9 / phases ** 3
  const most = Math.floor(
    Math.min(5e6 / phases ** 2, isSlotted ? Math.max(work / sources, Math.sqrt(work)) : work),
  )
  return (
    p.capacity > most &&
    issue(
      'capacity',
      `Capacity must be at most ${most} with these streams (${phases} phases), to keep the work in bounds; got ${p.capacity}.`,
    )
  )
}

export function streamLimits(isSlotted: boolean): Limit<Streams>[] {
  const differ = (stream: Stream): boolean => stream.arrivalRate1 !== stream.arrivalRate2
  const bothAre = (stream: Stream, rate: number): boolean =>
    stream.switchRate12 === rate && stream.switchRate21 === rate
  const slotted = [
    eachStream(
      'A source with two different rates does not switch in every slot.',
      'switchRate21',
      'a switch probability must be below 1 when the two rates differ, or the result depends on the start.',
      (stream) => differ(stream) && bothAre(stream, 1),
    ),
    eachStream(
      'With service probability 1, no source sends in every slot.',
      'arrivalRate1',
      'the mean rate must be below 1 when the service probability is 1, or the result depends on the start.',
      (stream, p) => p.serviceRate === 1 && sourceRate(stream) === 1,
    ),
  ]
  return [
    eachStream(
      'A source with two different rates can switch.',
      'switchRate12',
      'a switch rate must be above 0 when the two rates differ, or the chain is reducible.',
      (stream) => differ(stream) && bothAre(stream, 0),
    ),
    eachStream(
      'Every stream has a mean rate above 0.',
      'arrivalRate2',
      'the mean rate must be above 0.',
      (stream) => !(sourceRate(stream) > 1e-100),
    ),
    ...(isSlotted ? slotted : []),
    {
      text: `With N sources, M joint phases and capacity K: N ≤ 100, M ≤ 256, K·M² ≤ 5 × 10⁶ and K·${isSlotted ? 'min(N, K)·' : ''}M³ ≤ 2 × 10⁹, also for each self-loss chain (N + 1 phases).`,
      check: (p) => checkSize(p, isSlotted),
    },
  ]
}
