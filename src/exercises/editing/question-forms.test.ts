import { describe, expect, test } from 'vitest'
import { models } from '../../models/registry'
import { papers } from '../../papers/registry'
import { checkLesson, stepLink } from '../../sharing/lesson'
import { strictViewOf } from '../../sharing/link'
import { figureView, openingScenario } from '../../sharing/view'
import { chartOfView, curveOf } from '../../testing/figures'
import { solveHere } from '../../testing/lessons'
import {
  askableOutputs,
  faultOf,
  formOf,
  openingQuestion,
  pointOf,
  questionOfForm,
  withOutput,
} from './question-forms'
import { solveExercise } from '../solve-exercise'
import { givenOf, promptOf } from '../texts'

const VIEWS = [
  ...Object.entries(papers).flatMap(([page, { figures }]) =>
    figures.flatMap((figure) => {
      const view = figureView(figure)
      return figure
        .plots(view.scenario.params)
        .map((_, plot) => [`${page} ${figure.id} ${plot}`, { ...view, plot }])
    }),
  ),
  ...Object.keys(models).flatMap((model) =>
    ['explore', 'simulate'].map((tab) => [`${model} ${tab}`, { tab, scenario: openingScenario(tab, model) }]),
  ),
]
const FORMS = ['number', 'change', 'curves', 'sketch', 'goal']

const solved = (view, question) => solveExercise({ view, question, prompt: '', answer: '' }, solveHere)
const inForm = (view, form) => questionOfForm(view, form, openingQuestion(view))

describe.each(VIEWS)('%s', (_, view) => {
  test('opens on a question that has an answer', async () => {
    const solution = await solved(view, openingQuestion(view))
    expect((await solution.mark(solution.answer)).isRight).toBe(true)
  })

  test('every form that it offers is kept by a lesson, and is recognised when that is read again', () => {
    const offered = FORMS.filter((form) => inForm(view, form))
    expect(offered).toEqual(expect.arrayContaining(['number', 'change', 'goal']))
    const steps = offered.map((form) => ({ link: stepLink(view), question: inForm(view, form) }))
    const lesson = checkLesson(JSON.parse(JSON.stringify({ title: '', steps })))
    expect(lesson.steps.map(({ link, question }) => formOf(strictViewOf(link), question))).toEqual(offered)
    for (const step of lesson.steps)
      expect([promptOf({ ...step, view }), ...givenOf({ ...step, view })].join()).not.toMatch(
        /undefined|NaN|\{/,
      )
  })
})

test.each(Object.keys(models))('each output that %s offers can be asked for', (model) => {
  const view = { tab: 'explore', scenario: openingScenario('explore', model) }
  for (const [output] of askableOutputs(view))
    expect(faultOf(view, { kind: 'number', asks: pointOf(view, output) }), output).toBeUndefined()
})

test.each([
  ['#/calculator?y=lossProbability&x=capacity', { output: 'lossProbability' }],
  ['#/loss-periods/explore?y=lossRunPmf', { output: 'meanLossRun' }],
  ['#/loss-periods/explore?y=lossRunPmf&x=load&y.at=3', { output: 'lossRunPmf', at: 3 }],
])('%s asks for what it plots', (link, asks) =>
  expect(openingQuestion(strictViewOf(link))).toEqual({ kind: 'number', asks }),
)

test('Ask backwards becomes a goal', () =>
  expect(
    openingQuestion(
      strictViewOf('#/calculator?y=lossProbability&x=capacity&goal=least-below&goal.target=1e-6'),
    ),
  ).toMatchObject({ kind: 'goal', search: { vary: 'capacity', goal: 'least-below', target: 1e-6 } }))

test('a larger buffer makes the loss fall', async () => {
  const view = strictViewOf('#/calculator?y=lossProbability&x=capacity')
  expect(inForm(view, 'change').asks.times).toEqual({ capacity: 2 })
  expect((await solved(view, inForm(view, 'change'))).answerText).toBe('It falls')
})

test('the options of a choice among curves have the values that the chart shows', async () => {
  const view = strictViewOf('#/calculator?y=lossProbability&x=capacity&family=load&family.values=0.9,0.5,0.7')
  const { values, rightOptions } = await solved(view, inForm(view, 'curves'))
  const { lines, now } = chartOfView(view)
  lines.forEach((line, i) => expect(values[i] / curveOf(line).at(now)).toBeCloseTo(1, 10))
  expect(rightOptions).toEqual([1])
})

test('an animation offers no sketch, and a single curve no choice among curves', () => {
  expect(inForm(strictViewOf('#/calculator/simulate'), 'sketch')).toBeUndefined()
  expect(
    inForm(strictViewOf('#/calculator?y=meanLossRun&x=capacity&family=load&family.values=0.5'), 'curves'),
  ).toBeUndefined()
})

test('another output keeps the changes of parameters, and a divisor that is another output', () => {
  const [set, times] = [{ capacity: 3 }, { load: 2 }]
  expect(
    withOutput({ output: 'a', set, times, dividedBy: { output: 'a', set } }, { output: 'b', at: 1 }),
  ).toEqual({
    output: 'b',
    at: 1,
    set,
    times,
    dividedBy: { output: 'b', at: 1, set },
  })
  expect(withOutput({ output: 'a', dividedBy: { output: 'c' } }, { output: 'b' }).dividedBy).toEqual({
    output: 'c',
  })
})
