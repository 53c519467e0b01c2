import { expect, test } from 'vitest'
import { integers } from '../core/arrays'
import { checkLesson } from '../sharing/lesson'
import { seedOf } from './draw'
import { exerciseOf } from './exercise'
import { promptOf } from './texts'

const lessonWith = (link, draw, prompt = '') =>
  checkLesson({
    title: '',
    steps: [{ link, prompt, question: { kind: 'number', asks: { output: 'lossProbability' }, draw } }],
  })
const paramsOf = (lesson, seed, problem) =>
  exerciseOf(lesson, { step: 1, seed, problem }).view.scenario.params

test('every value of a range is drawn, its ends too, and no other', () => {
  const lesson = lessonWith('#/block-loss/explore', { load: { from: 0.6, to: 0.9, step: 0.1 } })
  expect(new Set(integers(1, 60).map((seed) => paramsOf(lesson, seed).load))).toEqual(
    new Set([0.6, 0.7, 0.8, 0.9]),
  )
})

test('the seed and the problem decide the numbers', () => {
  const lesson = lessonWith('#/block-loss/explore', { load: { from: 0.1, to: 0.9, step: 1e-6 } })
  expect(paramsOf(lesson, 7)).toEqual(paramsOf(lesson, 7, 1))
  expect(
    new Set(
      [
        [7, 1],
        [7, 2],
        [8, 1],
      ].map((position) => paramsOf(lesson, ...position).load),
    ).size,
  ).toBe(3)
})

test('a range is in the unit of the view, and the erlangs stay when the holding time is drawn', () => {
  const link =
    '#/calculator?servers=5&waitingPlaces=0&arrivalRate=3000&units=arrivalRate:erlangs,serviceRate:min'
  const lesson = lessonWith(
    link,
    { serviceRate: { from: 3, to: 3, step: 1 } },
    '{arrivalRate} for {serviceRate}',
  )
  expect(promptOf(exerciseOf(lesson, { step: 1, seed: 1 }))).toBe('3 erlangs for 3 min')
})

test('values that the model refuses are drawn again, and a range of only those is reported', () => {
  const link = '#/loss-periods/explore?model=deadline-discrete'
  const lesson = lessonWith(link, { load: { from: 0.8, to: 1.2, step: 0.1 } })
  expect(new Set(integers(1, 30).map((seed) => paramsOf(lesson, seed).load))).toEqual(new Set([0.8, 0.9]))
  expect(() => paramsOf(lessonWith(link, { load: { from: 2, to: 3, step: 1 } }), 1)).toThrow(
    /no numbers that the model allows/,
  )
})

test('a name gives one seed however it is typed, and a number is its own', () => {
  expect(new Set([' student  É', 'STUDENT E\u0301', 'Ｓtudent é'].map(seedOf)).size).toBe(1)
  expect(seedOf('Student 1')).not.toBe(seedOf('Student 2'))
  expect(seedOf(' 20260042 ')).toBe(20260042)
})
