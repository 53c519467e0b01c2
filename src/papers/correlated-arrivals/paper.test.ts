import { expect, test } from 'vitest'
import { paperCheck } from '../../charts/paper-check'
import { integers } from '../../core/arrays'
import { runJob } from '../../engine/run-job'
import { solve } from '../../library/solve'
import { expectAllClose } from '../../testing/compare'

test('the only claim that is refuted is that the correlation of the output is insensitive', () => {
  const { jobs, check } = paperCheck('correlated-arrivals')
  const { claims } = check(jobs.map(runJob))
  expect(new Set(claims.map(({ id }) => id)).size).toBe(claims.length)
  expect(claims.filter(({ isUpheld }) => !isUpheld).map(({ id }) => id)).toEqual([
    'output-correlation-insensitive',
  ])
})

const params = { capacity: 3, source: { variation: 0.8, correlation: 0.5 }, horizon: 6 }
const resultWith = (more) => solve({ model: 'correlated-arrivals', params: { ...params, ...more } })
/** θ^(m)(n_1, …, n_m) of Eq. 75. */
const theta = (pattern) => (pattern.length === 0 ? 1 : resultWith({ pattern }).metrics.patternProbability)

test('Eqs. 84 and 85 are right, as E4 says', () => {
  const { metrics, series } = resultWith()
  const ones = (m) => theta(new Array(m).fill(1))
  const printed = integers(1, 6).map(
    (m) => metrics.meanBusyPeriod * (ones(m - 1) - 2 * ones(m) + ones(m + 1)),
  )
  expectAllClose(printed, series.busyPeriodPmf.y, 1e-10)
})

test('the result of Eq. 86 is right, as E5 says', () => {
  const { metrics, series } = resultWith()
  const printed = integers(1, 6).map((n) => metrics.meanBusyPeriod * theta([n + 1]))
  expectAllClose(printed, series.idlePeriodPmf.y, 1e-10)
})
