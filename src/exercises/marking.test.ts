import { describe, expect, test } from 'vitest'
import { checkLesson } from '../sharing/lesson'
import { expectClose } from '../testing/compare'
import { solveHere } from '../testing/lessons'
import { exerciseOf } from './exercise'
import { MISTAKES } from './mistakes'
import { heightOf, valueAtHeight } from './sketch'
import { solveExercise } from './solve-exercise'
import { givenOf, promptOf } from './texts'

const exercise = (link, question, words = {}) =>
  exerciseOf(checkLesson({ title: '', steps: [{ link, question, ...words }] }), { step: 1 })
const solved = (...step) => solveExercise(exercise(...step), solveHere)
const number = (output, more = {}) => ({ kind: 'number', asks: { output }, ...more })
const isRight = async (solution, response) => (await solution.mark(response)).isRight

/** M/M/1/4 with λ = 800/s and μ = 1000/s. */
const QUEUE = '#/calculator?waitingPlaces=3'
const lossOf = (load, capacity) => ((1 - load) * load ** capacity) / (1 - load ** (capacity + 1))
const LOSS = lossOf(0.8, 4)
const IN_SYSTEM = 0.8 / 0.2 - (5 * 0.8 ** 5) / (1 - 0.8 ** 5)

describe('a number', () => {
  test.each([
    '0.1218',
    '0,122',
    '(1 - 0.8) 0.8^4/(1-0.8^5)',
    '1.22 x 10^-1',
    '12.2%',
    '1 in 8.2',
    '0.2*0.8^4/(1-0.8^5)',
    'P = 0.122',
    'about 1.22e-1',
    '1.22 × 10⁻¹',
  ])('the loss of M/M/1/4 can be typed as %s', async (text) =>
    expect(await isRight(await solved(QUEUE, number('lossProbability')), text)).toBe(true),
  )

  test.each([
    ['2.225', true],
    ['2.225 ms', true],
    ['0.002225 s', true],
    ['2225 µs', true],
    ['1.563/702.5 s', true],
    ['ln(exp(2.225))/1000 s', true],
    ['2.225 s', false],
  ])('a time of %s is right: %s', async (text, expected) => {
    const solution = await solved(QUEUE, number('meanSystemTime'))
    expectClose(solution.value, IN_SYSTEM / (800 * (1 - LOSS)), 1e-12)
    expect(solution.field.unit).toBe('ms')
    expect(await isRight(solution, text)).toBe(expected)
  })

  test.each([
    ['throughput', '702.5/s'],
    ['throughput', '702.5 packets/s'],
    ['throughput', '42150 per min'],
    ['meanInSystem', '1.56 packets'],
    ['offeredTraffic', '0.8 erlangs'],
    ['offeredTraffic', '0.8 Erl'],
  ])('%s can be typed as %s', async (output, text) =>
    expect(await isRight(await solved(QUEUE, number(output)), text)).toBe(true),
  )

  test.each([
    ['lossProbability', 'small', /must be a number, such as/],
    ['lossProbability', '12.2', /from 0 to 1.*5%/],
    ['lossProbability', '1/(1-0.8)0.8^4', /Write \* for/],
    ['lossProbability', '1/0', /must be a number/],
    ['lossProbability', '1'.repeat(201), /at most 200 characters/],
    ['throughput', '1,000', /read in two ways/],
    ['meanSystemTime', '1.563/702.5', /without a unit is read in ms/],
    ['meanSystemTime', '2 kB', /4 ms or 1.5 min/],
    ['meanSystemTime', 3, /typed number/],
  ])('for %s, %s is refused and not marked', async (output, text, message) =>
    expect((await solved(QUEUE, number(output))).mark(text)).rejects.toThrow(message),
  )

  test.each([
    [{ tolerance: 0.1 }, /within 10%/, [0.9, 1.1], [0.89, 1.11]],
    [{ factor: 3 }, /factor of 3/, [1 / 3, 3], [0, 0.33, 3.01]],
    [{}, /within 2%/, [0.98, 1.02], [0.979, 1.021]],
  ])('the tolerance %o is stated and held', async (tolerance, words, passing, failing) => {
    const solution = await solved(QUEUE, number('lossProbability', tolerance))
    expect(solution.tolerance).toMatch(words)
    for (const times of [...passing, ...failing])
      expect(await isRight(solution, String(times * LOSS)), String(times)).toBe(passing.includes(times))
  })

  test('a small probability gets a factor, which is narrowed until no mistake passes', async () => {
    const statedAt = async (rate) =>
      (await solved(`#/calculator?arrivalRate=${rate}&waitingPlaces=99`, number('lossProbability'))).tolerance
    // At load ρ, one place changes the loss by 1/ρ, and the infinite queue's tails by 1/(1 − ρ) and ρ/(1 − ρ).
    expect(await statedAt(700)).toMatch(/factor of 1.2/)
    expect(await statedAt(900)).toMatch(/within 2%/)
    const tiny = await solved('#/fluid-goodput/explore?arrivalRate=200', number('emptyProbability'))
    expect(tiny.value).toBeLessThan(1e-6)
    expect(tiny.tolerance).toMatch(/factor of 2/)
    expect(await isRight(tiny, '0')).toBe(false)
  })

  test.each([
    ['lossProbability', '0.8^4', 'tailFromK'],
    ['lossProbability', '0.33', 'tailAboveK'],
    ['lossProbability', String(lossOf(0.8, 5)), 'capacityAsWaiting'],
    ['lossProbability', String(lossOf(0.8, 3)), 'waitingAsCapacity'],
    ['meanSystemTime', `${IN_SYSTEM}/800 s`, 'offeredRate'],
    ['meanSystemTime', '1/(1000-800) s', 'infiniteMeans'],
    ['meanLossRun', `1/(1-${LOSS})`, 'independentLosses'],
    ['lossProbability', '0.9', undefined],
  ])('for %s, %s is recognised as %s', async (output, text, id) =>
    expect(await (await solved(QUEUE, number(output))).mark(text)).toMatchObject({
      isRight: false,
      mistake: MISTAKES[id],
    }),
  )

  test('an output that does not exist gives its reason', () =>
    expect(solved('#/calculator?dropping.kind=never', number('meanLossRun'))).rejects.toThrow(/los[st]/))
})

describe('a goal', () => {
  const asks = { output: 'lossProbability' }
  const smallest = { vary: 'capacity', goal: 'least-below', target: 1e-6 }

  test('only the smallest buffer that meets the target is right, and the slider reaches it', async () => {
    const solution = await solved(QUEUE, { kind: 'goal', asks, search: smallest })
    expect([lossOf(0.8, 54) > 1e-6, lossOf(0.8, 55) < 1e-6]).toEqual([true, true])
    expect(solution.answer).toBe(55)
    expect(solution.range.max).toBeGreaterThan(55)
    expect((await solution.mark(54)).difference).toMatch(/misses the target/)
    expect((await solution.mark(56)).difference).toMatch(/a smaller value does too/)
    expect(await isRight(solution, 1e9)).toBe(false)
  })

  test('typed, it takes K or the waiting places, and names the mistakes', async () => {
    const solution = await solved(QUEUE, { kind: 'number', asks, search: smallest })
    for (const text of ['55', 'K = 55', '54 waiting', '55 packets', '55 places'])
      expect(await isRight(solution, text), text).toBe(true)
    expect((await solution.mark('54')).mistake).toBe(MISTAKES.capacityAsWaiting)
    expect((await solution.mark(String(Math.ceil(-6 / Math.log10(0.8))))).mistake).toBe(MISTAKES.tailFromK)
    await expect(solution.mark('54.5')).rejects.toThrow(/whole number/)
  })

  test('on a slider, a rate near the best must also meet the target', async () => {
    const solution = await solved(QUEUE, {
      kind: 'goal',
      asks,
      search: { vary: 'arrivalRate', goal: 'most-below', target: lossOf(0.5, 4) },
    })
    expectClose(solution.answer, 500, 1e-5)
    expect(await Promise.all([470, 480, 501].map((rate) => isRight(solution, rate)))).toEqual([
      false,
      true,
      false,
    ])
  })

  test('on a flat peak, any value that reads as the best is right', async () => {
    const search = { vary: 'threshold', goal: 'highest' }
    const solution = await solved('#/fluid-goodput/explore', {
      kind: 'goal',
      asks: { output: 'sourceGoodput' },
      search,
    })
    expect(await Promise.all([11.5, 19].map((threshold) => isRight(solution, threshold)))).toEqual([
      true,
      false,
    ])
  })

  test('a target that nothing meets is no question', () =>
    expect(solved('#/calculator?arrivalRate=2000', { kind: 'goal', asks, search: smallest })).rejects.toThrow(
      /No one value/,
    ))
})

describe('a choice', () => {
  const options = [
    { label: 'It falls', below: 0.98 },
    { label: 'It stays', below: 1.02 },
    { label: 'It rises' },
  ]
  const whenDoubled = (output, path) => ({
    kind: 'choice',
    asks: { output, times: { [path]: 2 }, dividedBy: { output } },
    options,
  })

  test.each([
    ['lossProbability', 'capacity', 0],
    ['meanLossRun', 'capacity', 1],
    ['lossProbability', 'arrivalRate', 2],
  ])('%s with twice the %s', async (output, path, right) => {
    const solution = await solved(QUEUE, whenDoubled(output, path))
    expect(await Promise.all([0, 1, 2].map((i) => isRight(solution, i)))).toEqual(
      [0, 1, 2].map((i) => i === right),
    )
    await expect(solution.mark(3)).rejects.toThrow(/one of the 3 options/)
  })

  test('options that tie are both right', async () => {
    const option = (label, set) => ({ label, asks: { output: 'lossProbability', set } })
    const same = option('Twice as fast', { arrivalRate: 1600, serviceRate: 2000 })
    const solution = await solved(QUEUE, {
      kind: 'choice',
      pick: 'lowest',
      options: [option('As it is', {}), option('Less room', { capacity: 2 }), same],
    })
    expect(solution.rightOptions).toEqual([0, 2])
  })
})

describe('a sketch', () => {
  const RUNS = '#/loss-periods?figure=loss-runs'

  test('each point must be within an eighth of the axis', async () => {
    const solution = await solved(RUNS, { kind: 'sketch' })
    const { answer, axis } = solution
    const raised = (by) => answer.with(5, valueAtHeight(axis, heightOf(axis, answer[5]) + by))
    expect(await isRight(solution, raised(0.12))).toBe(true)
    expect(await solution.mark(raised(0.13))).toMatchObject({
      isRight: false,
      difference: 'Your sketch is too high at 30.',
    })
    await expect(solution.mark([1, 2])).rejects.toThrow(/6 points/)
  })

  test('the curve of independent losses is recognised', async () => {
    const solution = await solved(RUNS, { kind: 'sketch' })
    const geometric = solution.x.map((run) => 0.7 * 0.3 ** (run - 1))
    expect(await solution.mark(geometric)).toMatchObject({
      isRight: false,
      mistake: MISTAKES.independentLosses,
    })
  })

  test('in the Calculator it is in the units of the chart', async () => {
    const solution = await solved('#/calculator?y=meanSystemTime&x=capacity', { kind: 'sketch' })
    expect(solution.x[0]).toBe(1)
    expectClose(solution.answer[0], 1, 1e-12)
  })
})

describe('the words', () => {
  test('values are put in, and other braces stay', async () => {
    const step = [
      QUEUE,
      number('lossProbability'),
      {
        prompt: '{arrivalRate}, K = {capacity}, {lossProbability}, {constructor}',
        answer: '{answer} {occupancyPmf@4} {x}',
      },
    ]
    expect(promptOf(exercise(...step))).toBe('800/s, K = 4, {lossProbability}, {constructor}')
    expect((await solved(...step)).explanation).toBe('12.2% 12.2% {x}')
  })

  test('a rate that is shown as a time is spoken of as that time', () => {
    const link = `${QUEUE}&units=serviceRate:ms`
    const asks = { output: 'lossProbability' }
    const faster = { kind: 'number', asks: { ...asks, times: { serviceRate: 2 }, dividedBy: asks } }
    expect(promptOf(exercise(link, faster))).toMatch(/“Service” is multiplied by 0.5/)
    const slowest = { kind: 'goal', asks, search: { vary: 'serviceRate', goal: 'least-below', target: 0.01 } }
    expect(promptOf(exercise(link, slowest))).toMatch(/largest value/)
  })

  test('a paper’s model gives its parameters that have no slider too', () =>
    expect(givenOf(exercise('#/fluid-goodput/explore', number('sourceGoodput')))).toEqual(
      expect.arrayContaining(['Drain rate c = 10', 'Attempt rate λ = 20']),
    ))

  test('the given values leave out the one that is asked for', () => {
    const search = { vary: 'capacity', goal: 'least-below', target: 1e-6 }
    expect(givenOf(exercise(QUEUE, number('lossProbability', { search })))).toEqual([
      'M/M/1/K',
      'Arrivals λ = 800/s',
      'Service μ = 1,000/s',
      'Servers c = 1',
    ])
  })
})
