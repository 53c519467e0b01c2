import { integers, sum } from '../../core/arrays'
import { computeOutputs } from '../../engine/solve'
import { change } from '../../scenario/change'
import { testLesson } from '../../testing/lessons'
import { near, notComputed, roundsTo } from '../../testing/statements'

const filledIn = notComputed('the values are filled in')
const equals = (value, expected) => near(value, expected, 1e-9)
/** Without the curve of `chart(changes)`, which would take far longer. */
const blocking = (chart, changes = {}) =>
  computeOutputs(change(chart().scenario, changes), ['lossProbability']).metrics.lossProbability
const erlangsOf = (chart) => chart().metrics().offeredTraffic
const blockingOf = (chart, servers, erlangs) =>
  blocking(chart, { servers, arrivalRate: erlangs * chart().params.serviceRate })

const factorial = (n) => (n <= 1 ? 1 : n * factorial(n - 1))
const termsOf = (chart) =>
  integers(0, chart().params.servers).map((n) => erlangsOf(chart) ** n / factorial(n))

const FORMULA = '(a^c/c!) / (1 + a + a²/2! + … + a^c/c!)'
const formula = (chart) => (one, two) => {
  const terms = termsOf(chart)
    .with(0, one)
    .with(2, erlangsOf(chart) ** 2 / factorial(two))
  return equals(blocking(chart), terms.at(-1) / sum(terms))
}

const IN_ERLANGS = '{arrivalRate} × {serviceRate} ÷ (60 min/h)'
const inErlangs = (chart) => (minutes) => {
  const { arrivalRate, serviceRate } = chart().params
  return equals(erlangsOf(chart), (3600 * arrivalRate * (1 / serviceRate / 60)) / minutes)
}

const utilization = (chart) => (one) =>
  equals(chart().metrics().utilization, (erlangsOf(chart) * (one - blocking(chart))) / chart().params.servers)

testLesson('erlang-b', [
  {
    checks: (chart) => ({
      [IN_ERLANGS]: inErlangs(chart),
      'the mean number of lines that would be busy if every call found a free line': () =>
        equals(chart({ servers: 100 }).metrics().meanInSystem, erlangsOf(chart)),
    }),
  },
  {
    catches: ['erlangC'],
    checks: (chart) => ({
      [FORMULA]: formula(chart),
      'in proportion to the time in which that many lines are busy': () => {
        const { y } = chart().result().series.occupancyPmf
        return termsOf(chart).every((term, n) => equals(y[n] / y[0], term))
      },
      'The last term, divided by the sum': () => formula(chart)(1, 2),
      'there are more lines than erlangs': () => chart().params.servers > erlangsOf(chart),
    }),
  },
  {
    checks: (chart) => ({
      'It needs {servers} lines': filledIn,
      'many more lines than erlangs': () => chart()[0].at(1.5 * Math.round(erlangsOf(chart))) > 0.01,
      'On average, only': () => chart({ servers: 18 }).metrics().utilization < 0.6,
    }),
  },
  {
    checks: (chart) => ({
      'about 46.9 erlangs': (erlangs) =>
        blockingOf(chart, 60, erlangs - 0.05) < 0.01 && blockingOf(chart, 60, erlangs + 0.05) > 0.01,
      'with 20% more traffic, it is 6.4%': (more, percent) =>
        roundsTo(100 * blockingOf(chart, 60, 46.95 * (1 + more / 100)), percent),
    }),
  },
  {
    catches: ['offeredRate'],
    checks: (chart) => {
      const a = erlangsOf(chart)
      return {
        'B = a²/(2 + 2a + a²)': (u, v) => equals(blocking(chart), a ** 2 / (u + v * a + a ** 2)),
        'a blocked call uses no line': notComputed('the rule of the model'),
        'a × (1 − B) erlangs': (one) => equals(chart().metrics().meanInSystem, a * (one - blocking(chart))),
        'Divided by {servers} lines': () => utilization(chart)(1),
      }
    },
  },
  {
    checks: (chart) => ({
      'to 0.19%': (percent) =>
        roundsTo(100 * blockingOf(chart, 2 * chart().params.servers, 2 * erlangsOf(chart)), percent),
      'blocked in one office while the other had a free line': notComputed('the reason, in words'),
      'at most 1%, 10 erlangs need 18 lines, but 100 erlangs need only 117': (
        percent,
        a,
        c,
        largeA,
        largeC,
      ) =>
        [
          [c, a],
          [largeC, largeA],
        ].every(
          ([lines, erlangs]) =>
            100 * blockingOf(chart, lines, erlangs) <= percent &&
            100 * blockingOf(chart, lines - 1, erlangs) > percent,
        ),
    }),
  },
  {
    checks: (chart) => {
      const erlangB = () => chart({ dropping: { kind: 'tail' }, waitingPlaces: 0 }).metrics()
      return {
        'Erlang B blocks 12%': (percent) => roundsTo(100 * erlangB().lossProbability, percent),
        'of the calls wait': filledIn,
        'all lines stay busy for longer': () => chart().metrics().waitProbability > erlangB().fullProbability,
        'Use Erlang B where calls are lost': notComputed('advice'),
      }
    },
  },
  {
    catches: ['erlangC'],
    checks: (chart) => ({
      [FORMULA]: formula(chart),
      [IN_ERLANGS]: inErlangs(chart),
      'the formula gives': filledIn,
    }),
  },
  {
    checks: (chart) => ({
      'Start from B = 1 with no lines. Adding line number c turns B into aB/(c + aB)': (start) => {
        const a = erlangsOf(chart)
        const after = (c) => (c === 0 ? start : (a * after(c - 1)) / (c + a * after(c - 1)))
        return chart()[0].x.every((c) => equals(chart()[0].at(c), after(c)))
      },
      'Repeat the calculation until': () => chart()[0].falls,
      'That first happens with': filledIn,
    }),
  },
  {
    catches: ['offeredRate'],
    checks: (chart) => {
      const a = erlangsOf(chart)
      return {
        'B = a³/(6 + 6a + 3a² + a³)': (u, v, w) =>
          equals(blocking(chart), a ** 3 / (u + v * a + w * a ** 2 + a ** 3)),
        'The blocking probability is': filledIn,
        '{arrivalRate} × (1 − {lossProbability}) ÷ {servers}': utilization(chart),
      }
    },
  },
])
