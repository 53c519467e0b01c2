/** The lines that ping prints on Linux, macOS, BSD and BusyBox, in any language. */
import { ADDRESS, addressesIn } from './log-lines'

const HEADER = /\b(?:PING|Ping)(6?\([^)]*\).*-->)? ([^\s(]+?)((?::? |\().*|$)/
/** The second form is for translations that rename the fields too; Windows ends with its TTL. Error lines have a number but no field after it. */
export const REPLY_LINE =
  /(?:seq|req)=(\d+)[,.]? +(?:ident=\d+ +)?(?:ttl|hlim|time)[=<]|: (?!.* TTL=\d+$)\S+=(\d+) (?:ident=\d+ )?[^=\d]+=\d+(?: [^=\d]+[=<]\d|$)/i
export const DELAY = /[=<] ?(\d+(?:[.,]\d*)?) ?(?:ms|[^\s\d.,=()]{2,4}(?: \(|$))/
const UNANSWERED = /^[^=]*(?:(?:seq|req|po\S{1,8}d\S{1,2})=|icmp_seq |^Request )(\d+)(?![^=]*(?<!mtu ?)=)/i
export const ICMP_ERROR = /unreachable|exceeded|prohibited|quench|filter|frag|^Request time ?out$/i
export const BAD_CHECKSUM =
  /CHECKSUM|tarkistussumma|Prüfsumme|součet|チェックサム|somme de contr|контрольн|校验和/i
export const STATISTICS = /--.*\p{L}.*--/u
/** Most languages put their words after the number sent; Japanese puts them before it. */
const TOTALS = /(?<![\d.])(\d+)(?:[^\d,，、%]+[,，、]\D*|[,，、]\D+)(\d+)(?![\d.,]*%)/
/** Ping's own message when it cannot start. Its second word is a host, or the call that failed. */
export const NO_START =
  /\b(?:ping6?: (?:(?:cannot resolve|bad address|unknown host) '?([^\s:']+)|unknown host|(?!sendmsg|sendto|warning|local error|recvmsg|invalid|socket|usage|bad |option|cannot)(\S+): )|^connect: )/i
export const NEITHER =
  /\w\/\w+\/\S+ ?=|^(?:ping6?: |PATTERN|WARNING|Vr HL TOS|wrong data byte|RR:|NOP|TS:|\d+\/\d+ p)|^\d +\d +[\da-f]{2} [\da-f]{4} |redirect/i
export const CUT = /^[[(<]?(?:\.{3,}|…|-* ?snip\w* ?-*)[\])>]?$/i

/** iputils counts from 1; macOS, BSD and BusyBox from 0. The first packet may be lost, so only the header can tell. */
function firstNumber([, isBsd6, , rest]: RegExpExecArray): number | undefined {
  if (/\d\(\d+\) /.test(rest!) || / from \S+ \S*: /.test(rest!)) return 1
  if (isBsd6 || /: \d+ data bytes/.test(rest!)) return 0
  return /\) \d+ \D/.test(rest!) ? 1 : undefined
}

export function headerOf(line: string): { host: string; address?: string; first: number } | undefined {
  const header = HEADER.exec(line)
  const first = header ? firstNumber(header) : undefined
  if (first === undefined) return undefined
  const host = header![2]!
  return { host, address: addressesIn(host + header![3]!.split(' from ')[0]).at(-1), first }
}

/** The number that a line says has no answer. A router's error names the router; ping's own line ends with the number. */
export function unansweredIn(text: string): number | undefined {
  const match = UNANSWERED.exec(text)
  const isPings = match && (match[0] === text || ADDRESS.test(match[0]) || ICMP_ERROR.test(text))
  return isPings && !/redirect/i.test(text) ? Number(match[1]) : undefined
}

/** The packets sent and received. A translated line is known only by its place and its percentage. */
export function totalsIn(
  text: string,
  isUnderHeading: boolean,
): { sent: number; received: number } | undefined {
  const match = ((isUnderHeading && text.includes('%')) || text.includes('transmitted')) && TOTALS.exec(text)
  return match ? { sent: Number(match[1]), received: Number(match[2]) } : undefined
}
