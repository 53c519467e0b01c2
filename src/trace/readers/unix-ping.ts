import { sum } from '../../core/arrays'
import { Flows, fromAnswers, unwrap, withoutTime, type Flow, type Reader } from './flow'

const HEADER = /\bPING(6?\([^)]*\).*-->)? ([^\s(]+?)((?::? |\().*|$)/
/** The second form is for translations that rename the fields too. Error lines have a number but nothing after it. */
const REPLY = /(?:seq|req)=(\d+)[,.]? +(?:ident=\d+ +)?(?:ttl|hlim|time)[=<]|: \S+=(\d+) \S+=\d+ \S+[=<]\d/i
const UNANSWERED = /(?:(?:seq|req|po\S{1,8}d\S{1,2})=|icmp_seq )(\d+)/i
const BROKEN_REPLY = /\b\d+ bytes from (?!.*(?:unreachable|exceeded|redirect|prohibited|quench|filter|frag))/i
const STATISTICS = /--- .* ---/
/** Most languages put their words after the number sent; Japanese puts them before it. */
const TOTALS = /(?<![\d.])(\d+)(?:[^\d,，、%]+[,，、]\D*|[,，、]\D+)(\d+)/

/** iputils counts from 1; macOS, BSD and BusyBox from 0. The first packet may be lost, so only the header can tell. */
function firstNumber([, isBsd6, , rest]: RegExpExecArray): number | undefined {
  if (/\d\(\d+\) /.test(rest!) || / from \S+ \S*: /.test(rest!)) return 1
  if (isBsd6 || /: \d+ data bytes/.test(rest!)) return 0
  return /\) \d+ \D/.test(rest!) ? 1 : undefined
}

/** One invocation of ping. */
class PingRun {
  readonly answers: number[] = []
  /** The numbers that would fit reply lines whose own is unreadable. */
  private readonly guesses: number[] = []
  private lowest = Infinity
  private highest: number | undefined

  constructor(
    readonly host: string,
    private readonly first?: number,
  ) {}

  get isEmpty(): boolean {
    return this.highest === undefined
  }

  see(number: number): number {
    const nearest = unwrap(number, this.highest ?? number)
    // No number comes before the first, so this one follows a long outage.
    const unwrapped = nearest < 0 && this.first !== undefined ? number : nearest
    this.lowest = Math.min(this.lowest, unwrapped)
    this.highest = Math.max(this.highest ?? 0, unwrapped)
    return unwrapped
  }

  brokenReply(): void {
    this.guesses.push(this.highest === undefined ? (this.first ?? 1) : this.highest + 1)
  }

  /** @param totals packets transmitted and received, by the summary */
  close(totals?: [number, number], wasInterrupted = false): Omit<Flow, 'name'> {
    const notes: string[] = []
    const highest = this.highest ?? -Infinity
    // Without a header, more replies in the summary than in the lines mean that the start was cut off.
    const isWhole = totals && highest <= totals[0] && totals[1] <= this.answers.length + this.guesses.length
    const first = Math.min(this.lowest, this.first ?? (isWhole ? 1 : Infinity))
    if (this.first === undefined)
      notes.push('There is no header line, so losses at the very start may not be seen.')
    if (!totals)
      notes.push(
        'There is no summary, so the trace stops at the highest number seen; losses after it are not seen.',
      )
    const last = Math.max(
      highest,
      totals && highest - first < totals[0] && first <= 1 ? first + totals[0] - 1 : highest,
    )
    const { pattern, duplicates } = fromAnswers(this.answers, first, last)

    const received = pattern.length - sum(pattern)
    const repairs = [...new Set(this.guesses)].filter((number) => pattern[number - first] === 1)
    if (repairs.length > 0 && totals?.[1] === received + repairs.length) {
      for (const number of repairs) pattern[number - first] = 0
      notes.push(
        'Reply lines with no readable number are counted as replies, since the summary confirms them.',
      )
    } else if (totals && (totals[0] !== pattern.length || totals[1] !== received)) {
      notes.push(
        `The summary says ${totals[1]} of ${totals[0]} were answered, and the lines say ${received} of ${pattern.length}. The lines are used.`,
      )
    }
    if (this.first === undefined && duplicates > received / 4)
      notes.push(
        'Many numbers are answered twice. If the file mixes several runs or hosts, save each on its own.',
      )
    if (wasInterrupted && pattern.at(-1) === 1)
      notes.push(
        'Ping was interrupted, so the last packet may not be lost: its reply may still have been on the way.',
      )
    return { pattern, duplicates, notes }
  }
}

/** Linux, macOS, BSD and BusyBox: every number sent that no echo reply carries is lost, whatever the error lines say. */
export const readUnixPing: Reader = (lines, onLine) => {
  if (
    !lines.some(
      (line) =>
        /PING|seq[= ]\d|TTL=\d+ \S+=/.test(line) &&
        (REPLY.test(line) || /icmp_seq[= ]\d/.test(line) || isHeader(line)),
    )
  )
    return undefined
  const flows = new Flows()
  const used = new Uint8Array(lines.length)
  let run: PingRun | undefined
  let host = 'ping'
  let expectsTotals = false
  let wasInterrupted = false
  const close = (totals?: [number, number]): void => {
    // A run that was answered by nothing has no lines at all, and its totals say everything.
    if (run && (!run.isEmpty || totals?.[1] === 0)) flows.add(run.host, run.close(totals, wasInterrupted))
    run = undefined
    expectsTotals = wasInterrupted = false
  }

  lines.forEach((line, index) => {
    onLine(index)
    used[index] = 1
    const reply = REPLY.exec(line)
    if (reply && !/BAD CHECKSUM/.test(line)) {
      run ??= new PingRun(host)
      run.answers.push(run.see(Number(reply[1] ?? reply[2])))
      return
    }
    wasInterrupted ||= line.includes('^C')
    const unanswered = UNANSWERED.exec(line)
    const totals = (expectsTotals || line.includes('transmitted')) && TOTALS.exec(withoutTime(line))
    if (isHeader(line)) {
      const header = HEADER.exec(line)!
      close()
      run = new PingRun((host = header[2]!), firstNumber(header))
    } else if (unanswered) (run ??= new PingRun(host)).see(Number(unanswered[1]))
    else if (STATISTICS.test(line)) expectsTotals = true
    else if (totals) close([Number(totals[1]), Number(totals[2])])
    else if (BROKEN_REPLY.test(line)) run?.brokenReply()
    else used[index] = Number(/min\/avg|^\^C$/.test(line))
  })
  close()
  return { format: 'ping (Linux, macOS or BusyBox)', flows: flows.all(), used }
}

function isHeader(line: string): boolean {
  const header = HEADER.exec(line)
  return header !== null && firstNumber(header) !== undefined
}
