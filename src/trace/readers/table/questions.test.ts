import { describe, expect, test } from 'vitest'
import { analyse, patternOf } from '../../../testing/read-trace'
import { PATTERN, rtt, stamp, table } from '../../../testing/tables'

describe('a table that leaves a doubt gets no verdict until an option settles it', () => {
  test.each([
    [
      'unknown words',
      'seq,status',
      (lost, i) => `${i},${lost ? 'weg' : 'gut'}`,
      /“weg” and “gut”.*lostValues/,
      { lostValues: ['weg'] },
    ],
    [
      'a status of 0 or 1',
      'time,status',
      (lost, i) => `${stamp(i)},${Number(lost)}`,
      /lostValues/,
      { lostValues: ['1'] },
    ],
    [
      'an unknown column',
      'seq,flag',
      (lost, i) => `${i},${lost ? 'B' : 'A'}`,
      /columns\.fate/,
      { columns: { fate: 'flag' }, lostValues: ['b'] },
    ],
    [
      '9999 for a loss',
      'seq,rtt',
      (lost, i) => `${i},${lost ? 9999 : rtt(i)}`,
      /“9999”/,
      { lostValues: ['9999'] },
    ],
    [
      'a measured timeout',
      'seq,rtt',
      (lost, i) => `${i},${lost ? 1001 + i / 10 : rtt(i)}`,
      /“1000”/,
      { lostValues: ['1000'] },
    ],
    [
      'a timeout in seconds',
      'seq,rtt_s',
      (lost, i) => `${i},${lost ? 2 : rtt(i) / 1000}`,
      /“2”/,
      { lostValues: ['2'] },
    ],
    [
      '0 beside empty cells',
      'seq,rtt',
      (lost, i) => `${i},${lost ? ['', 0][i % 2] : rtt(i)}`,
      /“0”/,
      { lostValues: ['0'] },
    ],
    [
      '0 among short delays',
      'seq,rtt',
      (lost, i) => `${i},${lost ? 0 : rtt(i) / 50}`,
      /“0”/,
      { lostValues: ['0'] },
    ],
    [
      'an unknown word among delays',
      'seq,rtt',
      (lost, i) => `${i},${lost ? 'weg' : rtt(i)}`,
      /“weg”/,
      { lostValues: ['weg'] },
    ],
    [
      'columns that disagree',
      'seq,status,rtt',
      (lost, i) => `${i},ok,${lost ? '' : rtt(i)}`,
      /disagree.*columns\.fate/,
      { columns: { fate: 3 } },
    ],
    [
      'a router’s address for a loss',
      'time,from,rtt',
      (lost, i) => `${stamp(i)},192.0.2.${lost ? '1,' : `7,${rtt(i)}`}`,
      /routers.*columns\.host/,
      { columns: { host: null } },
    ],
  ])('%s', (_, heading, row, message, options) => {
    expect(() => patternOf(table(heading, row))).toThrow(message)
    expect(patternOf(table(heading, row), options)).toBe(PATTERN)
  })

  test.each([
    [
      'only the replies',
      'time,rtt',
      (lost, i) => (lost ? undefined : `${stamp(i)},${rtt(i)}`),
      /only the replies.*trustLines/,
    ],
    [
      'a numberless row where no number is free',
      'seq,status',
      (_, i) => [`${i + 10},ok`, ...(i === 5 ? [',timeout'] : [])],
      /no gap for them.*columns\.order/,
    ],
    [
      'totals for each minute',
      'time,sent,received,avg_rtt',
      (lost, i) => `${stamp(i)},10,${lost ? 7 : 10},${rtt(i)}`,
      /sum up several/,
    ],
    [
      'a share of losses',
      'time,loss,rtt',
      (lost, i) => `${stamp(i)},${lost ? 20 : 0},${rtt(i)}`,
      /sum up several/,
    ],
    [
      'counts of losses',
      'time,lost',
      (lost, i) => `${stamp(i)},${lost ? 1 + (i % 3) : 0}`,
      /several packets/,
    ],
    [
      'two hosts with no name',
      'seq,rtt',
      (lost, i) => [`${i},${lost ? '' : rtt(i)}`, `${i},${rtt(i + 1)}`],
      /answered twice/,
    ],
    ['numbers that step by ten', 'seq,rtt', (_, i) => `${10 * i},${rtt(i)}`, /one by one/],
    [
      'a garbled number',
      'seq,rtt',
      (_, i) => `${i === 5 ? '5?' : i},${rtt(i)}`,
      /row on line 7 is not understood/,
    ],
    [
      'a word among digits',
      'lost',
      (lost, i) => (i === 5 ? 'n/a' : String(Number(lost))),
      /Line 7 holds “n\/a”/,
    ],
    ['a fast network’s zeros', 'seq,rtt', (_, i) => `${i},${i % 8 ? 0 : 15}`, /whether “0”/],
    [
      'a numbered list',
      [],
      (lost, i) => (lost ? undefined : `${i},${String.fromCharCode(97 + i)}name`),
      /numbered rows/,
    ],
    [
      'wrapped prose',
      [],
      (lost, i) => `${String.fromCharCode(97 + i)}ne word, and more${lost ? ', or any error' : ''}`,
      /^trace: No per-packet/,
    ],
    ['prices', 'id,name,price', (_, i) => `${i},item,${rtt(i)}`, /No per-packet/],
    ['a counter and a measure', 'n,temperature', (_, i) => `${i},${rtt(i)}`, /No per-packet/],
    ['a counter and a measure with no heading', [], (_, i) => `${i},${rtt(i)},5`, /No per-packet/],
  ])('%s', (_, heading, row, message) => expect(() => patternOf(table(heading, row))).toThrow(message))
})

test('a user who has chosen no host column is not asked for one again', () => {
  const content = table('seq,to,size,rtt', (lost, i) => [
    `${i},a.example,64,${lost ? '' : rtt(i)}`,
    `${i},b.example,64,${rtt(i)}`,
  ])
  expect(() => patternOf(content, { columns: { host: null } })).toThrow(/^trustLines: .*answered twice/)
})

test('an empty list of lost values is noted', () =>
  expect(analyse('seq,status\n1,gut\n2,weg\n3,gut\n', { lostValues: [] }).notes).toContain(
    'No value in the column “status” was chosen to mean a loss.',
  ))
