// The largest traces, and files made to exhaust memory, through the command with a heap of 256 MB.
import { spawnSync } from 'node:child_process'
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { report } from './report.js'

const folder = mkdtempSync(join(tmpdir(), 'losslab-'))
const path = join(folder, 'trace')
/** About 3% of the packets, scattered. */
const isLost = (i) =>
  (Math.imul(i ^ (i >>> 7), 0x9e3779b1) ^ Math.imul(i >>> 3, 0x85ebca6b)) >>> 27 === 0 && i > 0

function write({ head = '', count, part, tail = '', isPacked = false }) {
  const add = (content) => appendFileSync(path, isPacked ? gzipSync(content, { level: 1 }) : content)
  writeFileSync(path, '')
  add(head)
  for (let from = 0; from < count; from += 50_000) {
    const parts = Array.from({ length: Math.min(50_000, count - from) }, (_, i) => part(from + i))
    add(typeof parts[0] === 'string' ? parts.join('') : Buffer.concat(parts))
  }
  add(tail)
}

const reply = (i) =>
  `64 bytes from 192.0.2.7: icmp_seq=${(i + 1) % 65_536} ttl=57 time=${20 + (i % 13)}.1 ms\n`
const trip = (i) => `${i ? ',' : ''}{"seqno":${i},"lost":"${isLost(i)}","delay":{"rtt":20100000},"ipdv":{}}`
const PCAP_HEAD = Buffer.from('a1b2c3d4000200040000000000000000' + '0000ffff00000065', 'hex')

function echo(i, isRequest) {
  const ends = isRequest ? 'c0000209c0000207' : 'c0000207c0000209'
  const frame = Buffer.from(
    `00000000000000000000001c0000001c4500001c0000000040010000${ends}0${isRequest ? 8 : 0}00000000010000`,
    'hex',
  )
  frame.writeUInt32BE(1_700_000_000 + i)
  frame.writeUInt32BE(isRequest ? 0 : 20_000, 4)
  frame.writeUInt16BE(i % 65_536, 42)
  return frame
}

/** Each with the packets that must be found, or the limit that must be named. */
const FILES = [
  ['Ten million lines of 0 and 1', 1e7, { count: 1e7, part: (i) => `${Number(isLost(i))}\n` }],
  ['The same, every other one lost', 1e7, { count: 1e7, part: (i) => `${i % 2}\n` }],
  [
    'A ping log',
    3e6,
    {
      head: 'PING lab (192.0.2.7) 56(84) bytes of data.\n',
      count: 3e6,
      part: (i) => (isLost(i) && i < 3e6 - 1 ? '' : reply(i)),
    },
  ],
  [
    'A table',
    4e6,
    {
      head: 'time,seq,host,rtt_ms,status\n',
      count: 4e6,
      part: (i) => `${1.7e9 + i},${i},192.0.2.7,${isLost(i) ? ',timeout' : `${20 + (i % 13)}.1,ok`}\n`,
    },
  ],
  [
    'A capture of a ping',
    2e6,
    {
      head: PCAP_HEAD,
      count: 2e6,
      part: (i) => Buffer.concat([echo(i, true), ...(isLost(i) ? [] : [echo(i, false)])]),
    },
  ],
  [
    'One fping line, gzipped',
    1e7,
    { head: 'lab :', count: 1e7, part: (i) => (isLost(i) ? ' -' : ' 20.1'), isPacked: true },
  ],
  [
    'A longer fping line, gzipped',
    /10,000,000 packets/,
    { head: 'lab :', count: 1e6, part: () => ' 1.5'.repeat(45), isPacked: true },
  ],
  [
    'irtt’s JSON in one line, gzipped',
    2.8e6,
    { head: '{"round_trips":[', count: 2.8e6, part: trip, tail: ']}', isPacked: true },
  ],
  [
    '190 MB of blank lines, gzipped',
    /12,000,000 lines/,
    { count: 1e6, part: () => '\n'.repeat(190), isPacked: true },
  ],
]

const PEAK = 'data:text/javascript,process.on("exit",()=>console.error("\\n"+process.resourceUsage().maxRSS))'
for (const [name, expected, file] of FILES) {
  write(file)
  const start = performance.now()
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=256', '--import', PEAK, 'lib/cli.js', 'trace', path],
    { encoding: 'utf8', maxBuffer: 1e9 },
  )
  const seconds = (performance.now() - start) / 1000
  const isRefused = expected instanceof RegExp
  const holds = isRefused
    ? status === 2 && expected.test(stderr)
    : status === 0 && JSON.parse(stdout).sent === expected
  report(
    `${name} (${(statSync(path).size / 1e6).toPrecision(3)} MB)`,
    `${status === 0 ? 'read' : status === 2 ? 'refused' : 'aborted'} in ${seconds.toFixed(1)} s, with ${Math.round(Number(stderr.trim().split('\n').at(-1)) / 1024)} MB in all`,
    '256 MB of heap',
    holds,
  )
}
rmSync(folder, { recursive: true })
