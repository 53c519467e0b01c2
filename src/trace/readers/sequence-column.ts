import { refuse } from '../../scenario/error'
import { Flows, unwrap, type Reader } from './flow'
import { cellsOf, fromSequence, headingOf, isMostlyUsed, LISTED, looksLikeSequence, WHOLE } from './tables'

/** The headings under which a table with a row for every packet tells its fate, and the cells that mean a loss. */
const FATES: [heading: RegExp, loss: RegExp][] = [
  [/lost|loss|drop|timeout/i, /^(?:1(?:[.,]0+)?|true.*|y|yes|lost)$/i],
  [/^(?:is.?)?(?:received|success|replied|ok)$/i, /^(?:0(?:[.,]0+)?|false|n|no)$/i],
  [/status|result/i, /lost|loss|time.{0,2}out|unreach|fail/i],
  [/rtt|delay|latency/i, /^(?!<? ?\d)/],
]

function isInterleaved(numbers: number[]): boolean {
  const falls = numbers.filter(
    (number, i) => i > 0 && unwrap(number, numbers[i - 1]!) < numbers[i - 1]! - 100,
  )
  return falls.length > 1 + numbers.length / 100
}

/** One number per line, or a table with a column headed "seq" and perhaps one headed "ssrc", as from tshark. */
export const readSequenceColumn: Reader = (lines, onLine) => {
  const heading = headingOf(lines)
  const columnOf = (name: RegExp): number => heading?.findIndex((cell) => name.test(cell)) ?? -1
  const column = columnOf(/seq/i)
  const streamColumn = columnOf(/ssrc/i)
  const fate = FATES.map(([name, loss]) => ({ at: columnOf(name), loss })).find(({ at }) => at >= 0)
  const streams = new Map<string, { numbers: number[]; fates: number[] }>()
  const used = new Uint8Array(lines.length)
  let isPacketList = false
  lines.forEach((line, index) => {
    onLine(index)
    const listed = LISTED.exec(line)?.slice(1)
    const cells = listed ?? cellsOf(line)
    const ssrc = cells.length === 2 ? cells.findIndex((cell) => /^0x[\da-f]+$/i.test(cell)) : -1
    const text = ssrc >= 0 ? cells[1 - ssrc] : cells.length === 1 ? cells[0] : cells[column]
    if (!WHOLE.test(text ?? '')) return
    const name = cells[ssrc >= 0 ? ssrc : streamColumn] ?? 'Sequence numbers'
    if (!streams.has(name)) streams.set(name, { numbers: [], fates: [] })
    streams.get(name)!.numbers.push(parseInt(text!))
    if (fate) streams.get(name)!.fates.push(Number(fate.loss.test(cells[fate.at] ?? '')))
    isPacketList ||= listed !== undefined
    used[index] = 1
  })
  const sequences = [...streams.values()].map(({ numbers }) => numbers)
  if (!sequences.some(looksLikeSequence) || !(isPacketList || isMostlyUsed(lines, used))) return undefined
  if (sequences.some(isInterleaved))
    refuse(
      'trace',
      'These sequence numbers mix several streams. Export each with its stream: tshark -r FILE -Y rtp -T fields -e rtp.ssrc -e rtp.seq',
    )
  const flows = new Flows()
  for (const [name, { numbers, fates }] of streams) {
    const all = fromSequence(numbers)
    // Beside gaps, a column headed "lost" would count them, and say nothing of its own row.
    const listsAll = fate && all.duplicates === 0 && !all.pattern.includes(1)
    const notes = listsAll ? [`Losses are read from the column “${heading![fate.at]!.slice(0, 40)}”.`] : []
    flows.add(name, listsAll ? { ...fromSequence(numbers, fates), notes } : all)
  }
  return { format: 'a column of sequence numbers', flows: flows.all(), used }
}
