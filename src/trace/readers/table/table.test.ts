import { describe, expect, test } from 'vitest'
import { integers } from '../../../core/arrays'
import { analyse, patternOf, read } from '../../../testing/read-trace'
import { PATTERN, rtt, stamp, table } from '../../../testing/tables'
import { text } from '../../../testing/traces'

const CLOSED = '00011000010001110000'
const lostBefore = (i) => PATTERN.slice(0, i + 1).replaceAll('0', '').length

describe('a row for each probe', () => {
  test.each([
    ['pandas’ index', ',time,rtt', (lost, i) => `${i},${stamp(i)},${lost ? '' : rtt(i)}`],
    [
      'pandas’ index of a filtered frame',
      'Unnamed: 0,host,ok',
      (lost, i) => `${3 * i},a.example,${lost ? 'False' : 'True'}`,
    ],
    ['pandas’ floats', ',seq,rtt', (lost, i) => `${i},${i + 7}.0,${lost ? 'nan' : rtt(i)}`],
    [
      'pandas’ print',
      '    seq   rtt   status',
      (lost, i) =>
        `${String(i).padEnd(2)}  ${String(i + 1).padStart(3)}  ${lost ? ' NaN  timeout' : `${rtt(i)}       ok`}`,
    ],
    ['pandas’ single column', 'rtt', (lost, i) => (lost ? '""' : rtt(i))],
    ['R’s row names', '"seq","rtt"', (lost, i) => `"${i + 1}",${i + 1},${lost ? 'NA' : rtt(i)}`],
    ['a database id with gaps', 'id,status', (lost, i) => `${i + (i > 5 ? 9 : 0)},${lost ? 'down' : 'up'}`],
    [
      'semicolons and decimal commas',
      'Nr;Zeit;Antwortzeit',
      (lost, i) => `${i + 1};01.03.2025 10:00:${10 + i};${lost ? '' : rtt(i).replace('.', ',')}`,
    ],
    [
      'words in another language',
      'seq,rtt,Ergebnis,status',
      (lost, i) => `${i},${lost ? ',x,verloren' : `${rtt(i)},x,gut`}`,
    ],
    ['an exit code', 'time,exit_code,rtt_ms', (lost, i) => `${stamp(i)},${lost ? '1,' : `0,${rtt(i)}`}`],
    ['a status of 1 for up', 'time,status,rtt_ms', (lost, i) => `${stamp(i)},${lost ? '0,' : `1,${rtt(i)}`}`],
    [
      'the time that a timeout took',
      'time,elapsed_ms,success',
      (lost, i) => `${stamp(i)},${lost ? '1002.3,no' : `${rtt(i)},yes`}`,
    ],
    [
      'a column of errors',
      'ts,target,error',
      (lost, i) => `${1_700_000_000_000 + 200 * i},a.example,${lost ? 'no route to host' : ''}`,
    ],
    ['−1 for a loss', 'timestamp,ping', (lost, i) => `${1_700_000_000 + i},${lost ? -1 : rtt(i)}`],
    [
      'words among the delays',
      'latency',
      (lost, i) => (lost ? 'Request timed out' : `${rtt(i)} ms`).replace('Request timed', 'time'),
    ],
    ['a loss of 0% or 100%', 'time,packet_loss', (lost, i) => `${stamp(i)},${lost ? 100 : 0}%`],
    ['a constant timeout of 1', 'time,timeout,rtt', (lost, i) => `${stamp(i)},1,${lost ? '' : rtt(i)}`],
    ['rows that end early', 'seq,rtt', (lost, i) => (lost ? `${i}` : `${i},${rtt(i)}`)],
    ['no address for a loss', 'seq,ip,rtt', (lost, i) => `${i},${lost ? '*,' : `192.0.2.7,${rtt(i)}`}`],
    ['a running total of losses', 'seq,lost', (_, i) => `${i},${lostBefore(i)}`],
    [
      'running totals of both',
      'time,sent,received',
      (_, i) => `${stamp(i)},${i + 1},${i + 1 - lostBefore(i)}`,
    ],
    [
      'a running total beside the delay',
      'seq,total_lost,loss_pct,rtt',
      (lost, i) =>
        `${i},${lostBefore(i)},${((100 * lostBefore(i)) / (i + 1)).toFixed(1)},${lost ? '' : rtt(i)}`,
    ],
    [
      'failures in a row',
      'time,failures',
      (_, i) => `${stamp(i)},${PATTERN.slice(0, i + 1).match(/1*$/)[0].length}`,
    ],
    [
      'digits grouped by points',
      'seq;lost',
      (lost, i) => `${(990 + i).toLocaleString('de')};${Number(lost)}`,
    ],
    [
      'digits grouped by spaces',
      'seq;lost',
      (lost, i) => `${(9990 + i).toLocaleString('fr')};${Number(lost)}`,
    ],
    ['the same number in every row', 'time,icmp_seq,rtt', (lost, i) => `${stamp(i)},1,${lost ? '' : rtt(i)}`],
    ['a heading in a comment', '# seq rtt', (lost, i) => `${i} ${lost ? '-' : rtt(i)}`],
    [
      'settings above the heading',
      'Host,a.example\nCount,24\nSize,64\nInterval,1\n\nseq,rtt',
      (lost, i) => `${i},${lost ? '' : rtt(i)}`,
    ],
    [
      'aligned columns',
      'SEQ  TTL  TIME (ms)  STATUS',
      (lost, i) => `${String(i).padStart(3)}  ${lost ? '                no reply' : ` 57       ${rtt(i)}`}`,
    ],
    ['Markdown', '| seq | rtt |\n|---|---|', (lost, i) => `| ${i} | ${lost ? '-' : rtt(i)} |`],
    ['no heading', [], (lost, i) => `${i + 1},${lost ? '' : rtt(i)}`],
    ['no heading, with stamps', [], (lost, i) => `${stamp(i)},192.0.2.7,${lost ? 'FAIL,' : `OK,${rtt(i)}`}`],
    [
      'sentences after a stamp',
      [],
      (lost, i) => `Sat Mar  1 10:00:${10 + i} UTC 2025: a.example is ${lost ? 'DOWN' : 'UP'}`,
    ],
    [
      'Python’s logging',
      [],
      (lost, i) => `${stamp(i)},123 - ${lost ? 'WARNING - no reply' : `INFO - reply ${rtt(i)} ms`}`,
    ],
    [
      'named values',
      [],
      (lost, i) => `${stamp(i)} host=a.example ${lost ? 'status=timeout' : `rtt=${rtt(i)}ms status=ok`}`,
    ],
    ['lines of JSON', [], (lost, i) => JSON.stringify({ seq: i, rtt_ms: lost ? null : Number(rtt(i)) })],
    ['one word a line', [], (lost) => (lost ? 'timeout' : 'ok')],
    ['true and false under "lost"', 'lost', (lost) => String(lost)],
    ['two columns of digits', 'sent,received', (lost) => `1,${Number(!lost)}`],
    ['a legend', '# 1 = received, 0 = lost', (lost) => String(Number(!lost))],
    [
      'Export-Csv of Test-Connection',
      '#TYPE PingStatus\n"Ping","Source","Destination","Address","Latency","Status","BufferSize"',
      (lost, i) =>
        `"${i + 1}","PC1","a.example",${lost ? ',"0","TimedOut"' : `"192.0.2.7","${20 + (i % 5)}","Success"`},"32"`,
    ],
    [
      'a note with a line break',
      'seq,note,rtt',
      (lost, i) => `${i},${i === 2 ? '"two\nlines, here"' : ''},${lost ? '' : rtt(i)}`,
    ],
    ...[
      'Request timed out.',
      'Destination host unreachable.',
      'ping: connect: Network is unreachable',
    ].flatMap((message) => [
      [`“${message}” among the delays`, 'seq,rtt', (lost, i) => `${i},${lost ? message : rtt(i)}`],
      [
        `“${message}” after a stamp`,
        'time,seq,rtt',
        (lost, i) => `${stamp(i)},${i},${lost ? message : rtt(i)}`,
      ],
    ]),
    ['a signal strength', 'time,rssi,rtt', (lost, i) => `${stamp(i)},${-60 - (i % 7)},${lost ? '' : rtt(i)}`],
    [
      'delays between two clocks',
      'seq,delay_ms',
      (lost, i) => `${i},${lost ? '' : (rtt(i) - 25).toFixed(1)}`,
    ],
    [
      'times of sending and of arrival',
      'seq,send_time,recv_time',
      (lost, i) => `${i},${1.7e9 + i},${lost ? '' : 1.7e9 + i + 0.025}`,
    ],
    [
      'an arrival at time 0',
      'seq,sent_at,received_at',
      (lost, i) => `${i},${1.7e9 + i},${lost ? 0 : 1.7e9 + i + 0.025}`,
    ],
    [
      'no number for a loss',
      'time,icmp_seq,rtt',
      (lost, i) => `${stamp(i)},${lost ? ',' : `${i + 1},${rtt(i)}`}`,
    ],
    ['a time that stands alone', [], (lost, i) => `${1.7e9 + i} ${lost ? '' : rtt(i)}`],
    ['several exit codes', 'time,exit_code', (lost, i) => `${stamp(i)},${lost ? 1 + (i % 2) : 0}`],
    ['ticks and crosses', 'time,status', (lost, i) => `${stamp(i)},${lost ? '❌' : '✓'}`],
    ['“Not connected”', 'time,state', (lost, i) => `${stamp(i)},${lost ? 'Not connected' : 'Connected'}`],
    ['a column “no_reply”', 'seq,no_reply', (lost, i) => `${i},${Number(lost)}`],
    ['False among the delays', 'seq,rtt', (lost, i) => `${i},${lost ? 'False' : rtt(i)}`],
  ])('with %s', (_, heading, row) => expect(patternOf(table(heading, row))).toBe(PATTERN))

  test.each(['timeout', 'NaN', '""'])('may be one column that is mostly %s', (mark) =>
    expect(patternOf(table('rtt', (lost, i) => (lost ? mark : rtt(i)), '0111101110111110'))).toBe(
      '0111101110111110',
    ),
  )

  test('has its delays from the times of sending and of arrival', () =>
    expect(
      analyse(
        table('seq,send_time,recv_time', (lost, i) => `${i},${1.7e9 + i},${lost ? '' : 1.7e9 + i + 0.025}`),
      ).delayTest.median,
    ).toBe(25))

  test('tells a running total that reaches only 1 from an outage, also in appended runs', () => {
    const run = table('sent,lost', (_, i) => `${i + 1},${Number(i >= 2)}`, '00100')
    expect(
      [run, run + run, run.replace('sent,lost', 'seq,timeouts'), run.replace('sent', 'seq')].map((content) =>
        patternOf(content),
      ),
    ).toEqual(['00100', '0010000100', '00100', '00111'])
  })

  test('has no loss if every row has a delay and the times leave no gap', () =>
    expect(patternOf(table('time,rtt', (_, i) => `${stamp(i)},${rtt(i)}`))).toBe('0'.repeat(24)))

  test('keeps its order when the clocks go back an hour', () =>
    expect(
      patternOf(
        table(
          'time,rtt',
          (lost, i) =>
            `2025-10-26 02:${(48 + i) % 60 < 10 ? '0' : ''}${(48 + i) % 60}:00,${lost ? '' : rtt(i)}`,
        ),
      ),
    ).toBe(PATTERN))

  test('takes a missing delay for a loss, even if no fate column is wanted', () =>
    expect(
      patternOf(
        table('seq,status,rtt', (lost, i) => `${i},ok,${lost ? '' : rtt(i)}`),
        { columns: { fate: null } },
      ),
    ).toBe(PATTERN))

  test.each([
    ['order', 'rtt', /order column must hold whole numbers, but the column “rtt” holds "27.1"/],
    ['time', 'status', /time column must hold times/],
    ['delay', 'status', /delay column must hold delays/],
  ])('refuses as its %s the column %s', (role, name, message) =>
    expect(() => patternOf(numbered(PATTERN), { columns: { [role]: name } })).toThrow(message),
  )

  const numbered = (pattern) =>
    table('seq,rtt,status', (lost, i) => `${i + 1},${lost ? ',timeout' : `${rtt(i)},ok`}`, pattern)
  const timed = table('time,rtt', (lost, i) => `${stamp(i)},${lost ? '' : rtt(i)}`)
  const sorted = (content, compare) => {
    const [heading, ...rows] = content.trim().split('\n')
    return text(heading, compare ? rows.sort(compare) : rows.reverse())
  }

  test('is put in order if it was saved newest first, or sorted by another column', () => {
    const bySecond = (a, b) => a.split(',')[1].localeCompare(b.split(',')[1])
    const byFate = (a, b) => a.endsWith('timeout') - b.endsWith('timeout')
    for (const content of [
      sorted(timed),
      sorted(timed, bySecond),
      ...[undefined, bySecond, byFate].map((by) => sorted(numbered(PATTERN), by)),
    ])
      expect(patternOf(content)).toBe(PATTERN)
  })

  test.each([
    ['with', (rows) => rows],
    ['without', (rows) => rows.replace(/^seq.*\n/, '')],
  ])('joins appended runs %s a second heading', (_, edit) => {
    for (const [one, two] of [
      [PATTERN, CLOSED],
      ['0110', '1001'],
      ['1'.repeat(150), '0'.repeat(40_000)],
      ['0'.repeat(40_000), PATTERN],
    ]) {
      const { flows } = read(numbered(one) + edit(numbered(two)))
      expect([flows[0].fates.join('') === one + two, [...flows[0].starts], flows[0].duplicates]).toEqual([
        true,
        [0, one.length],
        0,
      ])
    }
  })

  test('takes a late reply after a timeout as a reply, and counts it as reordered', () =>
    expect(analyse('seq,status\n1,ok\n2,timeout\n3,ok\n2,ok\n4,ok\n5,timeout\n')).toMatchObject({
      sent: 5,
      lost: 1,
      duplicates: 0,
      reordered: 1,
    }))

  test('leaves out a closing row of totals', () =>
    expect(
      patternOf(
        `${table('time,seq,rtt', (lost, i) => `${stamp(i)},${i},${lost ? '' : rtt(i)}`)}Total,276,391.5`,
      ),
    ).toBe(PATTERN))

  test.each([
    ['a row of units', 'received\n(flag)', String],
    ['exponents', 'received', (digit) => `${digit}E+00`],
    ['full-width digits', 'received', (digit) => '０１'[digit]],
    ['a closing separator', 'received,', (digit) => `${digit},`],
  ])('keeps the sense of a column of digits with %s', (_, heading, write) =>
    expect(patternOf(table(heading, (lost) => write(Number(!lost))))).toBe(PATTERN),
  )

  test('finds a loss that comes after the first thousand rows', () => {
    const pattern = `${'0'.repeat(3000)}110`
    expect(patternOf(numbered(pattern).replaceAll('timeout', 'E_42')) === pattern).toBe(true)
  })

  test.each([
    ['one counter for all', 'seq,host,rtt', (i, host) => `${2 * i + host},192.0.2.${host}`],
    ['no numbers', 'time,target,rtt', (i, host) => `${stamp(i)},192.0.2.${host}`],
    [
      'names under an unknown heading',
      'time,Ziel,rtt',
      (i, host) => `${stamp(i)},${['north', 'south'][host]}`,
    ],
    ['the name of an interface', 'time,iface,rtt', (i, host) => `${stamp(i)},${['eth0', 'wlan0'][host]}`],
    ['ports', 'time,port,rtt', (i, host) => `${stamp(i)},${[80, 443][host]}`],
    ['numbers far apart', 'seq,host,rtt', (i, host) => `${i + 500 * host},192.0.2.${host}`],
  ])('keeps hosts apart that have %s', (_, heading, start) =>
    expect(
      patternOf(
        table(heading, (lost, i) => [`${start(i, 0)},${lost ? '' : rtt(i)}`, `${start(i, 1)},${rtt(i)}`]),
      ),
    ).toBe(`${PATTERN} ${'0'.repeat(24)}`),
  )
})

describe('a row for each reply', () => {
  const gapAt = (i) => CLOSED.slice(0, i).match(/1*$/)[0].length
  test.each([
    ['delays', 'packet,rtt', (i) => `${i},${rtt(i)}`],
    ['a status that is always the same', 'seq,status', (i) => `${i},ok`],
    ['the size of each gap', 'seq,lost', (i) => `${i},${gapAt(i)}`],
    ['the losses so far', 'seq,lost', (i) => `${i},${CLOSED.slice(0, i).replaceAll('0', '').length}`],
    ['grouped digits alone', [], (i) => (1990 + i).toLocaleString('en')],
    [
      'tshark’s frame number and time',
      [],
      (i) =>
        `${CLOSED.slice(0, i + 1).replaceAll('1', '').length}\t${(i / 50 + 0.0001).toFixed(6)}\t${700 + i}`,
    ],
  ])('with %s', (_, heading, row) =>
    expect(patternOf(table(heading, (lost, i) => (lost ? undefined : row(i)), CLOSED))).toBe(CLOSED),
  )

  test('finds by the clock an outage that nearly wraps the numbers, and no outage in a new start a day later', () => {
    const rows = (later) =>
      text(
        'time,seq,rtt',
        [...integers(1, 100).map((n) => [n, n]), ...integers(1, 50).map(later)].map(
          ([time, seq]) => `${1.7e9 + time},${seq},${rtt(seq)}`,
        ),
      )
    expect(
      [(n) => [65_600 + n, (65_600 + n) % 65_536], (n) => [86_400 + n, n]].map(
        (later) => analyse(rows(later)).lost,
      ),
    ).toEqual([65_500, 0])
  })

  test('takes a long gap for an outage, and for a restart only in RTP whose clock denies it', () => {
    const rows = (heading, row) => text(heading, [1001, 1002, 1003, 1004, 41_001, 41_002, 41_003].map(row))
    expect(
      [
        rows('seq,rtt', (seq) => `${seq},${rtt(seq)}`),
        rows('time,rtp.seq', (seq) => `${seq / 50},${seq}`),
        rows('time,rtp.seq', (seq, row) => `${row / 50},${seq}`),
        rows([], String),
      ].map((content) => analyse(content).lost),
    ).toEqual([39_996, 39_996, 0, 0])
  })
})

test('the choice of columns is reported, and a wrong name lists the right ones', () => {
  const content = table(
    'when,n,to,rtt_s,ok',
    (lost, i) => `${stamp(2 * i)},${i},a.example,${lost ? ',0' : '0.025,1'}`,
  )
  const { columns, delayTest, outages } = analyse(content)
  expect(columns).toEqual({ order: 'n', time: 'when', host: 'to', fate: 'ok', delay: 'rtt_s' })
  expect([delayTest.median, outages[1]]).toEqual([
    25,
    { firstPacket: 5, packets: 2, start: Date.UTC(2025, 2, 1, 10, 0, 8) / 1000, seconds: 4 },
  ])
  expect(() => analyse(content, { columns: { fate: 'okay' } })).toThrow(
    /columns\.fate: .* 1 to 5, or one of "when"/,
  )
  expect(() => analyse(content, { columns: { fait: 1 } })).toThrow(/Did you mean "fate"/)
})
