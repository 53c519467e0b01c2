import { readFileSync } from 'node:fs'
import { format, resolveConfig } from 'prettier'
import { expect, test } from 'vitest'
import { integers } from '../../core/arrays'
import { generate, independent, selectionOf, wanderingDelays } from '../../testing/synthetic-traces'
import { anyDescribes } from './adequacy'
import { delayTest } from './delay-test'
import { fitChannels } from './fit'
import { findRecurrence } from './period'
import { rateVaries } from './rate-test'
import { lossRunsOf } from './runs'
import { runsTest } from './runs-test'

const TRACES = Number(process.env.TRACES ?? 200)
const PACKETS = 2000
const GILBERT = { p: 0.01, r: 0.25, lossInBad: 1, lossInGood: 0 }
const GILBERT_ELLIOTT = { p: 0.01, r: 0.08, lossInBad: 0.4, lossInGood: 0.005 }

const SOURCES = {
  'independent, 3%': (length, seed) => independent(0.03, length, seed),
  Gilbert: (length, seed) => generate(GILBERT, length, seed),
  'Gilbert-Elliott': (length, seed) => generate(GILBERT_ELLIOTT, length, seed),
}
const whole = (source) => (seed) => selectionOf([source(PACKETS, seed)])
const appended = (source) => (seed) =>
  selectionOf(integers(0, 9).map((i) => source(PACKETS / 10, 10 * seed + i, i)))
const forEachSource = (join) => Object.entries(SOURCES).map(([name, source]) => [name, join(source)])

/** Each with its level, its alarm, and traces on which an alarm is false. */
const TESTS = [
  [
    'Runs test',
    0.05,
    ({ pattern }) => runsTest(pattern).verdict === 'clustered',
    forEachSource(whole).slice(0, 1),
  ],
  [
    'Runs test, within measurements if the rate varies',
    0.05,
    ({ pattern, starts }) =>
      runsTest(pattern, rateVaries(pattern, starts) ? starts : undefined).verdict === 'clustered',
    [
      [
        'independent, 1% and 15%',
        appended((length, seed, i) => independent(i % 4 ? 0.01 : 0.15, length, seed)),
      ],
    ],
  ],
  [
    'Period',
    0.01,
    ({ pattern, starts }) => findRecurrence(pattern, lossRunsOf(pattern), starts),
    forEachSource(whole),
  ],
  ['Varying rate', 0.01, ({ pattern, starts }) => rateVaries(pattern, starts), forEachSource(appended)],
  [
    'Rising delay',
    0.05,
    ({ pattern }, seed) => delayTest(pattern, wanderingDelays(PACKETS, seed)).verdict === 'rises',
    forEachSource(whole),
  ],
  [
    'No model fits',
    0.01,
    ({ pattern }) => !anyDescribes(fitChannels(pattern, lossRunsOf(pattern).starts.length), pattern),
    forEachSource(whole),
  ],
]

const MARK = '<!-- Generated from seeded traces by `npm run docs`. -->'

test('no test raises more false alarms than its level allows, and the manual has their rates', async () => {
  const rows = TESTS.flatMap(([name, level, isAlarm, sources]) =>
    sources.map(([source, make]) => {
      const alarms = integers(1, TRACES).filter((seed) => isAlarm(make(seed), seed)).length
      // The count is binomial, and may pass its mean by three standard deviations.
      expect
        .soft(alarms, `${name} on ${source}`)
        .toBeLessThanOrEqual(level * TRACES + 3 * Math.sqrt(level * TRACES))
      return `| ${name} | ${100 * level}% | ${source} | ${alarms} of ${TRACES} |`
    }),
  )
  const path = 'docs/trace-statistics.md'
  const text = [
    readFileSync(path, 'utf8').split(MARK)[0],
    MARK,
    '',
    '| Test | Level | Losses | False alarms |',
    '|-|-|-|-|',
    ...rows,
  ]
  await expect(
    await format(text.join('\n'), { ...(await resolveConfig(path)), filepath: path }),
  ).toMatchFileSnapshot(`../../../${path}`)
})
