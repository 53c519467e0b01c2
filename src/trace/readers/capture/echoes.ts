import { formatNumber } from '../../../core/format'
import { ARRIVED, LOST } from '../../flow'
import { checkLimit } from '../../limits'
import { OTHER } from '../../meaning'
import { SEQUENCE_SPACE, type FlowBuilder } from '../flow-builder'
import { newNumbers } from '../growing-array'
import type { Reading } from '../reading'
import { addSequence, ENDS, Rows } from '../sequence'

/** A reply is looked for among at least this many of the latest requests. */
const REMEMBERED = 65_536
/** The same request within this many seconds was captured on two interfaces. */
const SAME_REQUEST = 0.1

export interface Echo {
  isRequest: boolean
  /** Who pings, and who is pinged. */
  client: string
  target: string
  id: number
  number: number
  time: number
}

class Conversation {
  readonly requests = new Rows()
  readonly ids = newNumbers()
  readonly lines = newNumbers()
  /** Used only if no request was captured. */
  readonly replies = new Rows()
  duplicates = 0
  reordered = 0
  highestAnswered = -1

  constructor(
    readonly index: number,
    readonly client: string,
    readonly target: string,
  ) {}
}

/** Matches the ICMP echo requests and replies of a capture or a packet list. */
export class Echoes {
  private readonly conversations = new Map<string, Conversation>()
  private recent = new Map<number, number>()
  private older = new Map<number, number>()
  private count = 0

  constructor(private readonly reading: Reading) {}

  /** @param isAnswered whether the row of a request says that it has a reply */
  add({ isRequest, client, target, id, number, time }: Echo, isAnswered = false): void {
    checkLimit('packets', ++this.count / 2)
    const conversation = this.conversation(client, target)
    const { requests } = conversation
    const key = (conversation.index * SEQUENCE_SPACE + id) * SEQUENCE_SPACE + number
    const row = this.recent.get(key) ?? this.older.get(key)
    if (isRequest) {
      if (
        row !== undefined &&
        !(time - requests.times.get(row) > SAME_REQUEST) &&
        requests.length - row < 100
      )
        return
      if (this.recent.size === REMEMBERED) [this.older, this.recent] = [this.recent, new Map()]
      this.recent.set(key, requests.length)
      conversation.ids.push(id)
      conversation.lines.push(this.reading.line)
      requests.add(number, time, isAnswered ? ARRIVED : LOST)
    } else if (row === undefined) {
      if (requests.length === 0) conversation.replies.add(number, time)
    } else if (requests.delays.get(row) >= 0) conversation.duplicates++
    else {
      requests.fates.set(row, ARRIVED)
      requests.delays.set(row, Math.max(0, Math.round(1e6 * (time - requests.times.get(row))) / 1000))
      if (row < conversation.highestAnswered) conversation.reordered++
      else conversation.highestAnswered = row
      if (this.reading.meanings.length > 0) this.reading.meanings.set(conversation.lines.get(row), OTHER)
    }
  }

  finish(): void {
    const all = [...this.conversations.values()]
    for (const conversation of all) {
      const { client, target, requests, replies } = conversation
      const name = all.some((other) => other !== conversation && other.target === target)
        ? `${target} from ${client}`
        : target
      if (requests.length === 0) {
        addSequence(this.reading.flow(name), replies, false)
        this.reading.flow(name).note(ENDS)
        continue
      }
      const sharesNumbers = all.some(
        (other) =>
          other !== conversation && other.client === client && other.ids.get(0) === conversation.ids.get(0),
      )
      this.addRequests(name, conversation, sharesNumbers)
    }
  }

  private conversation(client: string, target: string): Conversation {
    const key = `${client} ${target}`
    if (!this.conversations.has(key)) {
      checkLimit('flows', this.conversations.size + 1)
      this.conversations.set(key, new Conversation(this.conversations.size, client, target))
    }
    return this.conversations.get(key)!
  }

  /** @param sharesNumbers whether pings to other hosts count on the same numbers, as they do on Windows */
  private addRequests(
    name: string,
    { requests, ids, duplicates, reordered }: Conversation,
    sharesNumbers: boolean,
  ): void {
    const fates = requests.fates.view()
    // At the host that is pinged, every request is answered at once, and a lost one is missing.
    const isAtTarget =
      !sharesNumbers && !fates.includes(LOST) && requests.delays.view().every((delay) => delay < 1)
    const nameOf = overlaps(ids.view()) ? (id: number): string => `${name}, id ${id}` : (): string => name
    const latest = new Map<FlowBuilder, number>()
    let missing = 0
    for (let row = 0; row < requests.length; row++) {
      const flow = this.reading.flow(nameOf(ids.get(row)))
      const before = latest.get(flow) ?? -1
      const step =
        (requests.numbers.get(row) - requests.numbers.get(before) + SEQUENCE_SPACE) % SEQUENCE_SPACE
      const isLate = step > SEQUENCE_SPACE - 100 && requests.numbers.get(row) > 1
      if (ids.get(row) !== ids.get(before) || (!(step > 0 && step < SEQUENCE_SPACE / 2) && !isLate))
        flow.begin()
      else if (step > 1 && !isLate) {
        missing += step - 1
        if (isAtTarget) flow.send(flow.highest + step - 1)
      }
      if (isLate && isAtTarget)
        flow.answer(flow.highest + step - SEQUENCE_SPACE, NaN, requests.times.get(row))
      else flow.add(fates[row]!, requests.delays.get(row), requests.times.get(row))
      if (!isLate) latest.set(flow, row)
    }
    const [first] = latest.keys()
    first!.duplicates += duplicates
    first!.reordered += reordered
    for (const flow of latest.keys()) {
      if (missing > 0 && isAtTarget)
        flow.note(
          'The capture seems to be from the host that was pinged. Requests that never reached it count as lost.',
        )
      else if (missing > 0 && !sharesNumbers)
        flow.note(
          `Requests that are missing from the capture are not counted (${formatNumber(missing)} in all).`,
        )
      if (!fates.includes(ARRIVED))
        flow.note('No reply was captured. Check that the capture filter lets replies through.')
      else if (flow.fates.get(flow.length - 1) === LOST)
        flow.note('The last packet may not be lost: the capture may have ended before its reply.')
    }
  }
}

/** Whether several pings ran at the same time, each with its own id. */
function overlaps(ids: Float64Array): boolean {
  const recent: number[] = []
  for (let row = 0; row < ids.length; row++) {
    if (ids[row] === ids[row - 1]) continue
    if (recent.includes(ids[row]!)) return true
    if (recent.push(ids[row]!) > 8) recent.shift()
  }
  return false
}
