/** Files that look like traces and are not, each with what to do instead. */
import { refuse } from '../../scenario/error'
import { noPackets } from './reading'

const REPORTS: [signature: RegExp, why: string][] = [
  [
    /\] +Interval +Transfer|^\[ *\d+\] +[\d.]+- ?[\d.]+ +sec |"test_start":|"iperf/,
    'This is a report of iperf, which holds only totals for each interval, and not the fate of each packet.',
  ],
  [
    /Loss% +(?:Snt|Drop)|^Mtr_Version,|^ *\d+\.\|-- |"hubs":|<MTR |WinMTR statistics|"mtr": ?\{/,
    'This is a report of mtr, which holds only totals for each hop. "mtr --raw -c 1000 HOST > trace.txt" lists each packet.',
  ],
  [/Lost\/Sent = Pct/, 'This is a report of pathping, which holds only totals for each hop.'],
  [
    /^traceroute6? to |^Tracing route to /,
    'This is the output of traceroute, which sends only a few packets to each hop.',
  ],
  [
    /=== RTP Streams ===/,
    'This is tshark’s list of RTP streams, which holds only totals. Open the capture itself.',
  ],
]
const UNSUPPORTED: [signature: RegExp, name: string][] = [
  [/^Starting Nping|^(?:SENT|RCVD) \([\d.]+s\)/, 'Nping'],
  [/^ARPING |^Unicast reply from /, 'arping'],
  [/^--- owping statistics|^seq_no=\d/, 'owping'],
  [/^Connected to \S+ time=[\d.]+ms protocol=TCP/, 'paping'],
  [/^seq \d+: (?:tcp response|no response)/, 'tcpping'],
  [/^PingSucceeded +:|^TcpTestSucceeded +:/, 'Test-NetConnection'],
]

/** Refuses the output of a tool that has no reader. A report of totals may stand beside lines that can be read. */
export function refuseLookAlike(sample: string[], hasPacketLines: boolean): void {
  const has = ([signature]: [RegExp, string]): boolean => sample.some((line) => signature.test(line))
  const tool = UNSUPPORTED.find(has)?.[1]
  if (tool) noPackets(`This is the output of ${tool}, which LossLab does not read.`)
  if (hasPacketLines) return
  const why = REPORTS.find(has)?.[1]
  if (why) noPackets(why)
  if (/^\s*(?:\{|\[\s*(?:\{|$))/.test(sample[0] ?? '') && !/^\s*\{.*\},?\s*$/.test(sample[1] ?? ''))
    noPackets('This is JSON, but not from irtt. Save it as CSV, with a row for each packet.')
}

const ARCHIVES: [start: string, message: string][] = [
  ['504b0304', 'This is a zip file or a spreadsheet. Unpack it, or save the sheet as CSV.'],
  ['d0cf11e0', 'This is an Office document. Save it as CSV or as plain text.'],
  ['25504446', 'This is a PDF file. Save the trace as plain text.'],
  ['28b52ffd', 'This file is packed with zstd. Unpack it first; only gzip is read directly.'],
  ['fd377a58', 'This file is packed with xz. Unpack it first; only gzip is read directly.'],
  ['425a68', 'This file is packed with bzip2. Unpack it first; only gzip is read directly.'],
]

export function refuseArchive(start: Uint8Array): void {
  const hex = Array.from(start.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0')).join('')
  const message = ARCHIVES.find(([magic]) => hex.startsWith(magic))?.[1]
  if (message) refuse('trace', message)
}
