import { LOST } from '../flow'
import { withoutStamp } from '../input/clock'
import { LOSS, NOT_UNDERSTOOD, OTHER, REPLY, type Meaning } from '../meaning'
import type { FlowBuilder } from './flow-builder'
import { Stamps } from './log-lines'
import { noPackets, type Format, type Reading } from './reading'

/** A probe, a reply in microseconds, an address, a name or a label, each for one hop. */
const LINE = /^([xphdm]) (\d{1,3}) (\S+)(?: (\d+))?/
/** mtr's numbers go from here to 65535, and round again. */
const FIRST_NUMBER = 33_000

interface Hop {
  flow: FlowBuilder
  address?: string
}

/** The destination comes first. mtr probes a few hops past it, which answer from the same address. */
function arrange(reading: Reading, hops: Map<number, Hop>): void {
  const path = [...hops].sort(([a], [b]) => a - b)
  const end = path.findLast(([, { address }]) => address)?.[1].address
  const last = end ? path.findIndex(([, { address }]) => address === end) : path.length - 1
  for (const [index, { flow, address }] of path)
    flow.name = address ? `${address} (hop ${index + 1})` : `hop ${index + 1}`
  reading.flows = path.slice(0, last + 1).map(([, { flow }]) => flow)
  reading.flows.unshift(...reading.flows.splice(-1))
  if (path.length > last + 1 && path.slice(last + 1).every(([, { address }]) => !address))
    reading.notes.push(
      `Nothing answered after hop ${path[last]![0] + 1}, which may therefore not be the destination.`,
    )
  for (const flow of reading.flows.slice(1))
    flow.note('A router may limit how often it answers, so its losses need not be losses of the path.')
}

export const mtr: Format = {
  name: 'mtr --raw',
  evidence: (sample) => sample.filter((line) => /^[xp] \d+ \d+(?: \d+)?$/.test(withoutStamp(line))).length,
  open(reading) {
    const stamps = new Stamps(reading)
    const hops = new Map<number, Hop>()
    const probes = new Map<number, { hop: Hop; number: number; line: number }>()
    let latest = NaN
    const read = (text: string): Meaning => {
      const [, kind, index, value, sequence] = LINE.exec(text) ?? []
      if (!kind || ((kind === 'x' || kind === 'p') && !/^\d+$/.test(value!))) return NOT_UNDERSTOOD
      if (!hops.has(Number(index))) hops.set(Number(index), { flow: reading.flow(`hop ${Number(index)}`) })
      const hop = hops.get(Number(index))!
      if (kind === 'h') hop.address ??= value
      if (kind === 'x') {
        if (Number(value) === FIRST_NUMBER && latest < 65_000) {
          for (const { flow } of hops.values()) flow.begin()
          probes.clear()
        }
        latest = Number(value)
        hop.flow.add(LOST, NaN, stamps.take())
        probes.set(latest % 0x10000, { hop, number: hop.flow.highest, line: reading.line })
        return LOSS
      }
      if (kind !== 'p') return OTHER
      if (sequence === undefined)
        noPackets('This output of an old mtr does not list its probes, so losses leave no line.')
      // An excerpt may begin with the reply to a probe that it does not have.
      const probe = probes.get(Number(sequence))
      if (probe?.hop !== hop) return OTHER
      hop.flow.answer(probe.number, Number(value) / 1000)
      reading.meanings.set(probe.line, OTHER)
      return REPLY
    }
    return stamps.around({ read, finish: () => arrange(reading, hops) })
  },
}
