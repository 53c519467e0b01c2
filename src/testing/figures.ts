import { expect, test } from 'vitest'
import { indexOfX } from '../description/outputs'
import { draw } from '../engine/drawing'
import { plotOf } from '../engine/explore'
import { planPlot } from '../engine/plan'
import { runJob } from '../engine/run-job'
import { answer } from '../engine/solve'
import { papers } from '../papers/papers'
import { viewAt } from '../scenario/view'

export function drawView(view) {
  const plan = planPlot(view.setting, plotOf(view))
  return draw(plan, plan.jobs.map(runJob))
}

/** A figure's curves, with readers that make a caption's claims short to state. */
function chart(page, figure, { plot, ...set } = {}) {
  const view = viewAt(page, { figure, plot, set })
  const curves = drawView(view).lines.map((line) => ({
    ...line,
    at: (x) => line.y[indexOfX(line.x, x)],
    first: line.y[0],
    last: line.y.at(-1),
    max: Math.max(...line.y),
    min: Math.min(...line.y),
    peakAt: line.x[line.y.indexOf(Math.max(...line.y))],
    growth: line.y.at(-1) / line.y[0],
    rises: line.y.every((y, i) => i === 0 || y >= line.y[i - 1] * (1 - 1e-9)),
    falls: line.y.every((y, i) => i === 0 || y <= line.y[i - 1] * (1 + 1e-9)),
    /** At every shared point from `from` on. */
    isAbove: (other, from = -Infinity) => line.x.every((x, i) => x < from || !(line.y[i] <= other.at(x))),
  }))
  return Object.assign(curves, { params: view.setting.params, metrics: () => answer(view.setting).metrics })
}

export const near = (value, wanted, tolerance = 0.02) => Math.abs(value / wanted - 1) <= tolerance

/**
 * Tests what each figure's caption, its suggestion and the tour say of it. A check gets the figure's curves and a
 * function that redraws it with changes, and returns statements that must all be true.
 */
export function testCaptions(page, checks) {
  test('every figure has its caption checked', () =>
    expect(Object.keys(checks).sort()).toEqual(papers[page].figures.map(({ id }) => id).sort()))
  test.each(Object.keys(checks))('%s shows what its caption says', (id) => {
    const statements = checks[id](chart(page, id), (changes) => chart(page, id, changes))
    expect(statements.length).toBeGreaterThan(0)
    expect(statements).toEqual(statements.map(() => true))
  })
}
