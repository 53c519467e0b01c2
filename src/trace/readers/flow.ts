import { refuse } from '../../scenario/error'

export const MOST_PACKETS = 10_000_000

/** One host or stream of a file: an entry per packet in sending order, 1 for lost. */
export interface Flow {
  name: string
  pattern: Uint8Array
  duplicates: number
  /** What the reader had to assume, or found amiss. */
  notes: string[]
}

/** What a reader made of a file. */
export interface Recognised {
  format: string
  flows: Flow[]
  /** The lines that it took in. The others are reported as ignored. */
  used: Uint8Array
  /** Whether 0 and 1 could be meant the other way round. */
  isBinary?: boolean
}

/** Returns undefined if the lines are not in its format. */
export type Reader = (lines: string[], onLine: (index: number) => void) => Recognised | undefined

/** The lines with text that a reader did not take in. */
export const unusedLines = (lines: string[], used: Uint8Array): string[] =>
  lines.filter((line, i) => !used[i] && /[^\s,;"]/.test(line))

export function tooManyPackets(): never {
  return refuse('trace', 'A trace must have at most 10,000,000 packets; these numbers span more.')
}

/** Takes 16-bit sequence numbers, which go from 65535 to 0, to the value nearest the highest so far. */
export function unwrap(number: number, highest: number): number {
  return number > 0xffff ? number : number + 0x10000 * Math.round((highest - number) / 0x10000)
}

/** Marks as lost every number from `first` to `last` that was never answered. */
export function fromAnswers(
  answers: number[],
  first: number,
  last: number,
): { pattern: Uint8Array; duplicates: number } {
  if (!(last - first < MOST_PACKETS)) tooManyPackets()
  const pattern = new Uint8Array(Math.max(0, last - first + 1)).fill(1)
  let duplicates = 0
  for (const number of answers) {
    if (pattern[number - first] === 0) duplicates++
    pattern[number - first] = 0
  }
  return { pattern, duplicates }
}

/** Gathers the runs of a file by host: loggers append many runs to one file. */
export class Flows {
  private readonly runs = new Map<string, Omit<Flow, 'name'>[]>()
  private packets = 0

  add(name: string, run: Omit<Flow, 'name'>): void {
    if (run.pattern.length === 0) return
    if ((this.packets += run.pattern.length) > MOST_PACKETS) tooManyPackets()
    if (!this.runs.has(name)) this.runs.set(name, [])
    this.runs.get(name)!.push(run)
  }

  all(): Flow[] {
    return [...this.runs].map(([name, runs]) => {
      const pattern = new Uint8Array(runs.reduce((total, run) => total + run.pattern.length, 0))
      let offset = 0
      for (const run of runs) {
        pattern.set(run.pattern, offset)
        offset += run.pattern.length
      }
      const joined =
        runs.length > 1
          ? [
              `${runs.length} separate measurements are joined in the order of the file; the pauses between them are not seen.`,
            ]
          : []
      const notes = [...new Set(runs.flatMap((run) => run.notes))].slice(0, 5)
      return {
        name,
        pattern,
        duplicates: runs.reduce((total, run) => total + run.duplicates, 0),
        notes: [...joined, ...notes],
      }
    })
  }
}

const TIME_STAMP =
  /^(?:\[\d+\.\d+\]|.{0,40}?(?<![\da-f:])\d{1,2}:\d\d:\d\d(?![\da-f]|:\w)(?:[.,]\d+)?(?: ?[AP]M)?(?:Z|[+-]\d\d:?\d\d)?(?:(?: [A-Z]{2,5})? \d{4})?\]?)[\s,:|>-]*/

/** A line without the time that a logger or `-D` put in front of it. */
export const withoutTime = (line: string): string => line.replace(TIME_STAMP, '')
