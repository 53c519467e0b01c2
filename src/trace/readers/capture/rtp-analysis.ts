import { numberOf, wholeOf } from '../../input/quantities'
import { NOT_UNDERSTOOD, OTHER, REPLY, type Meaning } from '../../meaning'
import { newNumbers } from '../growing-array'
import { isAside, LONGEST_LINE } from '../log-lines'
import type { Format } from '../reading'
import { addSequence, ENDS, Rows } from '../sequence'
import { splitCells } from '../table/cells'

const FEWEST_CELLS = 6

/** The separator may differ from the title's, and one in a cell of text must not outvote it. */
function cellsOf(whole: string): string[] {
  const line = whole.slice(0, LONGEST_LINE).normalize('NFKC').trim()
  const splits = ['\t', ';', ',', '|'].map((separator) => splitCells(line, separator))
  const cells =
    splits.find(({ length }) => length >= FEWEST_CELLS) ??
    splits.find(({ length }) => length > 1) ??
    splits[0]!
  return cells.slice(0, cells.findLastIndex(Boolean) + 1)
}

/** Frame, sequence number, and four measures of which the first is the time since the packet before. */
function numbersOf(cells: string[]): number[] | undefined {
  const numbers = cells.slice(0, FEWEST_CELLS).map((cell, i) => (i < 2 ? wholeOf(cell) : numberOf(cell)))
  return numbers.length === FEWEST_CELLS && numbers[0]! < 1e9 && numbers[1]! <= 0xffff ? numbers : undefined
}

/** Wireshark's RTP analysis: a row for each packet that arrived, and a name line for each stream. */
export const rtpAnalysis: Format = {
  name: 'Wireshark RTP analysis',
  evidence(sample) {
    const lines = sample.map(cellsOf)
    const rows = lines.filter((cells) => numbersOf(cells)?.every(Number.isFinite))
    const preamble = lines.slice(0, lines.indexOf(rows[0]!)).flat().join(' ')
    if (rows.length < 2 || /rtt|latency|delay|lost|loss|ttl/i.test(preamble)) return 0
    // Under a translated heading or none, only the shape is left: a marker and a status end each row.
    const hasShape =
      rows.every((cells) => cells.length <= 8 && !/\d/.test(cells[6] ?? '')) &&
      rows.some(({ length }) => length === 8)
    return hasShape || /\b(?:Forward|Reverse)\b|Delta.*Jitter/i.test(preamble) ? rows.length : 0
  },
  open(reading, sample) {
    // Versions before 2.0 have RTP's time stamp in the third column.
    const hasDelta = !sample.slice(0, 20).some((line) => /Time ?stamp/i.test(line))
    const names = new Set<string>()
    let name = ''
    let rows = new Rows()
    let frames = newNumbers()
    const close = (): void => {
      if (rows.length === 0) return
      // Rows follow the sorting on the screen.
      rows.sort((a, b) => frames.get(a) - frames.get(b))
      rows.times.view().forEach((delta, row, times) => (times[row] = (times[row - 1] ?? 0) + delta))
      const wanted = name || `Stream ${names.size + 1}`
      const flow = reading.flow(names.has(wanted) ? `${wanted} (${names.size + 1})` : wanted)
      names.add(flow.name)
      addSequence(flow, rows, true)
      flow.note(ENDS)
      name = ''
      rows = new Rows()
      frames = newNumbers()
    }
    const read = (line: string): Meaning => {
      const cells = cellsOf(line)
      const numbers = numbersOf(cells)
      if (numbers) {
        frames.push(numbers[0]!)
        rows.add(numbers[1]!, hasDelta ? (numbers[2] || 0) / 1000 : NaN)
        return REPLY
      }
      // A line with an odd number of quotes is the rest of a cell that held a line break.
      if (cells.length === 0 || line.split('"').length % 2 === 0 || isAside(line.trim())) return OTHER
      const isHeading =
        cells.length >= FEWEST_CELLS && !cells.slice(0, 4).some((cell) => /^[\d.,]+$/.test(cell))
      const isName =
        /^(?:Forward|Reverse|Stream)|^[^\s,;]*[.:][^\s,;]*[.:]\d/.test(cells[0]!) ||
        (cells.length === 1 && line.trim().startsWith('"'))
      if (!isHeading && cells.length >= FEWEST_CELLS) reading.askAboutRow()
      if (!isHeading && !isName) return NOT_UNDERSTOOD
      close()
      if (!isHeading) name = cells.join(' ').slice(0, 80)
      return OTHER
    }
    return { read, finish: close }
  },
}
