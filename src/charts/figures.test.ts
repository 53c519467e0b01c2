import katex from 'katex'
import { describe, expect, test } from 'vitest'
import { valueOf } from '../engine/jobs'
import { RecordedSimulation } from '../engine/recorded-simulation'
import { runJob } from '../engine/run-job'
import { simulate } from '../library/simulate'
import { pageOfModel } from '../models/pages'
import { models } from '../models/registry'
import { errataOf } from '../papers/errata-registry'
import { notesOf } from '../papers/notes-registry'
import { papers } from '../papers/registry'
import { numericParameterAt } from '../scenario/change'
import { resolve } from '../scenario/resolve'
import { readOutput } from '../schema/output-values'
import { linkTo, strictViewOf } from '../sharing/link'
import { animationScenario, figureView, viewAt } from '../sharing/view'
import { expectClose } from '../testing/compare'
import { chartOfView } from '../testing/figures'
import { referenceCases } from '../testing/reference'
import { simulatedScenarios } from '../testing/simulated-scenarios'
import { plotOf, plotsOf } from './explore'
import { paperCheck, quantityJob } from './paper-check'
import { planPlot } from './plan'
import { judge } from './printed'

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

const ONLY_SIMULATED = ['noLossPeriodCdf']

test.each(everyPlot)('$page $figure.id, plot $view.plot, has a value at every point', ({ view }) => {
  const { lines, gaps } = chartOfView(view)
  const exact = lines.filter((_, i) => !ONLY_SIMULATED.includes(plotOf(view).curves[i].output))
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
    const plan = planPlot(view.scenario, plot)
    const { lines } = chartOfView(view)
    const keys = plan.jobs.map((job) => keyOf(runJob({ ...job, outputs: [] }).scenario, ignored))
    plan.curves.forEach(({ points }, i) => {
      const plotted = (x) => readOutput({ series: { line: lines[i] } }, { output: 'line', at: x })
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
  const { page, figures } = paper
  const errata = errataOf[page]
  const notes = notesOf[page]

  test('a printed number differs exactly where an erratum says so', () => {
    const { jobs, check } = paperCheck(page)
    const { numbers } = check(jobs.map(runJob))
    expect(
      numbers.filter(
        ({ verdict, erratum }) => (verdict === 'differs') !== errata.some(({ id }) => id === erratum),
      ),
    ).toEqual([])
  })

  test.each(errata.filter(({ shownBy }) => shownBy))('$id has a link that shows something', ({ shownBy }) => {
    const view = strictViewOf(linkTo(viewAt(page, shownBy)))
    if (view.overlay && view.output)
      expect(simulate(view.scenario, { packets: 1e5 }).metrics).toHaveProperty(view.output)
    else expect(chartOfView(view).lines[0].y.some(Number.isFinite)).toBe(true)
  })

  test('simulation decides each disputed number against the paper', () => {
    for (const { id, disputed } of errata.filter((erratum) => erratum.disputed)) {
      const job = quantityJob(disputed)
      const { metrics, series } = simulate(job.scenario, { packets: disputed.packets })
      const i = series[disputed.output]?.x.indexOf(disputed.at)
      const [low, high] = ['low', 'high'].map(
        (end) => metrics[disputed.output]?.[end] ?? series[disputed.output][end][i],
      )
      const ours = valueOf(runJob(job), disputed)
      expect(disputed.paper < low || disputed.paper > high, id).toBe(true)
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

  test('has two or three presets', () => {
    const presets = figures.filter(({ preset }) => preset)
    expect(presets.length).toBeOneOf([2, 3])
    for (const { caption } of presets)
      for (const unit of ['Mbit/s', 'byte', ' ms']) expect(caption).toContain(unit)
  })

  test('the gallery has each figure once', () =>
    expect(Object.values(paper.questions).flat().sort()).toEqual(figures.map(({ id }) => id).sort()))

  test('the opening caption needs no knowledge of the paper', () =>
    expect(figures[0].caption).not.toMatch(/Table|Fig\.|Eq\./))

  test('every system is introduced in one sentence, with packets', () => {
    for (const { model, params } of simulatedScenarios.filter((one) => pageOfModel(one.model).id === page)) {
      const { sentence, sources } = paper.introduce(model, resolve({ model, params }).params)
      expect(sentence).toMatch(/^(?=.*packet)([^.]|\.\d)*\.$/i)
      expect(JSON.stringify([sentence, sources])).not.toMatch(/NaN|undefined|null/)
    }
  })

  test('the paper’s word “cell” is given once, and used nowhere else', () => {
    const described = Object.values(models).filter(({ id }) => pageOfModel(id).id === page)
    expect(JSON.stringify([{ ...paper, words: '' }, notes, errata, described])).not.toMatch(/\bcells?\b/)
  })

  test('names only controls that exist', () => {
    for (const figure of figures) {
      const { scenario } = figureView(figure)
      expect(
        figure.controls.filter(
          (path) => !numericParameterAt(scenario, path) && !(path in models[figure.model].parameters),
        ),
        figure.id,
      ).toEqual([])
    }
  })
})

test.each(Object.values(models))('the animation of $id opens on a loss within five seconds', (model) => {
  const scenario = animationScenario(model.id)
  const events = new RecordedSimulation({ scenario, seed: 1 }).next(200).flatMap((frame) => frame.events)
  expect(
    events.find(({ fate }) => fate === 'lost').time / model.animation(scenario.params).meanGap,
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
