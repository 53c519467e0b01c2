import { expect, test } from 'vitest'
import { plotOf } from '../../charts/explore'
import { numericParameterOf } from '../../sharing/question'
import { linkTo, strictViewOf } from '../../sharing/link'
import { solveHere } from '../../testing/lessons'
import { solveExercise } from '../solve-exercise'
import { usualSearch, viewOfGoal } from './usual-goal'

test.each([
  ['#/calculator', 'lossProbability', 'capacity', 'least-below'],
  ['#/calculator', 'throughput', 'capacity', 'least-above'],
  ['#/loss-periods', 'meanLossRun', 'load', 'most-below'],
])(
  'in %s, a goal for %s along %s has an answer, which is not where the slider starts',
  async (link, output, vary, goal) => {
    const view = strictViewOf(link)
    const search = await usualSearch(view, { output }, vary, solveHere)
    expect(search.goal).toBe(goal)
    const question = { kind: 'goal', asks: { output }, search }
    const solution = await solveExercise({ view, question, prompt: '', answer: '' }, solveHere)
    expect((await solution.mark(numericParameterOf(view.scenario, vary).value)).isRight).toBe(false)
  },
)

test.each([
  '#/block-loss?capacity=7',
  '#/block-loss/simulate',
  '#/block-loss/explore?x=capacity&x.from=5&x.to=9',
])('the goal of %s is plotted against its parameter', (link) => {
  const source = strictViewOf(link)
  const view = strictViewOf(linkTo(viewOfGoal(source, { output: 'lossProbability' }, { vary: 'load' })))
  expect(view.scenario).toEqual(source.scenario)
  expect(plotOf(view)).toMatchObject({ output: 'lossProbability', x: { vary: 'load' } })
  expect(view.from).toBeUndefined()
})

test('a view that plots the goal already keeps its axes', () => {
  const view = strictViewOf('#/calculator?y=lossProbability&x=capacity&x.to=30')
  expect(viewOfGoal(view, { output: 'lossProbability' }, { vary: 'capacity' })).toBe(view)
})
