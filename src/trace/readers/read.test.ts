import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { patternOf, read } from '../../testing/read-trace'
import { gapWriters, LINUX_HEADER, linuxReply, writers } from '../../testing/traces'
import { analyzeTrace } from '../analyze'

const [OPEN, CLOSED] = ['110001011100001', '010001011100000']
const samples = [
  ...Object.entries(writers).map(([name, write]) => ({ name, pattern: OPEN, text: write(OPEN) })),
  ...Object.entries(gapWriters).map(([name, write]) => ({ name, pattern: CLOSED, text: write(CLOSED) })),
]

describe.each(samples)('$name', ({ name, pattern, text }) => {
  test.each([
    ['clean', text],
    ['with a byte-order mark and CRLF', `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['in a legacy code page', Buffer.from(text.replace(/[^\0-\x7f]/g, '\xe8'), 'latin1')],
    ['with blank lines', text.replaceAll('\n', '\n\n')],
    ['under a title and between prompts', `Lab 3, evening\nC:\\Users\\lab> run\n${text}\nC:\\Users\\lab>`],
    ['gzipped', gzipSync(text)],
  ])('%s', (_, content) => expect(patternOf(content)).toBe(pattern))

  if (/linux|mac|busy|windows|fping|Cisco|mtr/.test(name)) {
    test.each(['2026-03-01 18:04:59 - ', 'Sun Mar  1 18:04:59 CET 2026: ', '[18:04:59.120] '])(
      'with %j before each line',
      (stamp) => {
        expect(patternOf(text.replace(/^(?=.|\n)/gm, stamp))).toBe(pattern)
      },
    )
  }
})

describe('ping', () => {
  const lines = (...all) =>
    [LINUX_HEADER, ...all.map((line) => (typeof line === 'number' ? linuxReply(line) : line))].join('\n')

  test('follows its numbers round the wrap', () => {
    const pattern = `${'0'.repeat(65_533)}01110${'0'.repeat(10)}1`
    expect(patternOf(writers.linux(pattern)) === pattern).toBe(true)
  })

  test('takes late and reordered replies as replies, and repeats as duplicates', () => {
    const [flow] = read(
      lines(2, 1, 'no answer yet for icmp_seq=3', 5, 3, 2, 'no answer yet for icmp_seq=6'),
    ).flows
    expect([flow.fates.join(''), flow.duplicates, flow.notes]).toEqual([
      '000101',
      1,
      [expect.stringMatching(/no summary/)],
    ])
  })

  test('takes no error line and no bad checksum for a reply', () => {
    expect(
      patternOf(
        lines(1, 'From 192.0.2.1 icmp_seq=2 Time to live exceeded', `${linuxReply(3)} (BAD CHECKSUM!)`, 4),
      ),
    ).toBe('0110')
  })

  test('joins appended runs of one host, and keeps hosts apart', () => {
    expect(
      patternOf(
        writers.linux('010') + writers.linux('100') + writers.linux('11').replaceAll('lab.', 'other.'),
      ),
    ).toBe('010100 11')
    expect(patternOf(writers.windows('01') + writers.windows('11'))).toBe('0111')
  })

  test('places replies after an outage of more than half the numbers', () =>
    expect(
      analyzeTrace(Buffer.from(lines(1, 2, 40_001, '40002 packets transmitted, 3 received'))).lossRuns,
    ).toEqual([39_998, 1]))

  test('does not take the missing start of a paste for losses', () =>
    expect(
      patternOf([97, 98, 100].map(linuxReply).join('\n') + '\n100 packets transmitted, 99 received'),
    ).toBe('0010'))

  test('takes no command, route or stamped blank line for a packet', () => {
    const windows = writers.windows('0101')
    expect(
      [
        `lab$ for i in $(seq 100); do ping lab.example; done\n${writers.linux('0101')}`,
        windows.replace(/TTL=\d+\n/g, '$&    Route: 192.0.2.1 ->\n           192.0.2.7\n'),
        windows.replace(/^/gm, '1700000000 '),
      ].map(patternOf),
    ).toEqual(['0101', '0101', '0101'])
  })
})

describe('a choice', () => {
  test('of host, by name or number', () => {
    const bytes = Buffer.from('a.example : 1.0 - 1.0\nb.example : - - 2.0\n')
    expect([undefined, 'b.example', 2].map((flow) => analyzeTrace(bytes, { flow }).lossRuns)).toEqual([
      [1],
      [2],
      [2],
    ])
    expect(() => analyzeTrace(bytes, { flow: 3 })).toThrow(/Flow must be a number from 1 to 2/)
  })

  test('of stream, in a file sorted by another column and saved with semicolons', () => {
    const rows = (pattern) =>
      gapWriters
        .wireshark(pattern)
        .trim()
        .split('\n')
        .slice(1)
        .reverse()
        .join('\n')
        .replaceAll(',', ';')
        .replaceAll('.', ',')
    expect(patternOf(`Forward\n${rows('00100')}\n\nReverse\n${rows('0110000')}`)).toBe('00100 0110000')
    expect(patternOf('0xA1\t7\n0xB2\t90\n0xA1\t8\n0xB2\t92\n0xA1\t10\n')).toBe('0010 010')
  })

  test('is not needed where a spreadsheet has grouped digits or broken a cell over lines', () => {
    const saved = gapWriters
      .wireshark('00100')
      .replace(/,65(\d{3}),/g, ',"65,$1",')
      .replace('"OK"', '"Wrong\tsequence\nnumber"')
    expect(patternOf(saved)).toBe('00100')
  })

  test('of the digit that marks a loss', () =>
    expect([1, 0].map((lostDigit) => analyzeTrace(Buffer.from('1,1,0,1'), { lostDigit }).lost)).toEqual([
      3, 1,
    ]))
})

test.each([
  [
    'totals alone',
    `${LINUX_HEADER}\n\n--- x ping statistics ---\n9 packets transmitted, 7 received`,
    /only totals.*ping -c 1000/,
  ],
  ['an empty file', '', /empty/],
  ['prose', 'Dear all,\nthe network is slow.', /No per-packet information/],
  [
    'a failed look-up',
    'Ping request could not find host lab.example. Please check the name and try again.',
    /No per-packet/,
  ],
  ['a column of delays', '23\n25\n21\n30\n22\n22\n19\n', /No per-packet/],
  ['a table with no sequence column', 'time,delay\n1,23\n2,25\n3,21\n', /No per-packet/],
  ['a web log', '192.0.2.1 GET /a size=512 bytes\n192.0.2.1 GET /b size=90 bytes', /No per-packet/],
  ['two streams in one column', [1, 2, 901, 902, 3, 4, 903, 904, 5, 6].join('\n'), /mix several streams/],
  ['a capture', Buffer.from('d4c3b2a102000400', 'hex'), /no ping and no RTP/],
  ['a cut gzip file', gzipSync(writers.linux(OPEN)).subarray(0, 60), /damaged or cut short/],
  [
    'a huge count',
    `${LINUX_HEADER}\n${linuxReply(1)}\n99999999999 packets transmitted, 1 received`,
    /at most 10,000,000 packets/,
  ],
  ['a compression bomb', Buffer.concat(new Array(30).fill(gzipSync(Buffer.alloc(1e7)))), /at most 200 MB/],
])('%s is refused with its cause', (_, content, message) =>
  expect(() => analyzeTrace(Buffer.from(content))).toThrow(message),
)

test.each(['late\tpacket', 'a &amp; b'])('an RTP row whose status is %j is still a packet', (status) =>
  expect(patternOf(gapWriters.wireshark(CLOSED).replaceAll('"OK"', status))).toBe(CLOSED),
)
