/** Solves every exercise of a lesson over many seeds, and ties its words to what the solvers compute. */
import { describe, expect, test } from 'vitest'
import { integers } from '../core/arrays'
import { lessonOf } from '../course/course'
import { runJob } from '../engine/run-job'
import { exerciseOf, hasFreshNumbers } from '../exercises/exercise'
import { MISTAKES } from '../exercises/mistakes'
import { valueAtHeight } from '../exercises/sketch'
import { solveExercise } from '../exercises/solve-exercise'
import { givenOf, promptOf } from '../exercises/texts'
import { numericParameterAt } from '../scenario/change'
import { checkLesson } from '../sharing/lesson'
import { chartOf, testTexts } from './statements'

export const solveHere = async (jobs) => jobs.map(runJob)

const SEEDS = 30
const idOf = (mistake) => Object.keys(MISTAKES).find((id) => MISTAKES[id] === mistake)

/** Responses that take no thought, or that are far off. */
function wrongResponses({ view, question }, solution) {
  if (solution.kind === 'choice') return [...question.options.keys()].filter((i) => i !== solution.answer)
  if (solution.kind === 'sketch') return [solution.x.map(() => valueAtHeight(solution.axis, 0.5))]
  if (solution.kind === 'number')
    return [solution.field.write(solution.value / (1.5 * (question.factor ?? 2)))]
  const start = numericParameterAt(view.scenario, solution.search.vary).value
  return question.kind === 'goal' ? [start] : [solution.field.write(2 * solution.best.x + 1)]
}

/** @returns the ids of the mistakes that were marked wrong and named */
async function expectMarking(exercise, tolerated) {
  const solution = await solveExercise(exercise, solveHere)
  const texts = [
    promptOf(exercise),
    ...givenOf(exercise),
    solution.explanation,
    solution.answerText,
    ...solution.working,
  ]
  expect(texts.join(' ')).not.toMatch(/[{}]|NaN|undefined|Infinity/)
  expect((await solution.mark(solution.answer)).isRight).toBe(true)
  // The answer as the page shows it, rounded and with its unit.
  if (solution.kind === 'number')
    expect((await solution.mark(solution.answerText.replaceAll(',', ''))).isRight, solution.answerText).toBe(
      true,
    )
  for (const response of wrongResponses(exercise, solution))
    expect((await solution.mark(response)).isRight, `the response ${response}`).toBe(false)
  const named = []
  for (const { mistake, response } of await solution.mistakes()) {
    if (tolerated.includes(idOf(mistake))) continue
    const marking = await solution.mark(response)
    expect(marking.isRight, `${idOf(mistake)} gives ${response}`).toBe(false)
    if (marking.mistake === mistake) named.push(idOf(mistake))
  }
  return named
}

/**
 * @param entries for each step and then each practice problem:
 * - `checks`: a function from `chart` to the checks of its words, as for captions. They must hold for several seeds.
 * - `catches`: the mistakes that the step is about, which must be named for every seed.
 * - `tolerates`: those that may pass, because the step asks only for an estimate within a factor.
 */
export function testLesson(id, entries) {
  const lesson = lessonOf(id)
  test('has four to eight steps, a few practice problems with fresh numbers, and a summary', () => {
    const practice = lesson.steps.filter(({ isPractice }) => isPractice)
    expect(lesson.steps.length - practice.length).toBeOneOf([4, 5, 6, 7, 8])
    expect(practice.length).toBeOneOf([2, 3, 4])
    expect(practice.every(hasFreshNumbers)).toBe(true)
    expect(lesson.summary.split('\n').length).toBeGreaterThan(2)
    expect(checkLesson(lesson)).toEqual(lesson)
    expect(entries).toHaveLength(lesson.steps.length)
  })

  lesson.steps.forEach((step, i) => {
    const { checks, catches = [], tolerates = [] } = entries[i] ?? {}
    const seeds = integers(1, hasFreshNumbers(step) ? SEEDS : 1)
    const exercises = seeds.map((seed) => exerciseOf(lesson, { step: i + 1, seed }))
    describe(`step ${i + 1}`, () => {
      test('the right answer passes, and no classic mistake does', async () => {
        if (tolerates.length > 0) expect(step.question.factor).toBeGreaterThan(1)
        for (const exercise of exercises)
          expect(await expectMarking(exercise, tolerates), promptOf(exercise)).toEqual(
            expect.arrayContaining(catches),
          )
      })
      if (hasFreshNumbers(step))
        test('neighbours get different numbers', () =>
          expect(new Set(exercises.map(({ view }) => JSON.stringify(view.scenario))).size).toBeGreaterThan(
            SEEDS / 3,
          ))
    })

    const ofEachSeed = exercises.slice(0, 6).map(({ view }) => checks?.(chartOf(view)) ?? {})
    const together = Object.entries(ofEachSeed[0]).map(([words, check]) => [
      words,
      typeof check === 'function'
        ? (...numbers) => ofEachSeed.every((all) => all[words](...numbers) === true)
        : check,
    ])
    testTexts(`the words of step ${i + 1}`, [step.answer], [step.prompt], Object.fromEntries(together))
  })
}
