import { expect, test } from 'vitest'
import { SimulationRunSet } from '../engine/simulation-run-set'
import { viewAt } from '../sharing/view'
import { chartOfView } from '../testing/figures'
import { plotOf } from './explore'
import { overlayJobs, withDots } from './overlay'
import { planPlot } from './plan'

function noteOf(page, figure, set) {
  const view = viewAt(page, { figure, set })
  const plan = planPlot(view.scenario, plotOf(view))
  const jobs = overlayJobs(plan)
  const runs = new SimulationRunSet([...jobs.values()], 1, 20_000)
  runs.advance(() => false)
  const results = runs.results()
  return withDots(chartOfView(view), plan, new Map([...jobs.keys()].map((job, i) => [job, results[i]]))).note
}

test('the run that is said to be needed is that of the rarest point', () => {
  expect(noteOf('correlated-arrivals', 'fig-2')).toBe(
    'Points with no dot are too rare to see in 20,000 packets. The rarest, 2 × 10⁻¹⁹, needs about 10²¹ packets, or 3,000,000 years at 10⁷ packets a second.',
  )
  // Here the rarest is a self-loss, far below the loss of its scenario.
  expect(noteOf('stream-mixing', 'fig-9')).toMatch(/The rarest, 3 × 10⁻¹⁵, needs about 10¹⁷ packets/)
})

test('the tail of a distribution needs about a hundred events', () => {
  const note = noteOf('block-loss', 'block-losses', { load: 0.6 })
  expect(note).toMatch(/The rarest, 2 × 10⁻⁹, needs about 10¹¹ packets/)
})
