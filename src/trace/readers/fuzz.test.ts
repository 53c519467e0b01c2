import fc from 'fast-check'
import { expect, test } from 'vitest'
import { orError, ScenarioError } from '../../scenario/error'
import { fixture, fixturesIn, patternOf, read } from '../../testing/read-trace'
import { gapWriters, writers } from '../../testing/traces'
import { analyse, examine } from '../analyze'
import { select } from '../select'
import { timelineOf } from '../timeline'

/** A file for every reader. The long ones would only repeat themselves. */
const samples = [
  ...[...Object.values(writers), ...Object.values(gapWriters)].map((write) =>
    Buffer.from(write('010001011100000')),
  ),
  ...[...fixturesIn('written'), ...fixturesIn('recorded')]
    .filter((path) => !/gz$|expected|long-outage/.test(path))
    .map((path) => fixture(path).subarray(0, path.endsWith('json') ? undefined : 4000)),
]

function expectSound(bytes, options) {
  const trace = orError(() => read(bytes, options))
  if (trace instanceof ScenarioError || trace.question) return
  expect(trace.meanings.every((meaning) => meaning <= 3)).toBe(true)
  for (const { fates, starts, times, duplicates } of trace.flows) {
    expect([fates.length > 0, fates.every((fate) => fate <= 3), starts[0], duplicates >= 0]).toEqual([
      true,
      true,
      0,
      true,
    ])
    expect(times?.every(Number.isFinite)).not.toBe(false)
  }
  if (trace.flows[0].fates.length > 300) return
  const selection = select(trace, {})
  // The parts that quote the file may hold any text.
  const figures = {
    ...analyse(trace, examine(selection), {}),
    notes: [],
    ignored: {},
    flows: [],
    flow: '',
    columns: {},
  }
  expect(JSON.stringify([figures, timelineOf(selection)])).not.toMatch(/[:,[]null|NaN|undefined/)
}

const junk = fc.oneof(
  fc.uint8Array({ maxLength: 4 }),
  fc.constantFrom(
    '\n',
    '9',
    '999',
    '0',
    '=',
    ':',
    '"',
    '-',
    ',',
    '.',
    '{',
    '}',
    ' '.repeat(500),
    '1'.repeat(500),
  ),
)
const edits = fc.array(fc.record({ at: fc.nat(4000), length: fc.nat(60), junk }), { maxLength: 6 })

test.each(samples.map((bytes, i) => [i, bytes]))(
  'any damage to sample %d gives a sound result or a ScenarioError',
  (seed, bytes) => {
    const other = fc.oneof(fc.constant(Buffer.alloc(0)), fc.constantFrom(...samples))
    const property = fc.property(
      other,
      edits,
      fc.boolean(),
      fc.boolean(),
      (appended, changes, isInPlace, trustLines) => {
        const damaged = changes.reduce(
          (whole, { at, length, junk: put }) => {
            const from = at % (whole.length + 1)
            return Buffer.concat([
              whole.subarray(0, from),
              Buffer.from(put),
              whole.subarray(from + (isInPlace ? put.length : length)),
            ])
          },
          Buffer.concat([bytes, appended]),
        )
        expectSound(damaged, { trustLines })
      },
    )
    fc.assert(property, { seed, numRuns: Number(process.env.FUZZ_RUNS ?? 15) })
  },
)

test.each(Object.keys(writers))('%s gives back any pattern', (name) => {
  const patterns = fc
    .array(fc.constantFrom('0', '0', '1'), { minLength: 4, maxLength: 60 })
    .map((fates) => fates.join(''))
  fc.assert(
    fc.property(patterns, (pattern) => patternOf(writers[name](pattern)) === pattern),
    { seed: 1, numRuns: 25, examples: [['0000'], ['1111'], ['1110'], ['0111']] },
  )
})
