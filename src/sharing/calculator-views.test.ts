import { describe, expect, test } from 'vitest'
import { fieldText } from '../calculator/quantity-input'
import { solve } from '../library/solve'
import { papers } from '../papers/registry'
import { change, scenarioOf } from '../scenario/change'
import { expectClose } from '../testing/compare'
import { referenceCases } from '../testing/reference'
import { analyzeTrace } from '../trace/analyze'
import { predict } from '../trace/statistics/channel'
import { channelView, examples, presetInCalculator } from './calculator-views'
import { linkTo, strictViewOf, viewOf } from './link'
import { addPin, figureView, findFigure, removePin, swapPin } from './view'

const metric = (scenario, key) => solve(scenario, { outputs: [key] }).metrics[key]

function opened(page, id, changes = {}) {
  const from = figureView(findFigure(page, id))
  const scenario = change(from.scenario, changes)
  return [scenario, presetInCalculator({ ...from, scenario }).view]
}

describe('a preset opens in the Calculator', () => {
  test.each([
    ['loss-periods', 'voice-calls', ['1.76 Mbit/s', '2.048 Mbit/s', '100 ms']],
    ['correlated-arrivals', 'voice-calls', ['0.67584 Mbit/s', '1 Mbit/s', 'K = 25']],
    ['correlated-arrivals', 'bursty-video', ['75 Mbit/s', '100 Mbit/s', '10 ms']],
    ['block-loss', 'video-fec', ['4 Mbit/s', '10 Mbit/s', '20 ms']],
    ['block-loss', 'voice-fec', ['0.08 Mbit/s', '2 Mbit/s', '16 ms']],
    ['stream-mixing', 'voice-and-download', ['0.56 Mbit/s', '2 Mbit/s', 'K = 25']],
  ])('%s %s, in the units of its caption', (page, id, texts) => {
    const [, view] = opened(page, id)
    expect(['arrivalRate', 'serviceRate', 'waitingPlaces'].map((path) => fieldText(view, path))).toEqual(
      texts,
    )
  })

  test('with the same results, also after a slider has moved', () => {
    for (const id of ['video-fec', 'voice-fec']) {
      const [paper, { scenario }] = opened('block-loss', id, { capacity: 7 })
      expectClose(metric(scenario, 'decodedLossProbability'), metric(paper, 'decodedLossProbability'), 1e-10)
    }
    const [streams, { scenario }] = opened('stream-mixing', 'voice-and-download', { capacity: 12 })
    const { y } = solve(streams, { outputs: ['lossByStream'] }).series.lossByStream
    expectClose(metric(scenario, 'lossProbability'), y[0], 1e-10)
    expectClose(metric(scenario, 'crossLossProbability'), y[1], 1e-10)

    const [deadline, view] = opened('loss-periods', 'voice-calls', { deadline: 12 })
    const { waitTail } = solve(change(view.scenario, { at: [view.outputAt] }), {
      outputs: ['waitTail'],
    }).series
    expectClose(waitTail.y[0], metric(deadline, 'lossProbability'), 1e-6)
  })

  test.each(['voice-calls', 'bursty-video'])('and the slotted %s loses about as much there', (id) => {
    const [paper, { scenario }] = opened('correlated-arrivals', id)
    expectClose(metric(scenario, 'lossProbability'), metric(paper, 'lossProbability'), 0.3)
  })

  test('unless it has fluid, priorities or ports that send in step', () => {
    const closed = Object.entries(papers).flatMap(([page, { figures }]) =>
      figures
        .filter((figure) => figure.preset && !presetInCalculator(figureView(figure)))
        .map(({ id }) => `${page} ${id}`),
    )
    expect(closed).toEqual([
      'loss-periods shallow-switch',
      'fluid-goodput video-frames',
      'fluid-goodput shallow-switch',
      'stream-mixing voice-first',
    ])
  })
})

test('the first example is its reference case', () => {
  const { params } = referenceCases.find(({ name }) => name === 'a call among bursty downloads')
  expect(examples()[0].scenario).toEqual(scenarioOf('queue', { ...params, at: undefined }))
})

test('each channel that is fitted to a trace opens with the same losses', () => {
  const pattern = Array.from({ length: 3000 }, (_, i) =>
    Number(i % 97 < 4 || (i % 211 < 30 && i % 3 === 0) || i % 53 === 0),
  )
  const { fits } = analyzeTrace(Buffer.from(pattern.join('')), { lostDigit: 1 })
  const views = fits.map((fit) => channelView(fit, { blockSize: 12, parity: 2 }))
  expect(views.map(({ scenario }) => scenario.params.losses.kind)).toEqual([
    'independent',
    'gilbert',
    'gilbertElliott',
  ])
  expect(views.map(({ vary }) => vary)).toEqual(['parity', undefined, undefined])
  for (const [i, { scenario }] of views.entries())
    for (const key of ['lossProbability', 'meanLossRun', 'decodedLossProbability'])
      expectClose(metric(scenario, key), predict(fits[i], 1, 12, 2)[key], 1e-10, key)
})

describe('a link to the Calculator', () => {
  const scenario = scenarioOf('queue')
  const view = {
    tab: 'explore',
    scenario,
    pins: [scenario.params],
    names: ['Große <b>Puffer</b> & 100%, 缓冲', ''],
  }

  test('keeps examples, units and names', () => {
    for (const one of [
      ...examples(),
      { ...view, units: { arrivalRate: '/min', waitingPlaces: 'kB' }, bufferSize: 15.5 },
    ])
      expect(strictViewOf(linkTo(one))).toEqual(one)
  })

  test.each([
    ['?units=arrivalRate:kB', 'a parameter and a unit that it takes'],
    ['?units=constructor:s', 'a parameter and a unit that it takes'],
    ['?units.packet=0', 'a number from 0.001'],
    ['?names=!', 'a name of at most 60 characters'],
    ['/check', 'Unknown view'],
  ])('opens without %s, and says so', (rest, message) => {
    const read = viewOf(`#/calculator${rest}`)
    expect(read.view).toEqual({ tab: 'explore', scenario })
    expect(read.issues[0].message).toContain(message)
  })

  test('has names that stay with their systems', () => {
    const two = { ...view, ...addPin({ ...view, names: ['A', 'B'] }) }
    expect([two, swapPin(two, 0), removePin(two, 0)].map(({ names }) => names)).toEqual([
      ['', 'B', 'A'],
      ['B', '', 'A'],
      ['', 'A'],
    ])
  })
})
