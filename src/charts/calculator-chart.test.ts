import { describe, expect, test } from 'vitest'
import { runJob } from '../engine/run-job'
import { search } from '../engine/search'
import { computeOutputs } from '../engine/solve'
import { models } from '../models/registry'
import { change, scenarioOf } from '../scenario/change'
import { strictViewOf } from '../sharing/link'
import { expectClose } from '../testing/compare'
import { chartOfView } from '../testing/figures'
import { inUserUnits } from './calculator-chart'
import { explorationOf, plotOf } from './explore'
import { heldFixed } from './held-fixed'
import { systemNames } from './pins'
import { planPlot } from './plan'
import { showingAnswer } from './search-marks'
import { csvRows, tableOf } from './tables'

const viewOf = (query) => strictViewOf(`#/calculator?model=queue&${query}`)
const chartOf = (view) => inUserUnits(chartOfView(view), view)
const pointOf = ({ lines: [line] }) => [line.now, line.y[line.x.indexOf(line.now)]]

describe('a chart is in the user’s units', () => {
  const system = 'arrivalRate=125&serviceRate=500&dropping=never&y=meanSystemTime'

  test.each([
    ['arrivalRate', 'arrivalRate:/min', 'packets/min', 7500],
    ['arrivalRate', 'arrivalRate:erlangs', 'erlangs', 0.25],
    ['arrivalRate', 'arrivalRate:Mbit/s', 'Mbit/s', 1.5],
    ['serviceRate', 'serviceRate:ms', 'ms', 2],
  ])('against %s with %s', (x, units, unit, now) => {
    const chart = chartOf(viewOf(`${system}&x=${x}&units=${units}`))
    expect([chart.x.unit, chart.y.label, pointOf(chart)[0]]).toEqual([
      unit,
      'Mean time in the system (ms)',
      now,
    ])
    expectClose(pointOf(chart)[1], 1000 / 375)
    expect(chart.lines[0].x).toEqual(chart.lines[0].x.toSorted((a, b) => a - b))
  })

  test('unless erlangs would mean something else for each curve', () =>
    expect(
      chartOf(viewOf(`${system}&x=arrivalRate&units=arrivalRate:erlangs&pins=1&pin1.serviceRate=900`)).x.unit,
    ).toBe('packets/s'))
})

test('a code is plotted against its depth, beside its delay', () => {
  const view = viewOf('parity=2')
  const [heads, , second] = csvRows(tableOf([chartOf(view)]))
  const { metrics } = computeOutputs(change(view.scenario, { interleave: 2 }))
  expect([heads[0], heads.at(-1), second[0]]).toEqual(['Interleaving depth D', 'Delay of the code (ms)', 2])
  expectClose(second[1], metrics.decodedLossProbability)
  expectClose(second.at(-1), 1000 * metrics.blockSpan)
})

test('a slow sweep solves its cheap points first, and its present point once', () => {
  const view = viewOf('parity=2&interleave=4&service=deterministic')
  const { jobs, coarseJobs } = planPlot(view.scenario, plotOf(view), ['lossProbability'])
  expect(jobs.slice(0, coarseJobs).map(({ changes }) => changes)).toEqual([
    [],
    [{ interleave: 1 }],
    [{ interleave: 2 }],
  ])
  expect(jobs).toHaveLength(12)
})

test('a family runs over a choice', () => {
  const view = viewOf('family=service')
  const { lines } = chartOf(view)
  expect(lines.map(({ label }) => label)).toEqual([
    'Exponential',
    'Fixed (deterministic)',
    'Erlang, k = 2',
    'Hyperexponential, c² = 4',
    'A mix of sizes',
  ])
  Object.keys(models.queue.parameters.service.kinds).forEach((kind, i) =>
    expectClose(
      lines[i].y[9],
      computeOutputs(scenarioOf('queue', { service: { kind } })).metrics.lossProbability,
    ),
  )
})

test.each([
  ['pin1.service.kind=deterministic', ['M/M/1/K', 'M/D/1/K']],
  ['pin1.arrivalRate=400&units=arrivalRate:/min', ['M/M/1/K, λ = 48,000/min', 'M/M/1/K, λ = 24,000/min']],
  ['pin1.waitingPlaces=3', ['M/M/1/K', 'M/M/1/K (2)']],
])('systems that differ in %s are named for that', (query, names) =>
  expect(systemNames(viewOf(`pins=1&${query}`), 'capacity')).toEqual(names),
)

test.each([
  [
    '#/calculator?x=servers',
    'Held fixed: λ = 800/s, μ = 1,000/s, Waiting places = 9 and all other parameters.',
  ],
  [
    '#/calculator?x=load&family=servers&family.values=1,2',
    'Held fixed along each curve: μ = 1,000/s, Waiting places = 9 and all other parameters.',
  ],
  [
    '#/calculator?pins=1&pin1.serviceRate=500&pin1.servers=2',
    'Held fixed along each curve: λ = 800/s and all other parameters.',
  ],
  [
    '#/loss-periods/explore?model=overflow-continuous&y=lossProbability&x=servers',
    'Held fixed: ρ = 0.8, K = 4 and all other parameters. The load is per server, so the arrival rate grows with the servers.',
  ],
])('the sweep %s says what it holds fixed', (link, sentence) => {
  const view = strictViewOf(link)
  const plan = planPlot(view.scenario, plotOf(view))
  expect(heldFixed(view, plan, plan.jobs.map(runJob))).toBe(sentence)
})

describe('a search', () => {
  const ask = (goal, target, curve, range = { min: 1, max: 100 }) =>
    search(
      { goal, target, parameter: { range, integer: true }, shown: { min: 1, max: 10 } },
      async (points) => points.map(curve),
    )

  test('claims no end for an answer inside the range, wherever its steps fall', async () => {
    for (let answer = 2; answer < 100; answer++) {
      expect(await ask('least-below', -answer, (x) => -x)).toMatchObject({
        best: { x: answer },
        endsAt: undefined,
      })
      expect(await ask('most-below', answer, (x) => x)).toMatchObject({
        best: { x: answer },
        endsAt: undefined,
      })
    }
    expect(await ask('least-below', -100, (x) => -x)).toMatchObject({ best: { x: 100 }, endsAt: undefined })
  })

  test('says when a better value may lie beyond what could be solved', async () => {
    expect(await ask('lowest', 0, (x) => (x > 40 ? undefined : -x))).toMatchObject({
      best: { x: 40 },
      endsAt: 1,
    })
  })

  test('lengthens the axis to show its answer', () => {
    const view = viewOf('x=capacity&goal=least-below')
    expect(explorationOf(showingAnswer(view, { best: { x: 86, y: 1e-9 } })).sweep.range.max).toBeGreaterThan(
      86,
    )
  })
})

test.each([
  [
    { arrivalRate: 40, crossRate: 850, waitingPlaces: 19, blockSize: 5, parity: 1 },
    /^Parity helps: the loss falls/,
  ],
  [
    { parity: 1, waitingPlaces: 19 },
    /^Parity hurts: the loss rises .* The extra packets raise the loss .* Most losses are in blocks that lose more than 1 packet\.$/,
  ],
])('the sentence on a code says whether it helps, and why', (changes, pattern) => {
  const scenario = scenarioOf('queue', changes)
  expect(models.queue.summary(scenario.params).sentence(computeOutputs(scenario), scenario.params)).toMatch(
    pattern,
  )
})
