/** Files that list the packets which arrived, or a digit for each packet. */
import { Flows, fromAnswers, MOST_PACKETS, tooManyPackets, unwrap, type Flow, type Reader } from './flow'

const WHOLE = /^\d{1,15}(?:[.,]0+)?$/
/** The fewest cells in a row of an RTP analysis. */
const RTP_CELLS = 6
const ENDS =
  'The file lists only packets that arrived, so losses before the first and after the last are not seen.'

/** The cells of one line of CSV, whose separator may differ from the title's. A separator within quotes becomes a space. */
function cellsOf(line: string): string[] {
  if (/^\d+$/.test(line)) return [line]
  const bare = line.replace(/"([^"]*)(?:"|$)/g, (_, quoted: string) => quoted.replace(/[\t;,|]/g, ' '))
  const present = ['\t', ';', ',', '|'].filter((candidate) => bare.includes(candidate))
  // A stray separator in a cell of text must not outvote the one that parts a full row.
  const separator = present.find((candidate) => bare.split(candidate, RTP_CELLS).length === RTP_CELLS)
  const cells = bare.split(separator ?? present[0] ?? / +/).map((cell) => cell.trim())
  return cells.slice(0, cells.findLastIndex(Boolean) + 1)
}

/** The frame and sequence number of a row of an RTP analysis. A spreadsheet may have grouped their digits. */
function rtpRow(cells: string[]): [frame: number, sequence: number] | undefined {
  if (cells.length < RTP_CELLS) return undefined
  const [frame, sequence] = cells
    .slice(0, 2)
    .map((cell) => cell.normalize('NFKC').replace(/[\s.,'’](?=\d{3}\b)/g, '')) as [string, string]
  return WHOLE.test(frame) && WHOLE.test(sequence) ? [parseInt(frame), parseInt(sequence)] : undefined
}

function fromSequence(numbers: number[]): Omit<Flow, 'name'> {
  const wraps = numbers.every((number) => number <= 0xffff)
  let [lowest, highest] = [numbers[0]!, numbers[0]!]
  const answers = numbers.map((number) => {
    const unwrapped = wraps ? unwrap(number, highest) : number
    lowest = Math.min(lowest, unwrapped)
    highest = Math.max(highest, unwrapped)
    return unwrapped
  })
  return { ...fromAnswers(answers, lowest, highest), notes: [ENDS] }
}

/** Sequence numbers mostly go up, by little; a column of delays or sizes does not. */
function looksLikeSequence(numbers: number[]): boolean {
  const steps = numbers
    .slice(1)
    .map((number, i) => unwrap(number, numbers[i]!) - numbers[i]!)
    .filter((step) => step !== 0)
  return (
    steps.filter((step) => step > 0).length > 0.6 * steps.length &&
    steps.filter((step) => step === 1).length > 0.1 * steps.length
  )
}

/** Wireshark's RTP analysis: frame number, sequence number and six more columns, with a name line for each stream. */
export const readRtpAnalysis: Reader = (lines, onLine) => {
  if (!lines.slice(0, 500).some((line) => rtpRow(cellsOf(line)))) return undefined
  const streams: { name: string; rows: [frame: number, sequence: number][] }[] = []
  const used = new Uint8Array(lines.length)
  let [name, isOpen] = ['', false]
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

/** One number per line, or a table with a column headed "seq" and perhaps one headed "ssrc", as from tshark. */
export const readSequenceColumn: Reader = (lines, onLine) => {
  const heading = lines
    .slice(0, 20)
    .map(cellsOf)
    .findLast((cells) => cells.length > 1 && cells.some((cell) => /seq/i.test(cell)))
  const [column = 0, streamColumn = -1] = [/seq/i, /ssrc/i].map((name) =>
    heading?.findIndex((cell) => name.test(cell)),
  )
  const streams = new Map<string, number[]>()
  const used = new Uint8Array(lines.length)
  lines.forEach((line, index) => {
    onLine(index)
    const cells = cellsOf(line)
    const ssrc = cells.length === 2 ? cells.findIndex((cell) => /^0x[\da-f]+$/i.test(cell)) : -1
    const text = ssrc >= 0 ? cells[1 - ssrc] : cells.length === 1 ? cells[0] : heading && cells[column]
    if (!WHOLE.test(text ?? '')) return
    const name = cells[ssrc >= 0 ? ssrc : streamColumn] ?? 'Sequence numbers'
    if (!streams.has(name)) streams.set(name, [])
    streams.get(name)!.push(parseInt(text!))
    used[index] = 1
  })
  if (![...streams.values()].some(looksLikeSequence) || !isMostlyUsed(lines, used)) return undefined
  const flows = new Flows()
  for (const [name, numbers] of streams) flows.add(name, fromSequence(numbers))
  return { format: 'a column of sequence numbers', flows: flows.all(), used }
}

/** A few title or prompt lines may surround the data, but stray numbers in other text are no trace. */
function isMostlyUsed(lines: string[], used: Uint8Array): boolean {
  const left = lines.filter((line, i) => !used[i] && /[^\s,;"]/.test(line)).length
  return left <= 5 || left <= lines.length / 10
}

/** Zeros and ones, in lines, in a row or in cells. 1 is taken as lost. */
export const readBinary: Reader = (lines, onLine) => {
  const used = new Uint8Array(lines.length)
  const digits: string[] = []
  for (const [index, line] of lines.entries()) {
    onLine(index)
    const bare = line.replace(/\.0+\b|[\s,;"'|[\]]/g, '')
    if (/^[01]+$/.test(bare)) {
      digits.push(bare)
      used[index] = 1
    } else if (/^\d+$/.test(bare)) return undefined
  }
  const all = digits.join('')
  if (all.length < 2 || !isMostlyUsed(lines, used)) return undefined
  if (all.length > MOST_PACKETS) tooManyPackets()
  const pattern = new Uint8Array(all.length).map((_, i) => Number(all[i] === '1'))
  return {
    format: '0/1 text',
    flows: [{ name: '0/1', pattern, duplicates: 0, notes: [] }],
    used,
    isBinary: true,
  }
}
