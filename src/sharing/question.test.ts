import { expect, test } from 'vitest'
import { checkLesson, packLesson, readLessonFile, unpackLesson, writeLessonFile } from './lesson'

const asks = { output: 'lossProbability' }
const number = { kind: 'number', asks }
const lessonWith = (question, link = '#/calculator') =>
  checkLesson({ title: '', steps: [{ link, question }] })

test('a lesson is written as version 2 only if it needs that, and comes back whole', () => {
  const lesson = { ...lessonWith({ ...number, factor: 2 }), summary: 'One.\nTwo.' }
  expect([lessonWith(undefined), lesson].map((one) => JSON.parse(writeLessonFile(one)).version)).toEqual([
    1, 2,
  ])
  expect(readLessonFile(Buffer.from(writeLessonFile(lesson)))).toEqual(lesson)
  expect(unpackLesson(packLesson(lesson))).toEqual(lesson)
  expect(() => checkLesson({ ...lesson, version: 3 })).toThrow(/versions 1 to 2/)
})

test.each([
  [{ kind: 'essay' }, /Step 1: .*number, choice, sketch or goal/],
  [{ ...number, answer: 0.1 }, /only kind, asks/],
  [{ ...number, asks: { output: 'lossProbabilty' } }, /Did you mean "lossProbability"/],
  [{ ...number, asks: { output: 'constructor' } }, /Unknown output/],
  [{ ...number, asks: { output: 'occupancyPmf' } }, /needs “at”/],
  [{ ...number, asks: { ...asks, set: { servers: 0 } } }, /Servers must be/],
  [{ ...number, asks: { ...asks, times: { colour: 2 } } }, /“colour” is not a numeric parameter/],
  [{ ...number, tolerance: 5 }, /“tolerance” must be a number above 0 and at most 0.9/],
  [{ ...number, tolerance: 0.1, factor: 2 }, /not both/],
  [{ ...number, draw: { servers: { from: 1, to: 3, step: 0.5 } } }, /whole numbers/],
  [{ ...number, draw: { load: { from: 1, to: 0.5, step: 0.1 } } }, /from a low value to a high one/],
  [{ ...number, given: ['colour'] }, /“colour” is not a parameter/],
  [{ kind: 'goal', asks, search: { vary: 'capacity', goal: 'least-below' } }, /needs a target/],
  [{ kind: 'choice', asks, options: [{ label: 'a' }, { label: 'b' }] }, /rising “below”/],
  [{ kind: 'choice', asks, options: [{ label: 'a' }] }, /2 to 8 options/],
])('the question %j is refused', (question, message) => expect(() => lessonWith(question)).toThrow(message))

test('a question must suit its view', () => {
  expect(() => lessonWith({ kind: 'sketch' }, '#/calculator/simulate')).toThrow(/needs a view with a chart/)
  expect(() => lessonWith(number, '#/block-loss/how')).toThrow(/chart or an animation/)
})
