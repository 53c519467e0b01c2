/** From a file that has been read to the one pattern of losses that is analysed. */
import { formatNumber } from '../core/format'
import { quote, refuse } from '../scenario/error'
import { ARRIVED, LOST, LOST_DOWN, LOST_UP, without, type Flow } from './flow'
import type { TraceOptions } from './options'
import type { Trace } from './readers/read'
import type { Question } from './readers/reading'

export interface Directions {
  up: number
  down: number
  unknown: number
}

export interface Selection extends Flow {
  /** 1 for each packet that counts as lost, and for each that never arrived at all. */
  pattern: Uint8Array
  unanswered: Uint8Array
  directions?: Directions
}

function remedyOf({ option }: Question): string {
  if (option === 'trustLines')
    return 'To use the lines that were understood all the same, set the option trustLines (--trust-lines).'
  if (option === 'lostValues')
    return 'List the values that mean a loss in the option lostValues (--lost-values).'
  const role = option.replace('columns.', '')
  return `Name the ${role} column${role === 'fate' ? '' : ', or none,'} in the option ${option} (--${role}-column).`
}

function flowOf({ flows }: Trace, wanted: string | number): Flow {
  const names = flows.slice(0, 20).map(({ name }) => quote(name))
  return (
    (typeof wanted === 'number' ? flows[wanted - 1] : flows.find(({ name }) => name === wanted)) ??
    refuse(
      'flow',
      `Flow must be a number from 1 to ${flows.length}, or one of ${names.join(', ')}; got ${quote(wanted)}.`,
    )
  )
}

function directionsOf({ fates }: Flow): Directions | undefined {
  const count = (wanted: number): number => fates.reduce((total, fate) => total + Number(fate === wanted), 0)
  return fates.some((fate) => fate > LOST)
    ? { up: count(LOST_UP), down: count(LOST_DOWN), unknown: count(LOST) }
    : undefined
}

/** A packet that was lost on the way out had no way back, and one that was lost on the way back reached the server. */
function oneWay(flow: Flow, direction: 'up' | 'down'): Flow {
  const known = without(flow, (fate) => fate === LOST || (direction === 'down' && fate === LOST_UP))
  return {
    ...known,
    fates: known.fates.map((fate) => (direction === 'up' && fate === LOST_DOWN ? ARRIVED : fate)),
    notes: [
      ...flow.notes,
      `Only the way ${direction === 'up' ? 'to' : 'back from'} the server is analysed. Losses in an unknown direction are left out, and delays are still those of the round trip.`,
    ],
  }
}

export function select(trace: Trace, { flow: wanted = 1, direction, maxDelay }: TraceOptions): Selection {
  const { question } = trace
  if (question) refuse(question.option, `${question.cause} ${remedyOf(question)}`)
  const whole = flowOf(trace, wanted)
  const directions = directionsOf(whole)
  if (direction && !directions && (!trace.format.startsWith('irtt JSON') || whole.fates.includes(LOST)))
    refuse(
      'direction',
      'This trace does not say in which direction its packets were lost. The JSON of irtt does.',
    )
  const flow = direction ? oneWay(whole, direction) : whole
  if (flow.fates.length === 0) refuse('direction', 'No packet reached the server, so none had a way back.')
  const { delays } = flow
  const unanswered = flow.fates.map((fate) => Number(fate !== ARRIVED))
  const selection = {
    ...flow,
    pattern: unanswered,
    unanswered,
    directions: direction ? undefined : directions,
  }
  if (maxDelay === undefined) return selection
  if (!delays && unanswered.includes(0))
    refuse('maxDelay', 'This trace has no delays, so none can be too long.')
  return {
    ...selection,
    pattern: unanswered.map((isLost, i) => isLost || Number(delays![i]! > maxDelay)),
    notes: [...flow.notes, `A reply that took more than ${formatNumber(maxDelay, 6)} ms counts as lost.`],
  }
}
