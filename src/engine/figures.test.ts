import katex from 'katex'
import { describe, expect, test } from 'vitest'
import { read } from '../description/outputs'
import { models } from '../papers/models'
import { papers } from '../papers/papers'
import { dialOf } from '../scenario/change'
import { lessonOf } from '../scenario/lesson'
import { linkTo, strictViewOf } from '../scenario/link'
import { resolve } from '../scenario/resolve'
import { figureView, livelySetting, viewAt } from '../scenario/view'
import { expectClose } from '../testing/compare'
import { drawView } from '../testing/figures'
import { referenceCases } from '../testing/reference'
import { valueOf } from './drawing'
import { plotsOf } from './explore'
import { paperCheck, probeJob } from './paper-check'
import { planPlot } from './plan'
import { judge } from './printed'
import { Replay } from './replay'
import { runJob } from './run-job'
import { simulate } from './simulate'

const numbered = (kind, numbers) => numbers.map((number) => `${kind} ${number}`)
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i)
const everyPaper = Object.entries(papers).map(([page, paper]) => ({ page, ...paper }))
const everyPlot = everyPaper.flatMap(({ page, figures }) =>
  figures.flatMap((figure) =>
    plotsOf(figureView(figure)).map((_, plot) => ({ page, figure, view: { ...figureView(figure), plot } })),
  ),
)

test('all 41 figures and tables of the papers are there', () => {
  expect(everyPaper.map(({ figures }) => figures.flatMap(({ number }) => number ?? []).sort())).toEqual(
    [
      [...numbered('Fig.', [2, 3, 5, 6]), ...numbered('Table', range(1, 10))],
      numbered('Fig.', range(2, 12)),
      ['Fig. 2', ...numbered('Table', range(1, 4))],
      numbered('Fig.', range(3, 7)),
      numbered('Fig.', range(6, 11)),
    ].map((list) => list.sort()),
  )
})

test.each(everyPlot)('$page $figure.id, plot $view.plot, has a value at every point', ({ view }) => {
  const { lines, gaps } = drawView(view)
  const exact = lines.filter(({ label }) => label !== 'True law')
  expect(gaps).toHaveLength(lines.length - exact.length)
  for (const { y } of exact) expect(y.length > 1 && y.every(Number.isFinite)).toBe(true)
})

/** Parameters to 10 digits, without those that only choose where results are given. */
const keyOf = ({ model, params }, ignored) =>
  JSON.stringify([model, params], (key, value) =>
    ignored.includes(key) ? undefined : typeof value === 'number' ? value.toPrecision(10) : value,
  )

test.each(
  everyPaper.flatMap(({ page, figures }) =>
    figures.filter(({ number, id }) => number || /^c\d/.test(id)).map((figure) => ({ page, figure })),
  ),
)('$page $figure.id plots the reference values', ({ figure }) => {
  const ignored = [
    'horizon',
    'at',
    'iterations',
    ...(figure.model === 'fluid-goodput' && figure.id !== 'fig-3' ? ['threshold'] : []),
  ]
  const cases = referenceCases
    .filter(({ model }) => model === figure.model)
    .map(({ model, params, ...rest }) => ({ key: keyOf(resolve({ model, params }), ignored), ...rest }))
  let compared = 0
  plotsOf(figureView(figure)).forEach((plot, index) => {
    const view = { ...figureView(figure), plot: index }
    const plan = planPlot(view.setting, plot)
    const { lines } = drawView(view)
    const keys = plan.jobs.map((job) => keyOf(runJob({ ...job, outputs: [] }).setting, ignored))
    plan.curves.forEach(({ points }, i) => {
      const plotted = (x) => read({ series: { line: lines[i] } }, { output: 'line', at: x })
      for (const { job, output, at, x } of points.filter((point) => point.divisor === undefined)) {
        for (const { metrics, series, rtol } of cases.filter(({ key }) => key === keys[job])) {
          const whole = series?.[output] ?? []
          const wanted =
            x === undefined
              ? whole
              : [[x, at === undefined ? metrics?.[output] : whole.find(([point]) => point === at)?.[1]]]
          for (const [point, value] of wanted.filter(
            ([place, one]) => one !== undefined && plotted(place) !== undefined,
          )) {
            expectClose(plotted(point), value, rtol, `${output} at ${point}`)
            compared++
          }
        }
      }
    })
  })
  expect(compared).toBeGreaterThan(0)
})

describe.each(everyPaper)('$page', (paper) => {
  const { page, figures, errata, notes, claims } = paper

  test('a printed number differs exactly where an erratum says so', () => {
    const { jobs, check } = paperCheck(paper)
    const { numbers, claims: judged } = check(jobs.map(runJob))
    expect(
      numbers.filter(
        ({ verdict, erratum }) => (verdict === 'differs') !== errata.some(({ id }) => id === erratum),
      ),
    ).toEqual([])
    const refuted =
      { 'correlated-arrivals': ['Fig. 10'], 'stream-mixing': claims.map(({ where }) => where).slice(-4) }[
        page
      ] ?? []
    expect(judged.filter(({ isUpheld }) => !isUpheld).map(({ where }) => where)).toEqual(refuted)
  })

  test.each(errata.filter(({ shownBy }) => shownBy))('$id has a link that shows something', ({ shownBy }) => {
    const view = strictViewOf(linkTo(viewAt(page, shownBy)))
    if (view.overlay) expect(simulate(view.setting, { packets: 1e5 }).metrics).toHaveProperty(view.output)
    else expect(drawView(view).lines[0].y.some(Number.isFinite)).toBe(true)
  })

  test('simulation decides each disputed number against the paper', () => {
    for (const { id, trial } of errata.filter((erratum) => erratum.trial)) {
      const job = probeJob(trial)
      const { metrics, series } = simulate(job.base, { packets: trial.packets })
      const i = series[trial.output]?.x.indexOf(trial.at)
      const [low, high] = ['low', 'high'].map(
        (end) => metrics[trial.output]?.[end] ?? series[trial.output][end][i],
      )
      const ours = valueOf(runJob(job), trial)
      expect(trial.paper < low || trial.paper > high, id).toBe(true)
      if (typeof ours === 'number') expect(Math.abs(ours - (low + high) / 2), id).toBeLessThan(high - low)
    }
  })

  test('every formula typesets', () => {
    const inline = [...notes.model, ...notes.conventions, ...errata.map(({ text }) => text)].flatMap((text) =>
      text.split('$').filter((_, i) => i % 2),
    )
    for (const tex of [...inline, ...notes.equations.map((equation) => equation.tex)])
      expect(katex.renderToString(tex, { strict: true })).toContain('<math')
  })

  test('has a tour of five to eight steps and two or three presets', () => {
    expect(lessonOf(page).steps.length).toBeOneOf([5, 6, 7, 8])
    const presets = figures.filter(({ preset }) => preset)
    expect(presets.length).toBeOneOf([2, 3])
    for (const { caption } of presets)
      for (const unit of ['Mbit/s', 'byte', ' ms']) expect(caption).toContain(unit)
  })

  test('names only controls that exist', () => {
    for (const figure of figures) {
      const { setting } = figureView(figure)
      expect(
        figure.controls.filter((path) => !dialOf(setting, path) && !(path in models[figure.model].fields)),
        figure.id,
      ).toEqual([])
    }
  })
})

test.each(Object.values(models))('the animation of $id opens on a loss within five seconds', (model) => {
  const setting = livelySetting(model.id)
  const happenings = new Replay(setting, 1, 0, []).next(200).flatMap((frame) => frame.happenings)
  expect(
    happenings.find(({ fate }) => fate === 'lost').time / model.scene(setting.params).meanGap,
  ).toBeLessThan(30)
})

test.each([
  ['0.7281', 0.72806, 'agrees'],
  ['0.7281', 0.72819, 'agrees'],
  ['0.7281', 0.72804, 'differs'],
  ['0.7281', 0.72821, 'differs'],
  ['43.91e-2', 0.439049, 'differs'],
  ['9', 8.999999999999998, 'agrees'],
])('printed %s against %d: %s', (value, ours, verdict) => expect(judge({ value }, ours)).toBe(verdict))
