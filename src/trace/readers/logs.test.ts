import { describe, expect, test } from 'vitest'
import { integers } from '../../core/arrays'
import { analyse, patternOf, read } from '../../testing/read-trace'
import { each, LINUX_HEADER, linuxReply, text, writers } from '../../testing/traces'
import { sourceOf } from '../input/source'
import { markedLines } from './read'

const PATTERN = '100011000010001110000011'
const date = (i) => `Sat Mar  1 10:00:${10 + i} UTC 2025`
const WINDOWS_REPLY = 'Reply from 192.0.2.7: bytes=32 time=9ms TTL=57'
const loop = (round, pattern = PATTERN) => text(each(pattern, round))

describe('a loop of single pings', () => {
  test.each([
    'connect: Network is unreachable',
    'ping: connect: No route to host',
    'ping: lab.example: Temporary failure in name resolution',
    'ping: lab.example: Name or service not known',
    'ping: unknown host lab.example',
    'ping: cannot resolve lab.example: Unknown host',
    "ping: bad address 'lab.example'",
    'ping: connect: Das Netzwerk ist nicht erreichbar',
    `${LINUX_HEADER}\nping: sendto: Network is unreachable`,
    writers.linux('1'),
  ])('loses the round that prints %j', (failure) =>
    expect(patternOf(loop((lost, i) => [date(i), lost ? failure : writers.linux('0')]))).toBe(PATTERN),
  )

  test('gets no verdict if some rounds have only their date', () =>
    expect(() =>
      patternOf(loop((lost, i) => [date(i), ...(lost ? [] : [writers.linux('0')])], `${PATTERN}0`)),
    ).toThrow(/9 time stamps .* no line from ping.*2>&1/))

  test('on Windows loses the round whose name is not found', () =>
    expect(
      patternOf(
        loop((lost) =>
          lost
            ? 'Ping request could not find host lab.example. Please check the name and try again.'
            : writers.windows('0'),
        ),
      ),
    ).toBe(PATTERN))

  test('is read from its summaries alone', () =>
    expect(
      patternOf(
        loop(
          (lost, i) =>
            `${date(i)} 1 packets transmitted, ${Number(!lost)} received, 0% packet loss, time 0ms`,
        ),
      ),
    ).toBe(PATTERN))

  test('over two hosts gives each its own failures', () =>
    expect(
      patternOf(
        loop(
          (lost) =>
            lost
              ? ['connect: Network is unreachable', 'connect: Network is unreachable']
              : [writers.linux('0'), writers.linux('0').replace(/lab|\.7/g, '$&1')],
          '00110',
        ),
      ),
    ).toBe('00110 00110'))

  test('has its times from the date lines', () =>
    expect(analyse(loop((lost, i) => [date(2 * i), writers.linux(String(Number(lost)))])).outages[1]).toEqual(
      {
        firstPacket: 5,
        packets: 2,
        start: Date.UTC(2025, 2, 1, 10, 0, 18) / 1000,
        seconds: 4,
      },
    ))

  test('in which no ping could start is refused for that', () =>
    expect(() => analyse(loop(() => 'connect: Network is unreachable'))).toThrow(/^trace: .*could not start/))

  test('differs from a lone failure, and from a loop of longer pings, which count none', () => {
    const failure = 'ping: lab.example: Name or service not known\n'
    expect(
      [failure + writers.linux('010'), writers.linux('010') + failure + writers.linux('00')].map((log) =>
        patternOf(log),
      ),
    ).toEqual(['010', '01000'])
    expect(analyse(failure + writers.linux('010')).notes.join()).toMatch(/could not start/)
  })
})

describe('a log is read', () => {
  const withRemarks = (log) =>
    log
      .split('\n')
      .map((line, i) =>
        i % 6 === 3
          ? `${line}\n${['Moved the laptop.', date(i), '# timeout here?', 'sam. 01 mars 2025 10:00:00 CET'][((i / 6) % 4) | 0]}`
          : line,
      )
      .join('\n')

  test.each([
    'linux',
    'macOS',
    'windows',
    'windows in French',
    'fping progress',
    'mtr --raw',
    'Test-Connection',
  ])('with remarks and dates in %s', (name) =>
    expect(patternOf(withRemarks(writers[name](PATTERN)))).toBe(PATTERN),
  )

  test('with a remark that has the shape of a summary', () =>
    expect(patternOf(writers.linux('00100').replace('\n', '\n--- moved ---\nroom 12, floor 3\n'))).toBe(
      '00100',
    ))

  test.each([
    ['Windows with no heading', loop((lost) => (lost ? 'Request timed out.' : WINDOWS_REPLY))],
    [
      'Windows with stamps at the end',
      loop((lost, i) => `${lost ? 'General failure.' : WINDOWS_REPLY} 10:00:${10 + i}`),
    ],
    [
      'Windows with no summary, in German',
      loop((lost) =>
        lost ? 'Zeitüberschreitung der Anforderung.' : 'Antwort von 192.0.2.7: Bytes=32 Zeit=9ms TTL=57',
      ),
    ],
    [
      'Windows in an unknown language',
      writers['windows in French'](PATTERN).replaceAll(
        'Délai d’attente de la demande dépassé',
        'Cererea a expirat',
      ),
    ],
    [
      'Windows in an OEM code page',
      Buffer.from(
        loop((lost) =>
          lost
            ? '\x8f\xe0\xa5\xa2\xeb\xe8\xa5\xad \xa8\xad\xe2\xa5\xe0\xa2\xa0\xab \xae\xa6\xa8\xa4\xa0\xad\xa8\xef.'
            : '\x8e\xe2\xa2\xa5\xe2 \xae\xe2 192.0.2.7: \xa1=32 \xa2=9\xac\xe1 TTL=57',
        ),
        'latin1',
      ),
    ],
    [
      'Junos’s rapid ping',
      text(
        'PING 192.0.2.7 (192.0.2.7): 56 data bytes',
        each(PATTERN, (lost) => (lost ? '.' : '!')).join(''),
        '--- 192.0.2.7 ping statistics ---',
        '24 packets transmitted, 15 packets received, 37% packet loss',
      ),
    ],
    ['a loop of fping', loop((lost) => `lab.example is ${lost ? 'unreachable' : 'alive'}`)],
    [
      'a loop of fping -c 1',
      loop(
        (lost) =>
          `lab.example : [0], ${lost ? 'timed out (NaN avg, 100% loss)' : '64 bytes, 9.1 ms (9.1 avg, 0% loss)'}`,
      ),
    ],
    ['ping with packets too small for a time', writers.linux(PATTERN).replace(/ time=.*/g, '')],
    [
      'Windows PowerShell’s Test-Connection',
      text(
        'Source  Destination  IPV4Address  IPV6Address  Bytes  Time(ms)',
        each(PATTERN, (lost) =>
          lost
            ? [
                "Test-Connection : Testing connection to computer 'lab' failed: Error due to lack of resources",
                'At line:1 char:1',
                '+ Test-Connection lab',
              ]
            : 'PC1     lab     192.0.2.7     2001:db8::7    32    9',
        ),
      ),
    ],
  ])('from %s', (_, log) => expect(patternOf(log)).toBe(PATTERN))

  test('from two pings at once, by name or with no headers', () => {
    const other = (line) => line.replace(/lab|\.7/g, '$&1')
    const [one, two] = [writers.macOS('0110001'), other(writers.macOS('0000100'))].map((log) =>
      log.split('\n'),
    )
    const mixed = [...one.slice(0, 8).flatMap((line, i) => [line, two[i]]), ...two.slice(8), ...one.slice(8)]
    expect(patternOf(text(mixed))).toBe('0110001 0000100')
    expect(patternOf(text(mixed.filter((line) => line.includes('from'))))).toBe('011000 0000100')
  })

  test('from appended runs of which only the replies were kept', () =>
    expect(patternOf(text([1, 2, 4, 5, 1, 3, 4, 5].map(linuxReply)))).toBe('0010001000'))

  test('from an excerpt, without taking what was cut for losses', () => {
    const tail = (log, lines) => text(log.trim().split('\n').slice(-lines))
    expect(
      [
        tail(writers.linux(PATTERN), 7),
        tail(writers.windows(PATTERN), 10),
        tail(writers['mtr --raw'](PATTERN), 10),
      ].map((log) => patternOf(log)),
    ).toEqual(['000011', '000011', '0011'])
    expect(
      patternOf(
        'lab : [2], 84 bytes, 9.1 ms (9.1 avg, 66% loss)\nlab : [3], 84 bytes, 9.1 ms (9.1 avg, 50% loss)',
      ),
    ).toBe('1100')
  })

  test('from mtr, with the destination first and nothing past it', () => {
    const hop = (index, address, number, isLost) => [
      `x ${index} ${number}`,
      ...(isLost ? [] : [`h ${index} ${address}`, `p ${index} 900 ${number}`]),
    ]
    const log = loop(
      (lost, i) => [
        ...hop(0, '192.0.2.1', 33_000 + 3 * i),
        ...hop(1, '192.0.2.7', 33_001 + 3 * i, lost),
        ...(i ? [] : hop(2, '192.0.2.7', 33_002)),
      ],
      '0110',
    )
    expect([analyse(log).flows, patternOf(log)]).toEqual([
      ['192.0.2.7 (hop 2)', '192.0.2.1 (hop 1)'],
      '0110 0000',
    ])
  })
})

describe('an outage of more than half the sequence numbers', () => {
  const log = (numbers, { isStamped, sent }) =>
    text(
      LINUX_HEADER,
      numbers.map(
        (n) => (isStamped ? `[${(1_700_000_000 + n / 100).toFixed(3)}] ` : '') + linuxReply(n % 65_536),
      ),
      sent ? `${sent} packets transmitted, ${numbers.length} received` : [],
    )
  test.each([40_000, 65_500, 70_000, 200_000])(
    'of %d packets is found by the stamps or by the summary',
    (gap) => {
      const numbers = [...integers(1, 2000), ...integers(2001 + gap, 2200 + gap)]
      for (const kind of [{ isStamped: true }, { sent: 2200 + gap }])
        expect(analyse(log(numbers, kind)).lossRuns).toEqual([gap])
    },
  )

  test('is not made up from a computer’s sleep', () => {
    const stamped = integers(1, 20).map(
      (n) => `[${(1_700_000_000 + n / 100 + (n > 10 ? 655.36 : 0)).toFixed(3)}] ${linuxReply(n)}`,
    )
    expect(analyse(text(LINUX_HEADER, stamped)).lost).toBe(0)
  })
})

describe('no verdict is given', () => {
  const linux = writers.linux('0001100000')
  const noSummary = text(LINUX_HEADER, [1, 2, 3, 6, 7, 8].map(linuxReply))
  test.each([
    [
      'where the summary has more replies than the lines',
      linux.replace('8 received', '10 received'),
      /says that 10 of 10 .* show 8 of 10/,
      '0001100000',
    ],
    [
      'where the summary has fewer packets than the lines',
      linux.replace('10 packets', '9 packets'),
      /says that 8 of 9/,
      '0001100000',
    ],
    [
      'where Windows’ summary disagrees',
      writers.windows('0100').replace(/Reply.*\n/, ''),
      /says that 3 of 4 .* show 2 of 3/,
      '100',
    ],
    ['where Cisco’s summary disagrees', writers.Cisco('0100').replace('!', ''), /says that 3 of 4/, '100'],
    [
      'where lines were left out',
      noSummary.replace(linuxReply(6), `[...]\n${linuxReply(6)}`),
      /left out/,
      '000000',
    ],
    [
      'where a reply is garbled',
      noSummary.replace(linuxReply(6), `64 bytes from 192.0.2.7: ic\n${linuxReply(6)}`),
      /Line 5 seems to be about a packet/,
      '00011000',
    ],
    [
      'where a remark names a number',
      noSummary.replace(linuxReply(6), `see icmp_seq=500 of yesterday\n${linuxReply(6)}`),
      /Line 5 seems to be about a packet/,
      '00011000',
    ],
    [
      'where a remark begins like a router’s answer',
      text(WINDOWS_REPLY, 'Reply from 192.0.2.1 was slow.', 'Request timed out.', WINDOWS_REPLY),
      /Line 2 seems to be about a packet/,
      '010',
    ],
    [
      'where many lines are not understood',
      noSummary.replace(/\n/g, '\nwhat is this\nand this\n'),
      /14 lines .* not understood/,
      '00011000',
    ],
    [
      'where another tool’s lines follow',
      noSummary + text(WINDOWS_REPLY, 'Request timed out.', WINDOWS_REPLY),
      /seems to be about a packet/,
      '00011000',
    ],
    [
      'where two pings went to one host',
      text(LINUX_HEADER, LINUX_HEADER, [1, 1, 2, 2, 3, 4, 4, 5, 5].map(linuxReply)),
      /two pings to one host/,
      '00000',
    ],
    [
      'where only the replies of a loop were kept',
      text([1, 1, 1].map(linuxReply)),
      /a loss would leave no line/,
      '000',
    ],
    [
      'where some pings have only totals',
      `${writers.linux('11')}${LINUX_HEADER}\n5 packets transmitted, 4 received`,
      /only totals/,
      '11',
    ],
    [
      'where Windows PowerShell may have dropped its errors',
      'Source Destination IPV4Address\nPC1 lab 192.0.2.7 32 9\nPC1 lab 192.0.2.7 32 9',
      /2>&1/,
      '00',
    ],
  ])('%s, until the user trusts the lines', (_, log, cause, pattern) => {
    expect(() => analyse(log)).toThrow(new RegExp(`^trustLines: .*${cause.source}.*--trust-lines`))
    expect(patternOf(log, { trustLines: true })).toBe(pattern)
    expect(analyse(log, { trustLines: true }).notes.join()).toMatch(cause)
  })

  test.each([
    ['Cererea a expirat.', 'Răspuns de la 192.0.2.7: octeți=32 timp=9ms TTL=57'],
    ['FAILED', WINDOWS_REPLY],
    ['Source quench received.', WINDOWS_REPLY],
    ['keine Antwort', linuxReply(1)],
    ['no reply', linuxReply(1)],
  ])('on the line %j, until the user says that it is a loss', (line, reply) => {
    const log = loop((lost, i) => `${date(i)} ${lost ? line : reply}`)
    expect(() => analyse(log)).toThrow(new RegExp(`^lostValues: .*“${line}”.*--lost-values`))
    expect(patternOf(log, { lostValues: [line] })).toBe(PATTERN)
  })

  test.each([
    [
      'Nping',
      'Starting Nping 0.7.93\nSENT (0.01s) ICMP [192.0.2.9 > 192.0.2.7 Echo request (type=8/code=0) id=1 seq=1] IP [ttl=64 ]',
    ],
    [
      'arping',
      'ARPING 192.0.2.7 from 192.0.2.9 eth0\nUnicast reply from 192.0.2.7 [00:00:5E:00:53:01]  0.7ms',
    ],
    ['traceroute', 'traceroute to lab (192.0.2.7), 30 hops max\n 1  192.0.2.1  0.3 ms  0.2 ms\n 2  * * *'],
    ['iperf', '{\n"start": {\n"test_start": {}\n}\n}'],
    [
      'mtr',
      'Mtr_Version,Start_Time,Status,Host,Hop,Ip,Loss%,Snt\nMTR.0.95,1700000000,OK,lab,1,192.0.2.1,0.00,10',
    ],
    ['JSON', '[\n{\n"seq": 1\n}\n]'],
    ['spreadsheet', 'PK\x03\x04'],
  ])('on the output of %s, which is named', (name, log) =>
    expect(() => analyse(log)).toThrow(new RegExp(`^trace: This is .*${name}`)),
  )
})

test('each line is marked with how it was read', () => {
  const log = text(
    LINUX_HEADER,
    linuxReply(1),
    '',
    'no answer yet for icmp_seq=2',
    'what is this',
    linuxReply(3),
  )
  const { meanings, ignored } = read(log)
  const marks = markedLines(sourceOf(Buffer.from(log)), meanings, 0, 10).map(
    ({ number, meaning }) => `${number} ${['other', 'reply', 'loss', '?'][meaning]}`,
  )
  expect([marks, ignored]).toEqual([
    ['1 other', '2 reply', '4 loss', '5 ?', '6 reply'],
    { lines: 1, examples: ['what is this'] },
  ])
})

describe('the clock', () => {
  test.each([
    ['23:59:58', '00:00:01', 86_398],
    ['11:59:58 PM', '12:00:01 AM', 86_398],
    ['01/02/2025 23:59:58', '02/02/2025 00:00:01', 86_398],
    ['01/02/2025 23:59:58', '01/03/2025 00:00:01', 86_398],
    ['31.01.2025 23:59:58', '01.02.2025 00:00:01', Date.UTC(2025, 0, 31, 23, 59, 58) / 1000],
    ['2025-03-30T01:59:58+01:00', '2025-03-30T03:00:01+02:00', Date.UTC(2025, 2, 30, 0, 59, 58) / 1000],
    ['Dec 31 23:59:58 2025', 'Jan  1 00:00:01 2026', Date.UTC(2025, 11, 31, 23, 59, 58) / 1000],
  ])('counts three seconds from %s to %s', (from, to, start) =>
    expect(analyse(text(`${from} Request timed out.`, `${to} ${WINDOWS_REPLY}`)).outages).toEqual([
      { firstPacket: 1, packets: 1, start, seconds: 3 },
    ]),
  )

  test('does not stretch an outage over the pause between two measurements', () => {
    const run = (pattern, start) =>
      writers.linux(pattern).replace(/^64.*seq=(\d+)/gm, (line, n) => `[${start + Number(n)}] ${line}`)
    expect(analyse(run('000011', 1_700_000_000) + run('0000', 1_700_009_000)).outages[0]).toMatchObject({
      start: 1_700_000_005,
      seconds: 2,
    })
  })

  test('comes from the summary where there are no stamps', () =>
    expect(analyse(writers.linux('00110').replace('loss', 'loss, time 2000ms')).outages[0]).toMatchObject({
      start: 1,
      seconds: 1,
    }))
})

test.each([
  ['fping', (pattern) => writers.fping(pattern)],
  ['irtt', (pattern) => JSON.stringify(JSON.parse(writers.irtt(pattern)))],
  ['digits', (pattern) => pattern],
  ['digits with commas', (pattern) => `[${[...pattern].map((digit) => `${digit}.0`)}]`],
  ['CRLF', (pattern) => writers.windows(pattern).replaceAll('\n', '\r\r\n')],
])('%s is read across the chunks of a long file', (_, write) => {
  const pattern = PATTERN.repeat(6000)
  expect(patternOf(write(pattern)) === pattern).toBe(true)
})
