const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec']
export const DAY = 86_400
/** Smaller times are not seconds since 1970, and so have no date. */
export const EARLIEST_DATE = 1e8

const MONTH = `(?:${MONTHS.join('|')})[a-z]{0,6}`
const DATE = [
  String.raw`\d{4}[-/.]\d\d?[-/.]\d\d?`,
  String.raw`\d\d?[-/.]\d\d?[-/.](?:\d{4}|\d\d)`,
  String.raw`${MONTH} +\d\d?(?:,? \d{4})?`,
  String.raw`\d\d?[ -]${MONTH}(?:[ -]\d{4})?`,
].join('|')
const WEEKDAY = '(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6},? +)?'
const TIME = String.raw`(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+(?![.\d]))?))?(?![\d]|:\w)(?:\s?([ap])m\b)?`
const ZONE = String.raw`(z\b| ?[+-]\d\d:?\d\d\b)?(?: (?:utc|gmt|[ecmp][sd]t|[cew]es?t)\b)?`
const YEAR = String.raw`(?:(?: [a-z]{2,5}| [+-]\d\d)? ((?:19|20)\d\d)\b(?! bytes))?`
/** The look-behind keeps IPv6 and hardware addresses out. */
const STAMP = new RegExp(
  String.raw`(?<![\w.]|[\da-f:]:)${WEEKDAY}(?:(${DATE})(?:t|[ ,_-]{1,3}))?${TIME}${ZONE}${YEAR}`,
  'i',
)
const DATE_ALONE = new RegExp(`^${WEEKDAY}(${DATE})$`, 'i')
const EPOCH = /^\[?(1\d{9})(\d{3}|[.,]\d+(?![.\d]))?\b\]?/

export const isDate = (text: string): boolean => DATE_ALONE.test(text)

/** Where a time stamp is in a line. */
export const findStamp = (line: string): RegExpExecArray | null =>
  EPOCH.exec(line) ?? (/\d:\d\d/.test(line) ? STAMP.exec(line) : null)

export function withoutStamp(line: string, stamp = findStamp(line)): string {
  if (!stamp) return line
  const before = line.slice(0, stamp.index).replace(/^[\s["=*-]+$/, '')
  return (before + line.slice(stamp.index + stamp[0].length).replace(/^(?:[\s\]",;:|>]|-(?= ))+/, '')).trim()
}

/** Days since 1970. There are two readings of 01/02/2025. */
function readingsOf(date: string, year: string | undefined): number[] {
  const [a, b, c] = date.match(/\d+/g)!.map(Number) as [number, number?, number?]
  const month = MONTHS.findIndex((name) => date.toLowerCase().includes(name)) + 1
  const days = (y: number, m: number, d: number): number[] =>
    m > 12 ? [] : [Date.UTC(y < 100 ? 2000 + y : y, m - 1, d) / 1000 / DAY]
  if (month > 0) return days(b ?? Number(year ?? 1972), month, a)
  if (a > 31) return days(a, b!, c!)
  return date.includes('.') || a === b ? days(c!, b!, a) : [...days(c!, b!, a), ...days(c!, a, b!)]
}

/** Seconds from the start, or the time of day: in UTC, or in the unnamed zone in which it was written. */
export type ClockKind = 'elapsed' | 'utc' | 'written'

/** Turns the time stamps of one file into seconds. If their date is missing or ambiguous, the first day is day 0. */
export class Clock {
  kind: ClockKind = 'elapsed'
  private date = ''
  private readings: number[] = []
  private day = 0
  private last = 0

  secondsOf(stamp: RegExpExecArray): number {
    if (stamp.length === 3) {
      this.kind = 'utc'
      return Number(`${stamp[1]}.${stamp[2]?.replace(/^[.,]/, '') ?? 0}`)
    }
    const [, date, hours, minutes, seconds = '0', half, zone, year] = stamp
    const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours)
    const time = 3600 * hour + 60 * Number(minutes) + Number(seconds.replace(',', '.'))
    if (date) this.setDate(date, year)
    else if (time < this.last - DAY / 2) this.day++
    this.last = time
    const offset = Number(zone?.replace(/[:z]/i, '') ?? 0)
    this.kind = zone === undefined ? 'written' : 'utc'
    return DAY * this.day + time - 3600 * Math.trunc(offset / 100) - 60 * (offset % 100)
  }

  /** A date that stands apart from its time. */
  setDate(date: string, year?: string): void {
    if (date === this.date) return
    const readings = readingsOf(date, year)
    const steps = readings.flatMap((day) => this.readings.map((before) => day - before))
    if (steps.length > 0) this.day += steps.reduce((a, b) => (Math.abs(b) < Math.abs(a) ? b : a))
    else if (readings.length === 1 && readings[0]! * DAY > EARLIEST_DATE) this.day = readings[0]!
    this.date = date
    this.readings = readings
    this.last = 0
  }
}
