import katex from 'katex'
import { expect, test } from 'vitest'
import { runJob } from '../engine/run-job'
import { pageOfModel } from '../models/pages'
import { notesOf } from '../papers/notes-registry'
import { scenarioOf } from '../scenario/change'
import { resolve } from '../scenario/resolve'
import { simulatedScenarios } from '../testing/simulated-scenarios'
import { evaluateTex, relativeError } from '../testing/tex-arithmetic'
import { equationJob, workedOut } from './worked-equations'

const worked = (scenario) =>
  notesOf[pageOfModel(scenario.model).id].equations.map((equation) =>
    workedOut(equation, runJob(equationJob(equation, scenario))),
  )

const sidesOf = (tex) =>
  tex.replace(/\\(begin|end)\{aligned\}|\\\\(\[9pt\])?|&|\\quad/g, '').split(/(?<= )= /)

test('the numbers in each equation give its result, which the solver computed', () => {
  let checked = 0
  for (const { model, params } of simulatedScenarios.filter(
    (one) => pageOfModel(one.model).id !== 'calculator',
  ))
    for (const { given, tex = '' } of worked(resolve({ model, params }))) {
      expect(given + tex).not.toMatch(/NaN|undefined|Infinity/)
      for (const math of [tex, ...given.split('$').filter((_, i) => i % 2)])
        katex.renderToString(math, { strict: true })
      const [numbers, result] = sidesOf(tex).slice(-2)
      // The pocket calculator reads no symbols, and has no exponential function.
      if (!result || /[a-km-zA-Z]/.test(numbers.replace(/\\(frac|binom|times|sum)/g, ''))) continue
      expect(relativeError(evaluateTex(numbers), evaluateTex(result)), tex).toBeLessThan(1e-3)
      checked++
    }
  expect(checked).toBeGreaterThan(150)
})

test('the equations follow the present parameters', () => {
  const [loss, run] = worked(scenarioOf('deadline-discrete', { load: 0.5, deadline: 4 }))
  expect(sidesOf(loss.tex).slice(-2).join('= ')).toMatch(/0\.5.*e\^\{-1.*\(1-0\.5\).*4\}.*= 0\.067668/)
  expect(0.5 * Math.exp(-2)).toBeCloseTo(0.067668, 6)
  expect(sidesOf(run.tex).at(-1).trim()).toBe('3')
})

test('an equation that does not hold at these parameters says why', () => {
  const [loss] = worked(scenarioOf('overflow-discrete', { load: 1.5 }))
  expect(loss).toEqual({ given: expect.stringMatching(/no value.*Load must be/) })
})
