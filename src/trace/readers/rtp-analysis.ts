import { Flows, type Reader } from './flow'
import { cellsOf, fromSequence, headingOf, LISTED, looksLikeSequence, RTP_CELLS, WHOLE } from './tables'

/** The frame and sequence number of a row of an RTP analysis. A spreadsheet may have grouped their digits. */
function rtpRow(cells: string[]): [frame: number, sequence: number] | undefined {
  if (cells.length < RTP_CELLS) return undefined
  const [frame, sequence] = cells
    .slice(0, 2)
    .map((cell) => cell.normalize('NFKC').replace(/[\s.,'’](?=\d{3}\b)/g, '')) as [string, string]
  return WHOLE.test(frame) && WHOLE.test(sequence) ? [parseInt(frame), parseInt(sequence)] : undefined
}

/** Wireshark's RTP analysis: frame number, sequence number and six more columns, with a name line for each stream. */
export const readRtpAnalysis: Reader = (lines, onLine) => {
  if (!lines.slice(0, 500).some((line) => rtpRow(cellsOf(line)))) return undefined
  if (lines.slice(0, 500).some((line) => LISTED.test(line))) return undefined
  const heading = headingOf(lines) ?? []
  if (heading.length >= RTP_CELLS && !/seq/i.test(heading[1]!)) return undefined
  const streams: { name: string; rows: [frame: number, sequence: number][] }[] = []
  const used = new Uint8Array(lines.length)
  let name = ''
  let isOpen = false
  lines.forEach((line, index) => {
    onLine(index)
    const cells = cellsOf(line)
    const row = rtpRow(cells)
    if (row) {
      if (!isOpen) streams.push({ name: name || `Stream ${streams.length + 1}`, rows: [] })
      streams.at(-1)!.rows.push(row)
      ;[name, isOpen, used[index]] = ['', true, 1]
      // A line with an odd number of quotes is the rest of a cell that held a line break.
    } else if (cells.length > 0 && line.split('"').length % 2 === 1) {
      if (cells.length < RTP_CELLS || !/[\t;,]/.test(line)) name = cells.join(' ').slice(0, 80)
      used[index] = Number(cells.length >= RTP_CELLS || /^(Forward|Reverse|Stream)/.test(name))
      isOpen = false
    }
  })
  // Rows follow the sorting on the screen.
  const sequences = streams.map(({ rows }) =>
    rows.sort((a, b) => a[0] - b[0]).map(([, sequence]) => sequence),
  )
  if (!sequences.some(looksLikeSequence)) return undefined
  const flows = new Flows()
  const names = new Set<string>()
  streams.forEach((stream, i) => {
    flows.add(names.has(stream.name) ? `${stream.name} (${i + 1})` : stream.name, fromSequence(sequences[i]!))
    names.add(stream.name)
  })
  return { format: 'Wireshark RTP analysis', flows: flows.all(), used }
}
