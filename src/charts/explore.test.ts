import { describe, expect, test } from 'vitest'
import { runJob } from '../engine/run-job'
import { search } from '../engine/search'
import { solve } from '../library/solve'
import { models } from '../models/registry'
import { scenarioOf } from '../scenario/change'
import { viewAt } from '../sharing/view'
import { chartOfView } from '../testing/figures'
import { isPinned, plotOf } from './explore'
import { overlayJobs } from './overlay'
import { planPlot } from './plan'
import { provenance, whichCurve } from './provenance'
import { csvRows, tableOf } from './tables'

const explore = (model, changes, view) =>
  chartOfView({ tab: 'explore', scenario: scenarioOf(model, changes), ...view })

test.each(Object.values(models))('every output of $id can be drawn, or says why not', (model) => {
  for (const output of Object.keys(model.outputs)) {
    const { lines, grid, gaps } = explore(model.id, {}, { output })
    expect(Boolean(grid) || lines[0].y.some(Number.isFinite) || gaps[0].length > 20, output).toBe(true)
  }
})

test('only the outputs that are asked for are returned', () => {
  expect(solve({ model: 'correlated-arrivals' }, { outputs: ['load'] })).toEqual({
    metrics: { load: expect.closeTo(0.75) },
    series: {},
    absent: {},
  })
})

test('a sweep holds the other parameters, and leaves a gap with a reason where they forbid it', () => {
  const {
    lines: [{ x, y }],
    gaps,
  } = explore(
    'block-continuous',
    { parity: 3 },
    { output: 'lossProbability', vary: 'blockSize', from: 1, to: 6 },
  )
  expect(x.filter((_, i) => y[i] === null)).toEqual([1, 2, 3])
  expect(gaps).toEqual([
    expect.stringMatching(/There is no value from 1 to 3. Parity must be .*less than the block size/),
  ])
})

test('pinned curves are labelled by what differs', () => {
  const pins = [{ load: 0.5 }, { batch: { kind: 'poisson' } }].map(
    (changes) => scenarioOf('deadline-discrete', changes).params,
  )
  expect(explore('deadline-discrete', {}, { pins }).lines.map(({ label }) => label)).toEqual([
    'Loss run length, Geometric, ρ = 0.8',
    'If losses were independent',
    'Pin 1 (Geometric, ρ = 0.5): Loss run length',
    'Pin 1 (Geometric, ρ = 0.5): If losses were independent',
    'Pin 2 (Poisson, ρ = 0.8): Loss run length',
    'Pin 2 (Poisson, ρ = 0.8): If losses were independent',
  ])
})

test('a pin keeps all the curves of its parameters, and they are exported under its name', () => {
  const before = viewAt('stream-mixing', { figure: 'fig-6' })
  const after = viewAt('stream-mixing', { figure: 'fig-6', set: { capacity: 5 } })
  const chart = chartOfView({ ...after, pins: [before.scenario.params], names: ['', 'Large'] })
  const { lines } = chartOfView(before)
  expect(chart.lines.slice(5).map(({ y }) => y)).toEqual(lines.map(({ y }) => y))
  expect(csvRows(tableOf([chart]))[0].slice(6)).toEqual(lines.map(({ label }) => `Large: ${label}`))
})

test('parameters that give the curves of a pin are not pinned again', () => {
  const at = (set) => ({
    ...viewAt('correlated-arrivals', { figure: 'fig-2', set }),
    pins: [scenarioOf('correlated-arrivals').params],
  })
  // The correlation is on the x axis.
  expect([{}, { 'source.correlation': 0.3 }, { capacity: 20 }].map((set) => isPinned(at(set)))).toEqual([
    true,
    true,
    false,
  ])
})

test('a curve is not joined across a jump', () => {
  const jumpsOf = (page, figure, plot, line = 0) =>
    chartOfView(viewAt(page, { figure, plot })).lines[line].jumps
  // M/D/1 at μh = 1, the printed density at K, and the distribution of a whole number.
  expect(jumpsOf('loss-periods', 'table-1', 2).after).toEqual([expect.closeTo(1, 7)])
  expect([0, 1].map((line) => jumpsOf('fluid-goodput', 'fig-3', 0, line).after)).toEqual([
    [],
    [expect.closeTo(10, 6)],
  ])
  expect(jumpsOf('loss-periods', 'fig-2', 0, 2).isStaircase).toBe(true)
  const swept = (output) =>
    explore('deadline-continuous', { service: { kind: 'deterministic' } }, { output, vary: 'deadline' })
      .lines[0].jumps
  expect([swept('lossPeriodRate').after.length, swept('lossProbability')]).toEqual([1, undefined])
})

describe('among several curves', () => {
  const moved = (page, figure, set) => ({
    ...viewAt(page, { figure, set }),
    pins: [viewAt(page, { figure }).scenario.params],
  })

  test('the slider moves its own, which alone is marked and pinned', () => {
    const { lines } = chartOfView(moved('correlated-arrivals', 'fig-2', { 'source.variation': 0.6 }))
    expect(lines.map(({ label, now }) => [label, now])).toEqual([
      ['c = 0.2', undefined],
      ['c = 0.6', 0.9],
      ['c = 0.8', undefined],
      ['Pin 1 (c = 0.5)', undefined],
    ])
    expect(lines[3].y).toEqual(chartOfView(viewAt('correlated-arrivals', { figure: 'fig-2' })).lines[1].y)
  })

  test('a pin beside a family that lacks the present value is drawn at its own', () => {
    const family = { output: 'lossProbability', vary: 'capacity', family: 'load', familyValues: [0.5, 1.2] }
    const pins = [scenarioOf('block-continuous').params]
    const { lines } = explore('block-continuous', { load: 0.7 }, { ...family, pins })
    expect(lines.map(({ label, now }) => now ?? label)).toEqual(['ρ = 0.5', 'ρ = 1.2', 'Pin 1 (ρ = 0.8)'])
    expect(lines[2].y[19]).toBe(solve({ model: 'block-continuous' }).metrics.lossProbability)
  })

  test('a pin is labelled by the derived parameter that was moved', () =>
    expect(plotOf(moved('stream-mixing', 'fig-6', { load: 0.5 })).curves.at(-1).label).toBe(
      'Pin 1 (ρ = 0.1): Self-loss 2',
    ))

  test('the sentence is about the load that is plotted, and says so', () => {
    const view = viewAt('block-loss', { figure: 'table-3', plot: 2 })
    const { scenario } = runJob(planPlot(view.scenario, plotOf(view), ['lossProbability']).jobs[0])
    expect(whichCurve(plotOf(view), scenario)).toBe('ρ = 1.5')
  })

  test('an export names only the parameters that all of them share', () => {
    const view = viewAt('loss-periods', { figure: 'fig-5' })
    expect(provenance(plotOf(view), view)).toBe(
      'LossLab. Deadline, slotted time. Deadline h = 5; Discard late packets: no',
    )
  })
})

test('a table is simulated at every row, however coarse its first curve', () => {
  const view = viewAt('loss-periods', { figure: 'table-6' })
  expect(overlayJobs(planPlot(view.scenario, plotOf(view))).size).toBe(20)
})

describe('searching for a parameter', () => {
  const ask = (
    goal,
    target,
    curve,
    parameter = { range: { min: 0, max: 10 } },
    shown = { min: 0, max: 10 },
  ) => search({ goal, target, parameter, shown }, async (points) => points.map(curve))

  test('finds the smallest buffer, also beyond the chart', async () => {
    const loss = (capacity) =>
      solve({ model: 'block-variable', params: { capacity } }).metrics.lossProbability
    const { best } = await ask(
      'least-below',
      1e-9,
      loss,
      { integer: true, range: { min: 1, max: 2000 } },
      { min: 1, max: 30 },
    )
    expect([loss(best.x) <= 1e-9, loss(best.x - 1) <= 1e-9]).toEqual([true, false])
  })

  test('gives the highest value to six digits, on the right side of the target', async () => {
    expect((await ask('most-below', 2, (x) => x * x)).best.x).toBe(1.41421)
  })

  test('finds no best value in rounding noise', async () =>
    expect((await ask('highest', 0, (x) => 9 + x * 1e-15)).isFlat).toBe(true))

  test('does not take the curve to be monotone', async () => {
    expect(await ask('most-above', 0.5, Math.sin)).toMatchObject({
      best: { x: expect.closeTo((17 * Math.PI) / 6, 4) },
      hasSeveralIntervals: true,
    })
    expect((await ask('highest', 0, (x) => x * Math.sin(x))).best.x).toBeCloseTo(7.97867, 3)
  })

  test('finds a dip between the points of its scan', async () =>
    expect((await ask('least-below', 1e-3, (x) => Math.abs(x - Math.PI))).best.x).toBeCloseTo(
      Math.PI - 1e-3,
      4,
    ))

  test('says how near it comes to a target that is out of reach, passing over invalid intervals', async () => {
    const searchResult = await ask('least-below', 0, (x) => (x < 2 ? undefined : x))
    expect(searchResult).toMatchObject({ best: undefined, nearest: { x: expect.closeTo(2, 4) } })
  })
})
