/** What the readers of tables and columns share. */
import { fromAnswers, unusedLines, unwrap, type Flow } from './flow'

export const WHOLE = /^\d{1,15}(?:[.,]0+)?$/
/** The fewest cells in a row of an RTP analysis. */
export const RTP_CELLS = 6
/** A row of Wireshark's packet list, or of tshark's usual output. */
export const LISTED = /SSRC=(0x[\da-f]+)[,;]? +Seq=(\d+)/i
const ENDS =
  'The file lists only packets that arrived, so losses before the first and after the last are not seen.'

/** The cells of one line of CSV, whose separator may differ from the title's. A separator within quotes becomes a space. */
export function cellsOf(line: string): string[] {
  if (/^\d+$/.test(line)) return [line]
  const bare = line.replace(/"([^"]*)(?:"|$)/g, (_, quoted: string) => quoted.replace(/[\t;,|]/g, ' '))
  const present = ['\t', ';', ',', '|'].filter((candidate) => bare.includes(candidate))
  // A stray separator in a cell of text must not outvote the one that parts a full row.
  const separator = present.find((candidate) => bare.split(candidate, RTP_CELLS).length === RTP_CELLS)
  const cells = bare.split(separator ?? present[0] ?? / +/).map((cell) => cell.trim())
  return cells.slice(0, cells.findLastIndex(Boolean) + 1)
}

/** @param fates 1 for each row that stands for a lost packet */
export function fromSequence(numbers: number[], fates: number[] = []): Omit<Flow, 'name'> {
  const wraps = numbers.every((number) => number <= 0xffff)
  let lowest = numbers[0]!
  let highest = numbers[0]!
  const answers = numbers.map((number) => {
    const unwrapped = wraps ? unwrap(number, highest) : number
    lowest = Math.min(lowest, unwrapped)
    highest = Math.max(highest, unwrapped)
    return unwrapped
  })
  return {
    ...fromAnswers(
      answers.filter((_, row) => !fates[row]),
      lowest,
      highest,
    ),
    notes: [ENDS],
  }
}

/** Sequence numbers mostly go up, by little; a column of delays or sizes does not. */
export function looksLikeSequence(numbers: number[]): boolean {
  const steps = numbers
    .slice(1)
    .map((number, i) => unwrap(number, numbers[i]!) - numbers[i]!)
    .filter((step) => step !== 0)
  return (
    steps.filter((step) => step > 0).length > 0.6 * steps.length &&
    steps.filter((step) => step === 1).length > 0.1 * steps.length
  )
}

export function headingOf(lines: string[]): string[] | undefined {
  return lines
    .slice(0, 20)
    .map(cellsOf)
    .findLast(
      (cells) =>
        cells.length > 1 &&
        cells.some((cell) => /seq/i.test(cell)) &&
        !cells.some((cell) => WHOLE.test(cell)),
    )
}

/** A few title or prompt lines may surround the data, but stray numbers in other text are no trace. */
export function isMostlyUsed(lines: string[], used: Uint8Array): boolean {
  const left = unusedLines(lines, used).length
  return left <= 5 || left <= lines.length / 10
}
