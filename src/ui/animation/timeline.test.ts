// What the animation plays: recorded simulations, as the timeline holds them.
import { describe, expect, test } from 'vitest'
import { sum } from '../../core/arrays'
import { RecordedSimulation } from '../../engine/recorded-simulation'
import { computeOutputs } from '../../engine/solve'
import { models } from '../../models/registry'
import { change, scenarioOf } from '../../scenario/change'
import { resolve } from '../../scenario/resolve'
import { streamColour } from '../../schema/outputs'
import { animationScenario } from '../../sharing/view'
import { expectClose } from '../../testing/compare'
import { simulatedScenarios } from '../../testing/simulated-scenarios'
import { Timeline } from './timeline'

const animationOf = ({ model, params }) => models[model].animation(params)

function play(scenario, timeline = new Timeline(), more = {}) {
  const start = timeline.changeTo(animationOf(scenario))
  for (const step of new RecordedSimulation({ scenario, seed: 1, start, ...more }).next(400))
    timeline.add(step)
  return timeline
}

const never = () => false
const ids = Object.keys(models)

test.each(ids)('the histogram of %s grows towards the exact distribution', (model) => {
  const scenario = animationScenario(model)
  const { outputs, independentOutput, edges } = animationOf(scenario).histogram
  const hasIndependent = independentOutput !== undefined && model !== 'block-variable'
  const { histograms } = new RecordedSimulation({ scenario, seed: 1, hasIndependent }).untilPackets(
    1e5,
    never,
  )
  const keys = [...outputs, ...(hasIndependent ? [independentOutput] : [])]
  const { series } = computeOutputs(edges ? change(scenario, { at: edges }) : scenario, keys)
  expect(histograms).toHaveLength(keys.length)
  keys.forEach((key, i) => {
    const bins = histograms[i]
    const exact = series[key].y.map((p, j, y) => (edges ? p - (y[j - 1] ?? 0) : p))
    const common = [...bins.keys()].filter((bin) => bin < bins.length - 1 && exact[bin] * sum(bins) > 900)
    expect(common.length).toBeGreaterThan(0)
    // 900 observations have a standard error of 3%.
    for (const bin of common) expectClose(bins[bin] / sum(bins), exact[bin], 0.12, `${key} ${bin}`)
  })
})

test('independent losses have the queue’s loss probability, and leave its run as it is', () => {
  const scenario = animationScenario('correlated-arrivals')
  const packetsOf = (hasIndependent) =>
    new RecordedSimulation({ scenario, seed: 1, hasIndependent })
      .next(20_000)
      .flatMap(({ events }) => events.filter(({ type }) => type === 'packet'))
  const packets = packetsOf(true)
  expect(packets.map(({ fate }) => fate)).toEqual(packetsOf(false).map(({ fate }) => fate))
  const lost = packets.filter(({ isLostIndependently }) => isLostIndependently).length
  expectClose(
    lost / packets.length,
    computeOutputs(scenario, ['lossProbability']).metrics.lossProbability,
    0.06,
  )
})

test.each(simulatedScenarios)(
  '$model $name goes on from the state that is on the screen',
  ({ model, params }) => {
    const scenario = resolve({ model, params })
    const { isSlotted, buffer } = animationOf(scenario)
    const timeline = play(scenario)
    const early = timeline.levels.filter(({ time }) => time < timeline.end / 2)
    const peak = early.reduce((a, b) => (b.level >= a.level ? b : a))
    timeline.now = peak.time + 1e-9
    const state = timeline.changeTo(animationOf(scenario))
    // A drag changes the parameters many times at one moment.
    expect(play(scenario, timeline).changeTo(animationOf(scenario))).toMatchObject(
      isSlotted ? state : { time: state.time },
    )
    play(scenario, timeline)

    expect(timeline.tallies?.packets ?? 0).toBe(0)
    timeline.now = state.time
    // In slotted time one packet has left.
    expect(timeline.level).toBeGreaterThanOrEqual((state.level - Number(isSlotted ?? false)) * (1 - 1e-6))
    if (!isSlotted && buffer !== 'fluid')
      expect(timeline.latest(timeline.queues).count).toBe(state.streams.length)
    for (const list of [timeline.levels, timeline.packets, timeline.queues, timeline.periods])
      expect(list.filter(({ time }, i) => time < (list[i - 1]?.time ?? 0) - 1e-9)).toEqual([])
    expect(timeline.packets.map(({ index }) => index)).toEqual([...timeline.packets.keys()])
  },
)

test('packets that no longer fit into a smaller buffer are left out', () => {
  const timeline = play(scenarioOf('block-continuous', { load: 1.5, capacity: 20 }))
  timeline.now = timeline.nextLoss
  play(scenarioOf('block-continuous', { load: 1.5, capacity: 4 }), timeline)
  expect(timeline.level).toBe(4)
})

describe('with a deadline', () => {
  test.each(['deadline-continuous', 'deadline-discrete'])(
    '%s draws a lost packet as late, behind the deadline',
    (model) => {
      const timeline = play(animationScenario(model))
      for (let losses = 0; losses < 30; losses++) {
        timeline.now = timeline.nextLoss
        const line = timeline.lineAt(timeline.now)
        expect(line.at(-1).isLate).toBe(true)
        expect(timeline.level - line.at(-1).work).toBeGreaterThanOrEqual(3)
        // Only the packet in service has done part of its work.
        expect(sum(line.slice(1).map(({ work }) => work))).toBeLessThan(timeline.level)
        expect(sum(line.map(({ work }) => work))).toBeGreaterThanOrEqual(timeline.level - 1e-9)
      }
    },
  )
})

test.each([0, 1, 2])(
  'in variant %i of the fluid model, the next loss is the moment of the overflow',
  (variant) => {
    const scenario = animationScenario('fluid-goodput')
    const timeline = play(scenario, undefined, { variant })
    for (let losses = 0; losses < 10; losses++) {
      timeline.now = timeline.nextLoss
      expect(timeline.level).toBe(scenario.params.buffer)
    }
  },
)

test('no stream has the colour of a loss, which is the second of the curves', () =>
  expect(Array.from({ length: 10 }, (_, stream) => streamColour(stream))).not.toContain(1))
