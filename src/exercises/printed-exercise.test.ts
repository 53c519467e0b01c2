import { expect, test } from 'vitest'
import { runJob } from '../engine/run-job'
import { checkLesson } from '../sharing/lesson'
import { exerciseOf } from './exercise'
import { printedExercise } from './printed-exercise'

const QUEUE = '#/calculator?arrivalRate=500&serviceRate=1000&y=lossProbability&x=capacity'
const asks = { output: 'lossProbability' }

function printed(link, question) {
  const exercise = exerciseOf(checkLesson({ title: '', steps: [{ link, question }] }), { step: 1 })
  return printedExercise(exercise, async (jobs) => jobs.map(runJob))
}

test('a goal is a number to find, and has no empty axes', async () => {
  const search = { vary: 'capacity', goal: 'least-below', target: 1e-3 }
  const { prompt, blank, figure, key } = await printed(QUEUE, { kind: 'goal', asks, search })
  expect(prompt).toMatch(/^Find the smallest value/)
  expect([blank.label, figure]).toEqual(['Capacity', undefined])
  // At load 1/2 the loss is 1/(2^(K+1) − 1).
  expect(key).toEqual(['K = 9'])
})

test('a chart that is shown does not point at the answer', async () => {
  const { chart, isHidden } = (await printed(QUEUE, { kind: 'number', asks, showChart: true })).figure
  expect(isHidden).toBe(false)
  expect([chart.now, ...chart.lines.map(({ now }) => now)].filter(Boolean)).toEqual([])
})

test('a sketch never prints the curve that it asks for', async () => {
  const link = '#/loss-periods?figure=loss-runs'
  const hidden = await printed(link, { kind: 'sketch' })
  expect(hidden.figure.isHidden).toBe(true)
  const { figure } = await printed(link, { kind: 'sketch', showChart: true })
  expect(figure.isHidden).toBe(false)
  expect(figure.chart.lines).toEqual(hidden.figure.chart.lines.slice(1))
})
