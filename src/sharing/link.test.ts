import fc from 'fast-check'
import { deflateSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { fromLink, toLink } from '../library/links'
import { models } from '../models/registry'
import { papers } from '../papers/registry'
import { scenarioOf } from '../scenario/change'
import { ScenarioError } from '../scenario/error'
import { arbitraryScenario } from '../testing/arbitrary'
import { toCsv } from './csv'
import { lessonOf } from '../course/course'
import { checkLesson, packLesson, readLessonFile, writeLessonFile } from './lesson'
import { linkTo, strictViewOf, viewOf } from './link'
import { OPTIONS } from './link-options'
import { figureView } from './view'

test.each(Object.values(models))('any scenario of $id survives a link and a pin exactly', (model) => {
  const property = fc.property(
    arbitraryScenario(model, 5000),
    arbitraryScenario(model),
    (scenario, pinned) => {
      expect(fromLink(`https://example.org/course/?from=mail${toLink(scenario)}`)).toEqual(scenario)
      expect(strictViewOf(linkTo({ tab: 'explore', scenario, pins: [pinned.params] })).pins).toEqual([
        pinned.params,
      ])
    },
  )
  fc.assert(property, { seed: 4, numRuns: 100 })
})

test.each(Object.values(papers).flatMap(({ figures }) => figures))(
  'any scenario survives as changes to figure $id of $model, and to the animation',
  (figure) => {
    const property = fc.property(arbitraryScenario(models[figure.model]), (scenario) => {
      for (const view of [
        { ...figureView(figure), scenario },
        { tab: 'simulate', scenario },
      ])
        expect(strictViewOf(linkTo(view))).toEqual(view)
    })
    fc.assert(property, { seed: 6, numRuns: 10 })
  },
)

test('every choice of a view is in its link', () => {
  const view = {
    ...{
      tab: 'explore',
      scenario: scenarioOf('streams-discrete'),
      output: 'lossByStream',
      outputAt: 2,
      yScale: 'linear',
    },
    ...{
      vary: 'streams.1.count',
      from: 1,
      to: 9,
      xScale: 'log',
      family: 'load',
      familyValues: [0.1, 1e21],
      goal: 'most-below',
      target: 1e-9,
    },
    ...{
      overlay: true,
      seed: 0,
      packets: 1e5,
      variant: 0,
      independent: true,
      mode: 'present',
      controls: [],
      predict: true,
      asTable: true,
      lesson: 'block-loss',
      step: 2,
      lessonSeed: 0,
      problem: 3,
      isAway: true,
    },
  }
  expect(strictViewOf(linkTo(view))).toEqual(view)
  // Figures and the Calculator have their own tests.
  expect(Object.keys(OPTIONS).filter((key) => !(key in view))).toEqual([
    'plot',
    'names',
    'units',
    'packetSize',
    'bufferSize',
  ])
})

test('no key of a view is that of a parameter', () => {
  const keys = [
    ...Object.values(OPTIONS).map(([key]) => key.split('.')[0]),
    'v',
    'model',
    'figure',
    'pins',
    'begin',
    'end',
    'z',
    'code',
  ]
  expect(Object.values(models).flatMap(({ parameters }) => keys.filter((key) => key in parameters))).toEqual(
    [],
  )
})

test('the link of every figure is readable, short, and opens it', () => {
  for (const figure of Object.values(papers).flatMap(({ figures }) => figures)) {
    const link = linkTo(figureView(figure))
    expect(link).toMatch(/^#\/[\w?=&.,;-]{1,1000}$/)
    expect(strictViewOf(link)).toEqual(figureView(figure))
  }
})

test('a link written by hand changes only what it names', () => {
  expect(fromLink('#/loss-periods?v=1&load=0.5').params).toMatchObject({
    load: 0.5,
    batch: { kind: 'poisson' },
  })
  expect(fromLink('#/fluid-goodput?buffer=5').params).toMatchObject({ buffer: 5, threshold: 5 })
})

test('a link of version 1 that names its model and a parameter takes the defaults, not the figure’s values', () => {
  const { params } = fromLink('#/stream-mixing?model=streams-continuous&figure=voice-first&streams.0.count=3')
  expect(params).toEqual(scenarioOf('streams-continuous', { streams: [{ count: 3 }] }).params)
})

describe('a link that has been through mail or chat', () => {
  const scenario = scenarioOf('correlated-arrivals', { source: { kind: 'markov' }, capacity: 123 })
  const link = toLink(scenario)

  test.each([
    ['HTML-escaped', link.replaceAll('&', '&amp;')],
    ['percent-encoded', `https://example.org/${encodeURIComponent(link)}`],
    ['percent-encoded twice', `#${encodeURIComponent(encodeURIComponent(link.slice(1)))}`],
    ['wrapped over lines', link.replace(/.{40}/g, '$&\r\n ')],
    ['with punctuation after it', `${link}).`],
    ['with a tracker', `${link}&utm_source=chat`],
  ])('opens whole when %s', (_, changed) => expect(fromLink(changed)).toEqual(scenario))

  const packed = toLink({
    model: 'queue',
    params: { waitingPlaces: 123, at: [1, 2, 4, 5, 7, 8].map((n) => n / 3) },
  })

  test.each([
    ['readable', link, 'capacity', 80],
    ['packed', packed, 'waitingPlaces', scenarioOf('queue').params.waitingPlaces],
  ])(
    'is known to be cut short wherever its query is cut, and never gives a cut number: %s',
    (form, whole, key, usual) => {
      expect(whole.includes('&z=')).toBe(form === 'packed')
      for (let length = whole.indexOf('?') + 2; length < whole.length; length++) {
        const { view, issues } = viewOf(whole.slice(0, length))
        expect(issues[0].message).toMatch(/cut short/)
        expect(view.scenario.params[key]).toBeOneOf([usual, 123])
      }
    },
  )

  test('is known to be cut short in version 1 too', () =>
    expect(() => fromLink('#/block-loss?v=1&begin&model=block-continuous&capacity=1')).toThrow(/cut short/))

  test('says so if its packed values are damaged, and takes a value that is added by hand', () => {
    expect(() => fromLink(packed.replace('z=', 'z=!'))).toThrow(/packed values .* damaged/)
    expect(() => fromLink(packed.replace('z=', 'z=____'))).toThrow(/packed values .* damaged/)
    expect(fromLink(`${packed}&waitingPlaces=5`).params).toEqual({
      ...fromLink(packed).params,
      waitingPlaces: 5,
    })
  })
})

describe('a damaged link', () => {
  const damaged =
    '#/block-loss/explore?v=1&model=block-slotted&capacity=7&load=abc&parity=900&colour=red&y=nothing&__proto__.x=1'

  test('keeps all that is valid, and names the rest', () => {
    const { view, issues } = viewOf(damaged)
    expect(view.scenario).toEqual(scenarioOf('block-slotted', { capacity: 7 }))
    expect(issues.map(({ path }) => path).sort()).toEqual(['__proto__', 'colour', 'load', 'parity', 'y'])
    expect({}.x).toBeUndefined()
  })

  test.each([damaged, '', '#/nowhere', '#/block-loss?v=3', 42])('makes fromLink throw: %s', (link) =>
    expect(() => fromLink(link)).toThrow(ScenarioError),
  )

  test('always opens on a valid view, whatever was done to it', () => {
    const links = Object.values(papers).flatMap(({ figures }) =>
      figures.map((figure) => linkTo({ ...figureView(figure), tab: 'explore' })),
    )
    links.push(toLink({ model: 'correlated-arrivals', params: { source: { kind: 'markov' } } }))
    const cut = fc.record({
      at: fc.integer({ min: 25, max: 150 }),
      length: fc.nat(8),
      text: fc.stringMatching(/^[\d.&=,;e%-]{0,3}$/),
    })
    const property = fc.property(fc.constantFrom(...links), fc.array(cut, { maxLength: 4 }), (link, cuts) => {
      const { view } = viewOf(
        cuts.reduce(
          (text, { at, length, text: put }) => text.slice(0, at) + put + text.slice(at + length),
          link,
        ),
      )
      expect(strictViewOf(linkTo(view)).scenario).toEqual(view.scenario)
    })
    fc.assert(property, { seed: 5, numRuns: 1500 })
  })
})

describe('lessons', () => {
  const step = {
    link: toLink({ model: 'block-variable' }),
    prompt: '<b>Why?</b> 𝛒 "[[[[[[[[[[[[[[',
    answer: '',
  }
  const lesson = { title: '=1+1', steps: [step, step] }
  const packed = (json) => Buffer.from(deflateSync(Buffer.from(json))).toString('base64url')

  test('survive a link and a file', () => {
    expect(lessonOf(packLesson(lesson))).toEqual(lesson)
    expect(readLessonFile(Buffer.from(`\ufeff${writeLessonFile(lesson)}`, 'utf16le'))).toEqual(lesson)
  })

  test.each([
    ['a compression bomb', () => lessonOf(packed(' '.repeat(5e7))), /at most 300 kB/],
    ['deep nesting', () => lessonOf(packed('['.repeat(1e5))), /nested at most/],
    ['a cut link', () => lessonOf(packLesson(lesson).slice(0, 60)), /damaged or cut short/],
    ['a large file', () => readLessonFile(new Uint8Array(1e6)), /at most 300 kB/],
    ['too many steps', () => checkLesson({ ...lesson, steps: new Array(51).fill(step) }), /1 to 50 steps/],
    [
      'a lesson within a lesson',
      () => checkLesson({ title: '', steps: [{ link: '#/block-loss?lesson=block-loss' }] }),
      /not another lesson/,
    ],
    [
      'a link to elsewhere',
      () => checkLesson({ title: '', steps: [{ link: 'javascript:alert(1)' }] }),
      /Step 1: Unknown page/,
    ],
  ])('refuse %s', (_, attempt, message) => expect(attempt).toThrow(message))

  test('keep only the fragment of a step’s link, so that a step cannot lead off the site', () => {
    expect(
      checkLesson({ title: '', steps: [{ link: 'javascript:alert(1)//#/block-loss' }] }).steps[0].link,
    ).toMatch(/^#\/block-loss/)
  })
})

test('CSV keeps every digit, and text stays text', () =>
  expect(toCsv([['=A1', ' +x', 'a,b', -0.1 - 0.2, 1e-300]])).toBe(
    `"'=A1","' +x","a,b",-0.30000000000000004,1e-300\r\n`,
  ))

test('a table of unlike quantities opens as a table, unless its link shows it as a chart', () => {
  const view = strictViewOf('#/loss-periods?figure=table-5')
  expect(view).toMatchObject({ asTable: true, overlay: true })
  expect(strictViewOf(linkTo({ ...view, asTable: false })).asTable).toBeUndefined()
  expect(strictViewOf('#/loss-periods?figure=table-5&table=0').asTable).toBe(false)
})
