import { plural } from '../../core/format'
import { LOST, UNDECIDED } from '../flow'
import { FAILED, LOSS, OTHER, type Meaning } from '../meaning'
import type { FlowBuilder } from './flow-builder'
import { noPackets, type Reading } from './reading'

/**
 * Pings that failed before they sent anything, for want of a route or an address. In a loop of single pings each is
 * that round's loss; elsewhere the number of packets that it stands for is unknown, and none is counted.
 */
export class Rounds {
  private readonly failures = new Map<FlowBuilder, number>()
  /** Which host follows which, for a loop over several and a message that names none. */
  private readonly successors = new Map<FlowBuilder | undefined, FlowBuilder>()
  private last: FlowBuilder | undefined

  constructor(private readonly reading: Reading) {}

  start(flow: FlowBuilder): void {
    this.successors.set(this.last, flow)
    this.last = flow
  }

  /** The flow that a failure belongs to. */
  flowOf(host: string | undefined): FlowBuilder {
    if (host !== undefined) return this.reading.flow(host)
    const expected = this.last && this.successors.get(this.last)
    return expected ?? this.reading.flow()
  }

  fail(flow: FlowBuilder, time: number): Meaning {
    this.last = flow
    this.failures.set(flow, (this.failures.get(flow) ?? 0) + 1)
    flow.begin()
    flow.add(UNDECIDED, NaN, time)
    flow.begin()
    return FAILED
  }

  finish(): void {
    if (this.failures.size === 0) return
    const { flows, meanings } = this.reading
    const total = (of: (flow: FlowBuilder) => number): number =>
      flows.reduce((sum, flow) => sum + of(flow), 0)
    const rounds = total((flow) => flow.measurements)
    const failed = total((flow) => this.failures.get(flow) ?? 0)
    const packets = total((flow) =>
      flow.fates.view(0, flow.length).reduce((n, fate) => n + Number(fate !== UNDECIDED), 0),
    )
    if (packets === 0)
      noPackets(
        'There is no per-packet information, because ping could not start: there was no route, or the name was not found.',
      )
    const isLoop = packets === rounds - failed && rounds > 2
    for (const [flow, count] of this.failures) {
      flow.note(
        `${plural(count, 'time')}, ping could not start or stopped with an error. This happens when there is no route or the name is not found. ${isLoop ? 'Each counts as a lost packet.' : 'It sent nothing, so nothing is counted.'}`,
      )
      if (isLoop) flow.fates.replace(UNDECIDED, LOST)
    }
    meanings.replace(FAILED, isLoop ? LOSS : OTHER)
  }
}
