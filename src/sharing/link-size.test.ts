import { encode } from 'uqr'
import { expect, test } from 'vitest'
import { tidy } from '../core/arrays'
import { models } from '../models/registry'
import { papers } from '../papers/registry'
import { change, numericParametersOf, scenarioOf } from '../scenario/change'
import { orError, ScenarioError } from '../scenario/error'
import { defaultOf } from '../scenario/parse'
import { activeNodes } from '../scenario/tree'
import { examples } from './calculator-views'
import { lessonOf } from '../course/course'
import { OUTLINE } from '../course/outline'
import { openedView, sharedView } from '../exercises/lesson-links'
import { lessonLink, stepView } from '../exercises/exercise'
import { packLesson, stepLink } from './lesson'
import { linkTo, strictViewOf } from './link'
import { writeDifference } from './link-params'
import { simulatedTraceLink } from './trace-link'
import { figureView } from './view'

const SITE = 'https://www.example.edu/courses/losslab/'
const modulesOf = (link) => encode(SITE + link, { ecc: 'L', border: 0 }).size
const figures = Object.values(papers).flatMap((paper) => paper.figures)

/** One change for each control. `digits` is 3 for a slider, and 17 for a typed fraction such as 1/650. */
function changesOf(scenario, digits) {
  const ofNumbers = numericParametersOf(scenario).map(({ path, value, slider, integer }) => ({
    [path]: integer ? value + 1 : tidy((value || slider.max / 7) * (12 / 13), digits),
  }))
  const ofOthers = activeNodes(models[scenario.model].parameters, scenario.params).flatMap(
    ({ spec, path, value }) => {
      const values = {
        boolean: () => [!value],
        choice: () => Object.keys(spec.options),
        variant: () => Object.keys(spec.kinds).map((kind) => ({ kind })),
        list: () => (Array.isArray(value) ? [[...value, defaultOf(spec.item)], value.slice(0, -1)] : []),
        numbers: () =>
          spec.pmf ? [[0.35, 0.25, 0.25, 0.15]] : [spec.integer ? [1, 2, 1, 2] : [0.5, 1.5, 2.5]],
        matrix: () => [
          value.map((row, i) =>
            row.map((_, j) => (i === j ? spec.rowSum - 0.125 : 0.125 / (row.length - 1))),
          ),
        ],
      }
      return (values[spec.type]?.() ?? []).map((one) => ({ [path]: one }))
    },
  )
  return [...ofNumbers, ...ofOthers]
}

/** The few scenarios, of those that one more change leads to, that differ from the figure by the most text. */
function worstAfter(scenarios, base, digits) {
  const changed = scenarios
    .flatMap((scenario) => changesOf(scenario, digits).map((one) => orError(() => change(scenario, one))))
    .filter((scenario) => !(scenario instanceof ScenarioError))
  const byText = new Map(changed.map((scenario) => [[...writeDifference(scenario, base)].join(), scenario]))
  return [...byText]
    .sort(([a], [b]) => b.length - a.length)
    .slice(0, 3)
    .map(([, scenario]) => scenario)
}

test.each(figures)('$model, $id: any three changes fit 49 × 49 modules, in Present too', (figure) => {
  const opening = figureView(figure)
  for (const digits of [3, 17]) {
    const worst = [1, 2, 3].reduce(
      (all) => worstAfter(all, opening.scenario.params, digits),
      [opening.scenario],
    )
    const views = worst.map((scenario) => ({ ...opening, scenario, mode: 'present', predict: true }))
    for (const view of views) {
      expect(modulesOf(linkTo(view)), linkTo(view)).toBeLessThanOrEqual(49)
      expect(strictViewOf(linkTo(view))).toEqual(view)
    }
  }
})

test('a figure’s link holds only what was changed, and is readable if that fits', () => {
  const view = strictViewOf('#/stream-mixing?figure=voice-first&streams.0.count=24&capacity=30&threshold=12')
  expect(linkTo(view)).toBe(
    '#/stream-mixing?v=2&figure=voice-first&streams.0.count=24&capacity=30&threshold=12&end',
  )
  expect(modulesOf(linkTo(strictViewOf('#/stream-mixing')))).toBeLessThanOrEqual(33)
})

test('each step of the course fits 49 × 49 modules and opens as it was, and a simulated trace is short', () => {
  for (const { id } of OUTLINE) {
    const lesson = lessonOf(id)
    for (let step = 1; step <= lesson.steps.length; step++) {
      const view = { ...stepView(lesson, id, { step, seed: 999_999 }), mode: 'present' }
      const link = linkTo(sharedView(view))
      expect(modulesOf(link), link).toBeLessThanOrEqual(49)
      expect(linkTo(openedView(strictViewOf(link), 1))).toBe(linkTo(view))
    }
  }
  expect(simulatedTraceLink(scenarioOf('streams-continuous', { capacity: 5 }), 1)).toBe(
    '#/trace?v=2&model=streams-continuous&capacity=5&threshold=5&end',
  )
})

test('the Calculator’s examples and a short lesson need few modules more', () => {
  for (const view of examples()) expect(modulesOf(linkTo(view))).toBeLessThanOrEqual(57)
  const steps = papers['stream-mixing'].figures.slice(0, 3).map((figure) => ({
    link: stepLink(figureView(figure)),
    prompt: 'Which stream loses more?',
    answer: 'The bursty one.',
  }))
  expect(modulesOf(lessonLink(packLesson({ title: 'Bursts', steps })))).toBeLessThanOrEqual(53)
})

test('a long link with nothing to pack is written as it is', () => {
  const link = `#/block-loss/explore?v=2&model=block-slotted&lesson=${'Xq'.repeat(100)}&end`
  expect(linkTo(strictViewOf(link))).toBe(link)
})
