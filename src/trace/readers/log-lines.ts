/** What the readers of logs share: time stamps, remarks and addresses. */
import { plural } from '../../core/format'
import { findStamp, isDate, withoutStamp } from '../input/clock'
import { NOT_UNDERSTOOD, OTHER, type Meaning } from '../meaning'
import type { LineReader, Reading } from './reading'
import { saysLost } from './words'

/** Longer lines can only be rows of digits or of fping's times, so the other patterns never meet more. */
export const LONGEST_LINE = 400

export const ADDRESS =
  /\b\d{1,3}(?:\.\d{1,3}){3}\b|(?<![\w:])(?:(?:[\da-f]{1,4}:){7}[\da-f]{1,4}|(?:[\da-f]{1,4}(?::[\da-f]{1,4}){0,6})?::(?:[\da-f]{1,4}(?::[\da-f]{1,4}){0,6})?)/i
const ADDRESSES = new RegExp(ADDRESS, 'gi')

export const addressesIn = (text: string): string[] => text.match(ADDRESSES) ?? []

const COMMENT = /^(?:#|\/\/|REM |```)/
/** Prompts, interruptions and rules. */
const FURNITURE =
  /^(?:(?:PS )?[A-Z]:\\|PS \/|\$ |(?:\[[^\]]+\] ?|[\w@.:~/()-]+ ?)[$#%>](?: |$|ping)|<\S+>|\^C|(?:Control|Ctrl|STRG)-\w+$|[^\p{L}\d]*$)/u

export const isComment = (line: string): boolean => COMMENT.test(line)
export const isFurniture = (line: string): boolean => COMMENT.test(line) || FURNITURE.test(line)

/** What is left of a date line in any language once its time is gone, or a label such as "TIME:". */
const isRestOfDate = (text: string): boolean =>
  /^[^\p{L}]*(?:\p{L}+ ?:|\p{L}{2,3}\.?)?[^\p{L}]*$/u.test(text) ||
  (/\b20\d\d\b/.test(text) && text.split(/\s+/).length <= 6 && !text.includes('='))

/** A number alone may be a delay. */
export const isLoneNumber = (text: string): boolean => /^(?!20\d\d$)-?\d+(?:[.,]\d+)?(?: ?ms)?$/.test(text)

export interface LogReader extends Omit<LineReader, 'read'> {
  /** @param text the line without its time stamp */
  read(text: string): Meaning
}

/** The time stamp on the present line, or on a line of its own before it. */
export class Stamps {
  private time = NaN
  private isPrecise = false
  /** The stamps that had some text before the next stamp, and those that had none. */
  private readonly counts = { used: 0, unused: 0 }
  private isUsed = true

  constructor(private readonly reading: Reading) {}

  /** The time of sending, once. A reply is stamped when it arrives, `delay` milliseconds later. */
  take(delay = 0): number {
    const time = this.time - (this.isPrecise && delay > 0 ? delay / 1000 : 0)
    this.time = NaN
    return time
  }

  /** For a log in which a loss shows only by its own line. If each round has one stamp, a stamp alone is a round without output. */
  checkRounds(): void {
    const { used, unused } = this.counts
    const { packets } = this.reading
    // A loop may also print a stamp before and after each ping.
    if (unused > 0 && Math.abs(unused - used) > 1 && used >= 0.9 * packets && used <= packets + 1)
      this.reading.ask(
        'trustLines',
        `${plural(unused, 'time stamp')} in this loop ${unused === 1 ? 'has' : 'have'} no line from ping, which may have failed there. Its errors are saved only with "2>&1", and a filter may drop its timeouts.`,
      )
  }

  /** A reader that takes the stamps off before `reader` sees a line, and knows the lines that any log may have. */
  around(reader: LogReader, longest = LONGEST_LINE): LineReader {
    const { clock } = this.reading
    const read = (whole: string): Meaning => {
      const line = whole.slice(0, longest).trim()
      const stamp = findStamp(line.slice(0, LONGEST_LINE))
      const text = withoutStamp(line, stamp)
      if (stamp) {
        this.counts.unused += Number(!this.isUsed)
        this.isUsed = false
        this.time = clock.secondsOf(stamp)
        this.isPrecise = !Number.isInteger(this.time)
      } else if (line.length < 40 && isDate(line)) {
        clock.setDate(line)
        return OTHER
      }
      if (text === '') return OTHER
      const meaning = isComment(text) ? OTHER : reader.read(text)
      if (
        stamp &&
        (meaning === NOT_UNDERSTOOD || meaning === OTHER) &&
        isRestOfDate(text) &&
        isAside(text, true)
      )
        return OTHER
      this.counts.used += Number(!this.isUsed)
      this.isUsed = true
      return meaning === NOT_UNDERSTOOD && isAside(text, stamp !== null) ? OTHER : meaning
    }
    return { read, readRest: (part) => reader.readRest?.(part), finish: () => reader.finish() }
  }
}

/** Whether a line is plainly no packet. */
export function isAside(text: string, hadStamp = /\d:\d\d/.test(text)): boolean {
  const start = text.slice(0, LONGEST_LINE)
  return (
    isFurniture(start) ||
    ((hadStamp || /20\d\d/.test(start)) &&
      isRestOfDate(start) &&
      !isLoneNumber(start) &&
      saysLost(start) === undefined)
  )
}
