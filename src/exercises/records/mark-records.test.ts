import { strToU8 } from 'fflate'
import Papa from 'papaparse'
import { expect, test, vi } from 'vitest'
import { lessonOf } from '../../course/course'
import { runJob } from '../../engine/run-job'
import { toCsv } from '../../sharing/csv'
import { packLesson } from '../../sharing/lesson'
import { seedOf } from '../draw'
import { exerciseOf } from '../exercise'
import { markRecords } from './mark-records'
import { csvRowsOf, marksByLesson } from './marks-table'
import { readForPile } from './pile'

const solveHere = async (jobs) => jobs.map(runJob)

/** M/M/1/K with K = 5 and μ = 1000. */
const link = '#/calculator?arrivalRate=800&serviceRate=1000&waitingPlaces=4'
const lossAt = (load) => ((1 - load) * load ** 5) / (1 - load ** 6)
const loss = { kind: 'number', asks: { output: 'lossProbability' } }
const drawing = (from, to) => ({ ...loss, draw: { arrivalRate: { from, to, step: 1 } } })
const STEPS = [
  { link, question: loss },
  { link, question: drawing(500, 900) },
  { link, prompt: 'Only a caption' },
  { link: '#/loss-periods?figure=loss-runs', question: { kind: 'sketch' } },
  { link, question: drawing(800, 800) },
]
const WORD = packLesson({ title: 'Losses', steps: STEPS })

const RIGHT = String(lossAt(0.8))
const rightAt = (position) =>
  String(lossAt(exerciseOf(lessonOf(WORD), position).view.scenario.params.arrivalRate / 1000))
const at = (step, response, more) => ({ step, problem: 1, response, ...more })
const record = (attempts, more) =>
  readForPile('file.json', strToU8(JSON.stringify({ name: 'Student 1', lesson: WORD, attempts, ...more })))

async function mark(records, solve = solveHere) {
  const marked = []
  for await (const one of markRecords(records, solve)) marked.push(one)
  return marked
}
const markOne = async (...args) => (await mark([record(...args)]))[0]
const marksOf = ({ questions }) => questions.map((question) => question.mark)

test('each response is marked at the student’s own numbers, and a classic mistake is named', async () => {
  const own = { step: 2, seed: seedOf('student1') }
  const marked = await markOne([at(1, '0.8^5'), at(2, rightAt(own), own), at(4)])
  expect(marksOf(marked)).toEqual(['wrong', 'right', 'asked for the answer', 'not answered'])
  expect(marked).toMatchObject({ rightAtFirst: 1, solved: 1, hasOwnNumbers: true, faults: [] })
  expect(marked.questions[0]).toMatchObject({
    responseText: '32.8%',
    answerText: '8.88%',
    mistake: 'Used the tail of the infinite queue',
  })
})

test('a neighbour’s answer is wrong at other numbers, and a neighbour’s numbers are noticed', async () => {
  const theirs = { step: 2, seed: 2 }
  const copied = await markOne([at(2, rightAt(theirs), { seed: 1 })], { name: '1' })
  expect(copied).toMatchObject({ solved: 0, hasOwnNumbers: true })
  const renamed = await markOne([at(2, rightAt(theirs), theirs)], { name: '1' })
  expect(renamed).toMatchObject({ solved: 1, hasOwnNumbers: false })
})

test('what a file claims changes nothing', async () => {
  const claims = { isRight: true, mark: 'right', answer: '0.5', answerText: '50%', solved: 4, file: 'other' }
  const forged = await markOne([at(1, '0.5', claims)], claims)
  expect(forged.solved).toBe(0)
  expect(forged).toEqual(await markOne([at(1, '0.5')]))
})

test('a later answer counts only with numbers whose answer has not been shown', async () => {
  const second = { seed: 1, problem: 2 }
  const marked = await markOne([
    ...[at(1, '0.5'), at(1, RIGHT), at(1, RIGHT, second)],
    ...[at(2, '0.5', { seed: 1 }), at(2, rightAt({ step: 2, ...second }), second)],
    ...[at(5, undefined, { seed: 1 }), at(5, RIGHT, second)],
  ])
  expect(marked.rightAtFirst).toBe(0)
  expect(marked.questions.map(({ isSolved }) => isSolved)).toEqual([false, true, false, false])
})

test.each([
  [1, 'many'],
  [1, 0.0888],
  [1, null],
  [1, { value: 1 }],
  [4, [1, 2]],
  [4, Array(6).fill('x')],
])('at step %i, the response %j is reported and the rest is marked', async (step, response) => {
  const marked = await markOne([at(step, response), at(3, '1'), at(99, '1'), at(5, RIGHT)])
  expect(marked.rightAtFirst).toBe(1)
  expect(marksOf(marked)).toContain('could not be marked')
  expect(marked.faults).toEqual([
    expect.stringContaining(`Step ${step}: The response could not be read.`),
    expect.stringContaining('no question at step 3'),
    expect.stringContaining('no question at step 99'),
  ])
})

test('a problem that many students share is solved once', async () => {
  const callsFor = async (seeds) => {
    const solve = vi.fn(solveHere)
    await mark(
      seeds.map((seed) => record([at(1, RIGHT), at(5, RIGHT, { seed })])),
      solve,
    )
    return solve.mock.calls.length
  }
  expect(await callsFor([1, 2, 3])).toBe(await callsFor([1]))
})

test('a solver that is stopped gives no marks', () =>
  expect(mark([record([at(1, RIGHT)])], () => Promise.reject(new Error('Stopped')))).rejects.toThrow(
    'Stopped',
  ))

test('one CSV holds several lessons, keeps names as text, and flags a repeated name', async () => {
  const other = packLesson({ title: 'Another', steps: [STEPS[2], STEPS[2], STEPS[0]] })
  const lessons = marksByLesson(
    await mark([
      record([at(1, '0.8^5')], { name: 'Student 10' }),
      record([at(1, '0.328')], { name: 'Student 9' }),
      record([at(1, RIGHT)], { name: 'student9' }),
      record([at(1, '0.8^6')], { name: '=1+1' }),
      record([], { name: '<b>' }),
      record([at(3, RIGHT)], { name: 'Student 10', lesson: other }),
    ]),
  )
  const { data, errors } = Papa.parse(toCsv(csvRowsOf(lessons)).trim(), { header: true })
  expect(errors).toEqual([])
  expect(
    data.map((row) => [row.Lesson, row.Name, row['Step 1 mark'], row['Step 3 mark'], row.Notes]),
  ).toEqual([
    ['Another', 'Student 10', '', 'right', ''],
    ['Losses', '<b>', 'not answered', '', ''],
    ['Losses', "'=1+1", 'wrong', '', ''],
    ['Losses', 'Student 9', 'wrong', '', 'Another record has this name.'],
    ['Losses', 'student9', 'right', '', 'Another record has this name.'],
    ['Losses', 'Student 10', 'wrong', '', ''],
  ])
  expect(lessons[1].questions[0]).toEqual({
    step: 1,
    attempted: 4,
    rightAtFirst: 1,
    commonestMistakes: [{ name: 'Used the tail of the infinite queue', count: 3 }],
  })
})
