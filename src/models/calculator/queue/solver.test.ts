import { describe, expect, test } from 'vitest'
import { sum } from '../../../core/arrays'
import { solve } from '../../../library/solve'
import { expectAllClose, expectClose } from '../../../testing/compare'

const queue = (params, outputs) => solve({ model: 'queue', params }, { outputs })
const deterministic = { kind: 'deterministic' }
const onOff = (sources, stays = {}) => ({ kind: 'onOff', sources, ...stays })

describe('small probabilities keep their digits', () => {
  // Below K, the occupancy is in proportion to that of the queue with no limit, which is found without ticks.
  test.each([
    [1e-12, 20],
    [1e-6, 38],
    [0.01, 95],
    [0.5, 480],
  ])('M/D/1 at load %d, out to %d packets', (load, horizon) => {
    const params = { arrivalRate: 1e6 * load, serviceRate: 1e6, service: deterministic, horizon }
    const [limited, unlimited] = [{ waitingPlaces: 600 }, { dropping: { kind: 'never' } }].map(
      (buffer) => queue({ ...params, ...buffer }, ['occupancyPmf']).series.occupancyPmf.y,
    )
    expect(unlimited.at(-1)).toBeLessThan(1e-200)
    expectAllClose(limited.slice(0, horizon + 1), unlimited, 1e-11)
  })

  test('in heavy overload', () => {
    const { metrics } = queue({ arrivalRate: 1e12, serviceRate: 1e-9, waitingPlaces: 12 })
    expectClose(metrics.emptyProbability, 1e-273)
    expectClose(metrics.throughput, 1e-9)
    expectClose(metrics.meanLossRun, 1e21)
    // M/D/1/2 is empty for a time 1/ρ after each service in which nothing arrives.
    const fixed = queue({ arrivalRate: 600, serviceRate: 1, service: deterministic, waitingPlaces: 1 })
    expectClose(fixed.metrics.emptyProbability, Math.exp(-600) / 600, 1e-11)
  })

  test('with Erlang arrivals so regular that a second packet is too rare for a double', () => {
    const { metrics } = queue({ arrivalRate: 1e-9, traffic: { kind: 'erlang', stages: 50 } })
    expect(metrics.lossProbability).toBe(0)
    expectClose(metrics.meanInSystem, 1e-12)
  })
})

describe.each([{ kind: 'exponential' }, deterministic])('with $kind service', (service) => {
  const loss = (params) => queue({ service, ...params }, ['lossProbability']).metrics.lossProbability

  test('very long stays give the loss of Poisson arrivals at the peak rate', () => {
    const traffic = onOff(1, { meanOn: 1e9, meanOff: 1e9 })
    expectClose(loss({ traffic }), loss({ arrivalRate: 1600 }), 1e-9)
  })

  test('the excess over the loss of Poisson arrivals falls in proportion to very short stays', () => {
    const excess = (stay) => loss({ traffic: onOff(1, { meanOn: stay, meanOff: stay }) }) - loss({})
    expectClose(excess(1e-7), 10 * excess(1e-8), 1e-3)
  })

  test('the automatic times follow the tail of the wait, not the buffer', () => {
    const { x, y } = queue({ service, waitingPlaces: 5000 }, ['waitTail']).series.waitTail
    expect(x[0]).toBe(0)
    expect(y.at(-1)).toBeLessThan(1e-6)
    expect(y.at(-1)).toBeGreaterThan(1e-7)
  })

  test('three finite sources lose nothing at ten places', () => {
    const { metrics, series, absent } = queue({ service, traffic: { kind: 'finite', sources: 3 } })
    expect([metrics.lossProbability, metrics.fullProbability]).toEqual([0, 0])
    expectClose(sum(series.occupancyPmf.y, 0, 4), 1)
    expect(absent.meanLossRun).toMatch(/No packet is lost/)
  })
})

describe('the limit on the work', () => {
  test.each([
    { servers: 1000, arrivalRate: 1e6 },
    { arrivalRate: 1e12, serviceRate: 1e-9 },
    { arrivalRate: 1e-9, serviceRate: 1e12, service: deterministic },
    { waitingPlaces: 5000, service: deterministic, horizon: 3, blockSize: 3 },
    { traffic: onOff(50), service: deterministic, horizon: 3, blockSize: 3 },
    { blockSize: 256, parity: 30, interleave: 100 },
    {
      service: { kind: 'sizes', sizes: [40, 64, 128, 256, 576, 1024, 1500, 9000], weights: Array(8).fill(1) },
    },
  ])('lets %j through', (params) =>
    expect(Object.values(queue(params).absent).join()).not.toMatch(/too long/),
  )

  test.each([
    [{ traffic: onOff(100), waitingPlaces: 10_000 }, /fewer sources.*waiting places to [\d,]+\./],
    [{ traffic: onOff(100), crossRate: 1, cross: onOff(100) }, /fewer sources of cross traffic/],
    [{ arrivalRate: 1e12, service: deterministic }, /Lower the load/],
    [{ traffic: onOff(1, { meanOn: 1e-12, meanOff: 1e-12 }), service: deterministic }, /Lengthen the on/],
  ])('refuses %j and says what to lower', (params, advice) => expect(() => queue(params, [])).toThrow(advice))

  test('names the most places that it accepts', () => {
    const solveWith = (waitingPlaces) => () => queue({ traffic: onOff(100), waitingPlaces }, [])
    let most
    try {
      solveWith(10_000)()
    } catch ({ message }) {
      most = Number(message.match(/places to ([\d,]+)/)[1].replace(',', ''))
    }
    expect(solveWith(most)).not.toThrow()
    expect(solveWith(most + 1)).toThrow()
  })

  test('leaves out only the block outputs where only they are too costly', () => {
    const params = { service: deterministic, waitingPlaces: 200, blockSize: 256, parity: 40, interleave: 100 }
    const { absent } = queue(params, ['decodedLossProbability', 'meanLossRun', 'independentBlockLossPmf'])
    expect(absent).toEqual({ decodedLossProbability: expect.stringMatching(/Lower the block size/) })
  })
})
