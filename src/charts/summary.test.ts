import { describe, expect, test } from 'vitest'
import { runJob } from '../engine/run-job'
import { paperPages } from '../models/pages'
import { models } from '../models/registry'
import { papers } from '../papers/registry'
import { scenarioOf } from '../scenario/change'
import { figureView, viewAt } from '../sharing/view'
import { buildChart } from './chart-data'
import { plotOf, plotsOf } from './explore'
import { planPlot } from './plan'
import { summaryOf, summaryOutputs, writtenSummary } from './summary'

function summarise(view, isCoarse = false) {
  const plot = plotOf(view)
  const written = writtenSummary(view, plot)
  const plan = planPlot(view.scenario, plot, written ? summaryOutputs(written) : [])
  const results = plan.jobs.slice(0, isCoarse ? plan.coarseJobs : undefined).map(runJob)
  return summaryOf(view, plan, buildChart(plan, results), results[0])
}

const ofFigure = (page, figure, more) => summarise(viewAt(page, { figure, ...more }))
const explore = (model, set, choices) =>
  summarise({ tab: 'explore', scenario: scenarioOf(model, set), ...choices })
const values = ({ numbers }) => numbers.map(({ value }) => value)

test('Table 9 speaks of waits, and its other plots of what they show', () => {
  const waits = ofFigure('loss-periods', 'table-9')
  expect(waits.sentence).toBe(
    'For “Geometric”, “Mean wait” is lowest for “LIFO, front”, at 0.868 slots. It is highest for “FIFO, rear” and “LIFO, rear”, at 1.98 slots.',
  )
  expect(values(waits)).toEqual(['1.98', '1.35', '1.98', '0.868'])
  expect(ofFigure('loss-periods', 'table-9', { plot: 1 }).sentence).toContain(
    '“Mean loss run” is 2.5 packets in every case',
  )
})

test('Fig. 3 speaks of the time between loss periods', () =>
  expect(ofFigure('loss-periods', 'fig-3').sentence).toBe(
    'For “Dam chain, lower”, the time between two loss periods is at most 2 with probability 51.7%, and at most 15 with probability 86.9%.',
  ))

test('a peak is named, and a curve is said to fall only if it has none', () => {
  expect(ofFigure('correlated-arrivals', 'fig-11').sentence).toBe(
    'For c = 0.5, “Variation of idle periods” is 0.836 at γ = 0.9. It goes from 0.711 at γ = 0 to 0.837 at γ = 0.99, and its highest value is 0.844 at γ = 0.955.',
  )
  expect(ofFigure('stream-mixing', 'c2').sentence).toBe(
    'For “Stream 1”, “Loss probability” is 7.31% where “Rate gap of stream 2” is 0.8. It falls from 9.09% at 0 to 7.31% at 0.8.',
  )
})

test('Explore speaks of the output that is chosen', () => {
  // M/M/1 waits ρ/(1 − ρ) service times.
  const wait = explore('deadline-continuous', {}, { output: 'meanWait', vary: 'load', from: 0.5, to: 0.9 })
  expect(wait.sentence).toBe('“Mean wait” is 4 at ρ = 0.8. It rises from 1 at ρ = 0.5 to 9 at ρ = 0.9.')
  // M/M/1/3 at load 1 is uniform on 0 to 3.
  expect(
    values(explore('overflow-continuous', { load: 1, capacity: 3 }, { output: 'occupancyPmf' })),
  ).toEqual(['1.5', '3', '3'])
  expect(explore('overflow-continuous', {}, { output: 'lossRunPmf' }).sentence).toMatch(
    /^Losses come in runs/,
  )
})

test('the model’s sentence is not used for a family that lacks the present parameters', () =>
  expect(explore('block-continuous', {}, { family: 'load', familyValues: [0.5, 1.2] }).sentence).toMatch(
    /^For ρ = 0.5, /,
  ))

test('the point K = 0 is no part of what a goodput curve does', () =>
  expect(explore('fluid-goodput', {}, { output: 'systemGoodput', vary: 'threshold' }).sentence).toMatch(
    /It falls from/,
  ))

describe('what has underflowed', () => {
  test('is not said to stay, rise or fall', () => {
    const choices = { output: 'lossProbability', vary: 'load', from: 0.1 }
    // At load 0.69 the loss is 1.6e-323, of which a double holds less than one digit.
    const tiny = explore('block-variable', { capacity: 2000, load: 0.69 }, { ...choices, to: 0.69 })
    expect(tiny.sentence).toBe(
      '“Loss probability” is about 0 at ρ = 0.69. It is 0 or too small to compute at every point from ρ = 0.1 to ρ = 0.69.',
    )
    expect(values(tiny)).toEqual(['about 0', 'about 0', 'about 0'])
    expect(explore('block-variable', { capacity: 2000 }, { ...choices, to: 1 }).sentence).toMatch(
      /rises from about 0 at ρ = 0.1 to 0.05% at ρ = 1/,
    )
  })

  test('is not said to be equal in every case', () => {
    const view = viewAt('loss-periods', { figure: 'table-9', plot: 2 })
    const scenario = scenarioOf('overflow-discrete', { load: 0.01, capacity: 100 })
    const plan = planPlot(scenario, {
      ...plotOf(view),
      curves: [{ label: 'Binomial', set: { batch: { kind: 'binomial', trials: 2 } } }],
    })
    expect(summaryOf({ ...view, scenario }, plan, buildChart(plan, plan.jobs.map(runJob))).sentence).toBe(
      '“Loss probability” is 0 or too small to compute in every case.',
    )
  })

  test('is not compared between blocks that arrive whole and packet by packet', () => {
    const set = { capacity: 2000, load: 0.1, blockEndProbability: 0.9 }
    expect(explore('block-variable', set, { output: 'wholeBlockFailureProbability' }).sentence).toBe(
      'The probability that a block fails is too small to compute here.',
    )
  })

  test('gives its ratio to the loss after decoding from logarithms', () => {
    // With p = 1.26e-191, independent losses leave 9p² = 1.43e-381 of 10 packets with 1 of parity.
    const { sentence } = explore('block-continuous', { capacity: 200, load: 0.1, parity: 1 }, {})
    expect(sentence).toContain('is 2.36 × 10⁻¹⁹²: 1.7 × 10¹⁸⁹ times the value for independent losses')
  })

  test('is not compared with the loss after decoding', () =>
    expect(
      explore('block-continuous', { capacity: 200, load: 0.01, blockSize: 40, parity: 39 }, {}).sentence,
    ).toMatch(/independent losses\. With no parity sent, the loss is too small to compute\.$/))

  test('is not called 0 in the fluid model', () => {
    const at = (figure, set) =>
      summarise({ ...viewAt('fluid-goodput', { figure }), scenario: scenarioOf('fluid-goodput', set) })
    const iteration = at('iterates', { iterations: 200, threshold: 0.01 })
    expect(iteration.sentence).toBe('At step 200, the error in the density at K is too small to compute.')
    expect(values(iteration)).toEqual(['about 0', 'about 0'])
    expect(at('fig-3', { arrivalRate: 600, threshold: 20 }).sentence).toMatch(
      /almost none find the buffer empty/,
    )
  })
})

const BROKEN = /NaN|undefined|Infinity|\bcells?\b/

describe.each(paperPages)('$id', ({ id, models: ids }) => {
  test('plots of different outputs do not share a sentence', () => {
    const outputsOf = new Map()
    for (const figure of papers[id].figures)
      plotsOf(figureView(figure)).forEach((plot, index) => {
        const summary = summarise({ ...figureView(figure), plot: index }, true)
        expect(JSON.stringify(summary), figure.id).not.toMatch(BROKEN)
        expect(summary.numbers.length, figure.id).toBeOneOf([1, 2, 3, 4])
        const output = plot.curves[0].output ?? plot.output
        outputsOf.set(summary.sentence, new Set(outputsOf.get(summary.sentence)).add(output))
      })
    // Both plots of the iteration show its error.
    const shared = [...outputsOf.values()].filter(
      (outputs) => outputs.size > 1 && !outputs.has('iterationError'),
    )
    expect(shared).toEqual([])
  })

  test.each(ids)('every output of %s has a sentence of its own in Explore', (model) => {
    const scenario = scenarioOf(model)
    const { outputs } = models[model]
    const offered = Object.keys(outputs).filter((key) => outputs[key].applies?.(scenario.params) ?? true)
    const sentences = offered.map((output) => summarise({ tab: 'explore', scenario, output }, true).sentence)
    expect(sentences.filter((sentence) => BROKEN.test(sentence) || !/^[^a-z].*\.$/.test(sentence))).toEqual(
      [],
    )
    const own = sentences.filter((sentence) => !sentence.includes('no exact values'))
    // An output that is drawn with another may share its sentence.
    expect(own.length - new Set(own).size).toBeLessThanOrEqual(2)
  })
})
