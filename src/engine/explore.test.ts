import { describe, expect, test } from 'vitest'
import { models } from '../papers/models'
import { settingOf } from '../scenario/change'
import { viewAt } from '../scenario/view'
import { drawView } from '../testing/figures'
import { plotOf } from './explore'
import { overlayJobs } from './overlay'
import { planPlot } from './plan'
import { provenance, whichCurve } from './provenance'
import { runJob } from './run-job'
import { search } from './search'
import { solve } from './solve'

const explore = (model, changes, view) =>
  drawView({ tab: 'explore', setting: settingOf(model, changes), ...view })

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
    expect.stringMatching(/No value from 1 to 3. Parity must be .*less than the block size/),
  ])
})

test('pinned curves are labelled by what differs', () => {
  const pins = [{ load: 0.5 }, { batch: { kind: 'poisson' } }].map(
    (changes) => settingOf('deadline-discrete', changes).params,
  )
  expect(explore('deadline-discrete', {}, { pins }).lines.map(({ label }) => label)).toEqual([
    'Loss run length, Geometric, ρ = 0.8',
    'If losses were independent',
    'Pin 1: Geometric, ρ = 0.5',
    'Pin 2: Poisson, ρ = 0.8',
  ])
})

describe('among several curves', () => {
  const moved = (page, figure, set) => ({
    ...viewAt(page, { figure, set }),
    pins: [viewAt(page, { figure }).setting.params],
  })

  test('the slider moves its own, which alone is marked and pinned', () => {
    const { lines } = drawView(moved('correlated-arrivals', 'fig-2', { 'source.variation': 0.6 }))
    expect(lines.map(({ label, now }) => [label, now])).toEqual([
      ['c = 0.2', undefined],
      ['c = 0.6', 0.9],
      ['c = 0.8', undefined],
      ['Pin 1: c = 0.5', undefined],
    ])
    expect(lines[3].y).toEqual(drawView(viewAt('correlated-arrivals', { figure: 'fig-2' })).lines[1].y)
  })

  test('a pin beside a family that lacks the present value is drawn at its own', () => {
    const family = { output: 'lossProbability', vary: 'capacity', family: 'load', familyValues: [0.5, 1.2] }
    const pins = [settingOf('block-continuous').params]
    const { lines } = explore('block-continuous', { load: 0.7 }, { ...family, pins })
    expect(lines.map(({ label, now }) => now ?? label)).toEqual(['ρ = 0.5', 'ρ = 1.2', 'Pin 1: ρ = 0.8'])
    expect(lines[2].y[19]).toBe(solve({ model: 'block-continuous' }).metrics.lossProbability)
  })

  test('a pin is labelled by the knob that was moved', () =>
    expect(plotOf(moved('stream-mixing', 'fig-6', { load: 0.5 })).curves.at(-1).label).toBe(
      'Pin 1: Stream 1, ρ = 0.1',
    ))

  test('the sentence is about the load that is plotted, and says so', () => {
    const view = viewAt('block-loss', { figure: 'table-3', plot: 2 })
    const { setting } = runJob(planPlot(view.setting, plotOf(view), ['lossProbability']).jobs[0])
    expect(whichCurve(plotOf(view), setting)).toBe('ρ = 1.5')
  })

  test('an export names only the parameters that all of them share', () => {
    const view = viewAt('loss-periods', { figure: 'fig-5' })
    expect(provenance(plotOf(view), view.setting)).toBe(
      'LossLab. Deadline, slotted time. Deadline h = 5; Discard late packets: no',
    )
  })
})

test('a table is simulated at every row, however coarse its first curve', () => {
  const view = viewAt('loss-periods', { figure: 'table-6' })
  expect(overlayJobs(planPlot(view.setting, plotOf(view))).size).toBe(20)
})

describe('asking backwards', () => {
  const ask = (goal, target, curve, dial = { range: { min: 0, max: 10 } }, shown = { min: 0, max: 10 }) =>
    search({ goal, target, dial, shown }, async (points) => points.map(curve))

  test('finds the smallest buffer, also beyond the chart', async () => {
    const loss = (capacity) =>
      solve({ model: 'block-variable', params: { capacity } }).metrics.lossProbability
    const { answer } = await ask(
      'least-below',
      1e-9,
      loss,
      { integer: true, range: { min: 1, max: 2000 } },
      { min: 1, max: 30 },
    )
    expect([loss(answer.x) <= 1e-9, loss(answer.x - 1) <= 1e-9]).toEqual([true, false])
  })

  test('gives the highest value to six digits, on the right side of the target', async () => {
    expect((await ask('most-below', 2, (x) => x * x)).answer.x).toBe(1.41421)
  })

  test('finds no best value in rounding noise', async () =>
    expect((await ask('highest', 0, (x) => 9 + x * 1e-15)).isFlat).toBe(true))

  test('does not take the curve to be monotone', async () => {
    expect(await ask('most-above', 0.5, Math.sin)).toMatchObject({
      answer: { x: expect.closeTo((17 * Math.PI) / 6, 4) },
      isPatchy: true,
    })
    expect((await ask('highest', 0, (x) => x * Math.sin(x))).answer.x).toBeCloseTo(7.97867, 3)
  })

  test('finds a dip between the points of its scan', async () =>
    expect((await ask('least-below', 1e-3, (x) => Math.abs(x - Math.PI))).answer.x).toBeCloseTo(
      Math.PI - 1e-3,
      4,
    ))

  test('says how near it comes to a target that is out of reach, passing over invalid stretches', async () => {
    const finding = await ask('least-below', 0, (x) => (x < 2 ? undefined : x))
    expect(finding).toMatchObject({ answer: undefined, nearest: { x: expect.closeTo(2, 4) } })
  })
})
