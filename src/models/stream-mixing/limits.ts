import { formatNumber } from '../../core/format'
import { issue } from '../../schema/define'
import type { IssueOf, Limit } from '../../schema/model'
import { phasesOf, selfLossSystem, sourceCount, sourceRate, type Stream, type Streams } from './params'

const jointPhaseCount = (p: Streams): number =>
  p.streams.reduce((product, stream) => product * phasesOf(stream), 1)

function eachStream(
  text: string,
  key: keyof Stream,
  message: string,
  isBroken: (stream: Stream, p: Streams) => boolean,
): Limit<Streams> {
  return {
    text,
    check(p) {
      const index = p.streams.findIndex((stream) => isBroken(stream, p))
      return index >= 0 && issue(`streams.${index}.${key}`, `Stream ${index + 1}: ${message}`)
    },
  }
}

function checkSize(p: Streams, isSlotted: boolean): IssueOf<Streams> | false {
  const sources = sourceCount(p)
  if (sources > 100)
    return issue('streams', `Streams must have at most 100 sources in total; got ${sources}.`)
  if (jointPhaseCount(p) > 256) {
    return issue(
      'streams',
      `Streams must have at most 256 joint phases (add 1 to the number of sources of each bursty stream, and multiply these numbers); got ${formatNumber(jointPhaseCount(p))}.`,
    )
  }
  const phases = Math.max(
    jointPhaseCount(p),
    ...p.streams.map((stream) => jointPhaseCount(selfLossSystem(p, stream))),
  )
  const mostForMemory = 5e6 / phases ** 2
  // The time goes with the number of blocks in the chain: K, times min(N, K) in slotted time.
  const mostBlocks = 2e9 / phases ** 3
  const mostForTime = isSlotted ? Math.max(mostBlocks / sources, Math.sqrt(mostBlocks)) : mostBlocks
  const most = Math.floor(Math.min(mostForMemory, mostForTime))
  return (
    p.capacity > most &&
    issue(
      'capacity',
      `Capacity must be at most ${most} with these streams (${phases} phases), or solving would take too long; got ${p.capacity}.`,
    )
  )
}

export function streamLimits(isSlotted: boolean): Limit<Streams>[] {
  const differ = (stream: Stream): boolean => stream.arrivalRate1 !== stream.arrivalRate2
  const bothAre = (stream: Stream, rate: number): boolean =>
    stream.switchRate12 === rate && stream.switchRate21 === rate
  const slotted = [
    eachStream(
      'A source with two different rates must not switch in every slot.',
      'switchRate21',
      'a switch probability must be below 1 when the two rates differ, or the result depends on the starting state.',
      (stream) => differ(stream) && bothAre(stream, 1),
    ),
    eachStream(
      'With service probability 1, no source may send in every slot.',
      'arrivalRate1',
      'the mean rate must be below 1 when the service probability is 1, or the result depends on the starting state.',
      (stream, p) => p.serviceRate === 1 && sourceRate(stream) === 1,
    ),
  ]
  return [
    eachStream(
      'A source with two different rates must have a switch rate above 0.',
      'switchRate12',
      'a switch rate must be above 0 when the two rates differ, or the result depends on the starting state.',
      (stream) => differ(stream) && bothAre(stream, 0),
    ),
    eachStream(
      'Every source must have a mean rate above 10⁻¹⁰⁰.',
      'arrivalRate2',
      'the mean rate must be above 0 (more exactly, above 10⁻¹⁰⁰ for each source).',
      (stream) => !(sourceRate(stream) > 1e-100),
    ),
    ...(isSlotted ? slotted : []),
    {
      text: `With N sources, M joint phases and capacity K: N ≤ 100, M ≤ 256, K·M² ≤ 5 × 10⁶ and K·${isSlotted ? 'min(N, K)·' : ''}M³ ≤ 2 × 10⁹. M is the product of (sources + 1) for all bursty streams. If a stream is bursty, the limits on K must also hold with M = N + 1, for its self-loss.`,
      check: (p) => checkSize(p, isSlotted),
    },
  ]
}
