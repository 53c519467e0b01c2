import { expect, test } from 'vitest'
import { models } from '../../models/registry'
import { strictViewOf } from '../../sharing/link'
import { openingScenario } from '../../sharing/view'
import { solveHere } from '../../testing/lessons'
import { faultOf, openingQuestion } from './question-forms'
import { amountOf, drawableParameters, rangeWarning, trySeeds, unitOf, usualRange } from './ranges'

const LOSS = { kind: 'number', asks: { output: 'lossProbability' } }

test.each(Object.keys(models))('each parameter of %s gets an allowed range near its value', (model) => {
  const view = { tab: 'explore', scenario: openingScenario('explore', model) }
  const question = openingQuestion(view)
  for (const { path } of drawableParameters(view, question)) {
    const range = usualRange(view, question, path)
    const drawing = { ...question, draw: { [path]: range } }
    expect(faultOf(view, drawing), path).toBeUndefined()
    expect(rangeWarning(view, drawing, path), path).toBeUndefined()
    expect(range.to, path).toBeGreaterThan(range.from)
    expect(range.from - range.step, path).toBeLessThanOrEqual(amountOf(view, path))
    expect(range.to + range.step, path).toBeGreaterThanOrEqual(amountOf(view, path))
  }
})

test('a range is in the unit that the view shows', () => {
  const view = strictViewOf('#/calculator?serviceRate=250&arrivalRate=200&units=serviceRate:ms')
  expect(unitOf(view, 'serviceRate')).toBe('ms')
  expect(usualRange(view, LOSS, 'serviceRate')).toEqual({ from: 3.2, to: 4.8, step: 0.2 })
})

test('a value that the model refuses is named', () => {
  const question = { ...LOSS, draw: { capacity: { from: 0, to: 4, step: 1 } } }
  expect(rangeWarning(strictViewOf('#/block-loss'), question, 'capacity')).toMatch(/such as 0,.*Capacity/)
})

test('the parameter that a goal asks for is not offered', () => {
  const view = strictViewOf('#/calculator')
  const offered = (question) => drawableParameters(view, question).map(({ path }) => path)
  expect(offered(LOSS)).toContain('capacity')
  const forGoal = offered({ ...LOSS, search: { vary: 'capacity', goal: 'lowest' } })
  expect(forGoal).not.toContain('capacity')
  expect(forGoal).not.toContain('waitingPlaces')
})

test('trying seeds finds the numbers at which a question has no answer', async () => {
  const question = {
    ...LOSS,
    search: { vary: 'capacity', goal: 'least-below', target: 0.01 },
    draw: { load: { from: 0.5, to: 1.5, step: 1 } },
  }
  const trials = await trySeeds(
    { view: strictViewOf('#/calculator'), question, prompt: '', answer: '' },
    solveHere,
  )
  expect(new Set(trials.map(({ values, answerText }) => `${values}: ${answerText}`))).toEqual(
    new Set(['ρ = 0.5: Capacity K = 6', 'ρ = 1.5: undefined']),
  )
})
