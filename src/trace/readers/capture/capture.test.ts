import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { integers } from '../../../core/arrays'
import { Random } from '../../../core/simulation/random'
import { fixture, patternOf } from '../../../testing/read-trace'
import { each } from '../../../testing/traces'
import { analyzeTrace } from '../../analyze'

const PATTERN = '0001100001'
const hex = (digits) => Buffer.from(digits.replaceAll(' ', ''), 'hex')
const word = (value, bytes = 2) => value.toString(16).padStart(2 * bytes, '0')
const ip = (protocol, from, to, payload) =>
  `4500 0000 0000 0000 40${word(protocol, 1)} 0000 c00002${word(from, 1)} c00002${word(to, 1)}${payload}`
const request = (seq, id = 1, to = 7) => ip(1, 9, to, `0800 0000${word(id)}${word(seq)}`)
const reply = (seq, id = 1, from = 7) => ip(1, from, 9, `0000 0000${word(id)}${word(seq)}`)
const udp = (payload) => ip(17, 7, 9, `138c 138c 0020 0000${payload}`)
const rtp = (seq, type = 0) => udp(`80${word(type, 1)}${word(seq % 65_536)} 00000000 000000a1`)

/** Big-endian and in nanoseconds, unlike the recorded files. Each frame is [seconds, hex]. */
function pcap(frames, link = 101, head = '') {
  const record = ([time, packet]) => {
    const data = hex(head + packet)
    return [
      hex(
        [Math.floor(time), Math.round((time % 1) * 1e9), data.length, data.length]
          .map((n) => word(n, 4))
          .join(''),
      ),
      data,
    ]
  }
  return Buffer.concat([
    hex(`a1b23c4d 00020004 00000000 00000000 0000ffff${word(link, 4)}`),
    ...frames.flatMap(record),
  ])
}
const pings = (pattern, id = () => 1, to = 7) =>
  each(pattern, (lost, i) => [[i, request(i, id(i), to)], ...(lost ? [] : [[i + 0.02, reply(i, id(i), to)]])])
const inOrder = (...all) => all.flat().sort(([a], [b]) => a - b)

describe('pings in a capture', () => {
  test.each([
    ['raw IP', 101, ''],
    ['loopback', 0, '02000000'],
    ['Ethernet with two VLAN tags', 1, `${'00'.repeat(12)} 88a8 0001 8100 0002 0800`],
    ['PPPoE', 1, `${'00'.repeat(12)} 8864 1100 0001 0000 0021`],
    ['Linux’s cooked header', 113, `${'00'.repeat(14)} 0800`],
  ])('are read over %s, with their delays', (_, link, head) =>
    expect(analyzeTrace(gzipSync(pcap(pings(PATTERN), link, head)))).toMatchObject({
      sent: 10,
      lossRuns: [2, 1],
      delayTest: { median: 20 },
    }),
  )

  test('are joined in a loop, and kept apart when they run at once', () => {
    expect(patternOf(pcap(pings(PATTERN, (i) => 100 + i)))).toBe(PATTERN)
    expect(
      patternOf(
        pcap(
          inOrder(
            pings(PATTERN),
            pings('0100', () => 2),
          ),
        ),
      ),
    ).toBe(`${PATTERN} 0100`)
    expect(
      patternOf(
        pcap(
          inOrder(
            pings(PATTERN),
            pings('0100', () => 1, 8),
          ),
        ),
      ),
    ).toBe(`${PATTERN} 0100`)
  })

  test('count late and repeated replies, but not a router’s error or a request seen twice', () => {
    const error = ip(1, 1, 9, `0301 0000 00000000${request(3)}`)
    const frames = [request(1), request(2), reply(2), reply(1), reply(1), request(3), request(3), error]
    expect(analyzeTrace(pcap(frames.map((frame, i) => [i / 100, frame])))).toMatchObject({
      sent: 3,
      lost: 1,
      duplicates: 1,
      reordered: 1,
    })
  })

  test('at the host that is pinged, or with only the replies, show losses as gaps', () => {
    const seen = (both) =>
      pcap(
        each('0011000', (lost, i) =>
          lost ? undefined : [...(both ? [[i, request(i)]] : []), [i + 1e-5, reply(i)]],
        ),
      )
    expect([true, false].map((both) => patternOf(seen(both)))).toEqual(['0011000', '0011000'])
  })

  test('are read up to where the file was cut', () => {
    const { sent, notes } = analyzeTrace(fixture('recorded/icmp.pcap').subarray(0, 24 + 6 * 114 + 50))
    expect([sent, notes.join()]).toEqual([3, expect.stringMatching(/cut short/)])
  })
})

describe('RTP in a capture', () => {
  test('is told from RTCP and from other traffic over UDP', () => {
    const random = new Random(1)
    const noise = () =>
      udp(
        `80${integers(1, 11)
          .map(() => word(random.below(256), 1))
          .join('')}`,
      )
    const frames = each(`${PATTERN}0`, (lost, i) => [
      ...(lost ? [] : [rtp(i, i % 2 ? 101 : 0)]),
      rtp(6, 200),
      noise(),
    ])
    expect(patternOf(pcap(frames.map((frame, i) => [i / 100, frame])))).toBe(`${PATTERN}0`)
  })

  test.each([5000, 40_000, 70_000])('has lost %d packets only if their time has passed', (jump) => {
    const numbers = [...integers(1000, 1040), ...integers(1041 + jump, 1080 + jump)]
    expect(analyzeTrace(pcap(numbers.map((n) => [n / 50, rtp(n)]))).lost).toBe(jump)
    expect(analyzeTrace(pcap(numbers.map((n, row) => [row / 50, rtp(n)])))).toMatchObject({
      sent: 81,
      lost: 0,
    })
  })
})

test('a packet list tells the losses around a key press from the key press', () => {
  const rows = String(fixture('written/rtp-dtmf.csv')).split('\n')
  expect(analyzeTrace(Buffer.from(rows.filter((_, i) => ![3, 10, 11].includes(i)).join('\n')))).toMatchObject(
    { sent: 24, lossRuns: [1, 2] },
  )
})

test('a packet list is read with only its requests, and among other traffic', () => {
  const rows = String(fixture('written/icmp-capture.csv')).split('\n')
  const other = '"9","0.5","192.0.2.9","192.0.2.5","TCP","66","443 > 5000 [ACK] Seq=1 Ack=1 Win=501 Len=0"'
  for (const list of [
    rows.filter((row) => !row.includes(') reply')),
    [rows[0], ...new Array(3000).fill(other), ...rows.slice(1)],
  ])
    expect(patternOf(list.join('\n'))).toBe('00011000010001110000')
})

test.each([
  ['Wi-Fi frames', pcap(pings(PATTERN), 127), /link type 127/],
  ['no ping or call', pcap([[0, ip(6, 9, 7, '00'.repeat(20))]]), /1 packet, but no ping/],
  ['an impossible length', Buffer.concat([pcap([]), hex('ff'.repeat(16))]), /damaged/],
])('a capture with %s is refused', (_, bytes, message) => expect(() => analyzeTrace(bytes)).toThrow(message))
