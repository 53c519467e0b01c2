import { expect, test } from 'vitest'
import { nextLesson, progressOf } from './progress'

const lesson = { steps: [{}, { question: {} }, { question: {} }] }
const after = (...marks) =>
  progressOf(
    lesson,
    marks.map((isRight, i) => ({ step: i + 2, problem: 1, isRight })),
  )

test('only questions count, and a wrong answer is answered but not solved', () =>
  expect(after(false)).toEqual({ questions: 2, solved: 0, isStarted: true, firstOpen: 3, firstUnsolved: 2 }))

test('the course goes on where it was left', () => {
  expect(nextLesson([after(), after()])).toBe(0)
  expect(nextLesson([after(), after(true)])).toBe(1)
  expect(nextLesson([after(true, false), after()])).toBe(1)
  expect(nextLesson([after(true, true), after(true, false)])).toBe(1)
  expect(nextLesson([after(true, true), after(true, true)])).toBe(-1)
})
