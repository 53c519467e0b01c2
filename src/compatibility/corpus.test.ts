import { createHash } from 'node:crypto'
import { strFromU8 } from 'fflate'
import { describe, expect, test } from 'vitest'
import { fromLink } from '../library/links'
import { simulate } from '../library/simulate'
import { solve } from '../library/solve'
import { models } from '../models/registry'
import { papers } from '../papers/registry'
import { defaultOf } from '../scenario/parse'
import { readScenarioFile } from '../sharing/files'
import { lessonOf } from '../course/course'
import { DICTIONARY, readLessonFile } from '../sharing/lesson'
import { linkTo, strictViewOf } from '../sharing/link'
import { WORDS } from '../sharing/link-packing'
import { readLink } from '../sharing/link-text'
import { traceViewOf } from '../sharing/trace-link'
import { figureView, openingScenario, TABS } from '../sharing/view'
import { expectClose } from '../testing/compare'

/** What users have stored must open whole in every release. Add a file and its line here; never edit one. */
const FROZEN = {
  './version-1.json': 'afc792c9872e78b2',
  './version-1-calculator.json': '49159e853eefa0c4',
  './version-1-animation.json': '3e1875bf6f2f4405',
  './version-2.json': '5a778a45cecea229',
}

const files = import.meta.glob('./*.json', { eager: true, import: 'default' })
const all = (kind) => Object.values(files).flatMap((file) => file[kind] ?? [])

/** The frozen files call a view's scenario its `setting`. */
const storedView = ({ setting, ...rest }) => ({ ...rest, scenario: setting })

/** Each as `[path, value]`, with a kind or `item` as a part of the path. JSON writes no value as null. */
function everyDefault() {
  const within = (parameters, path) =>
    Object.entries(parameters).flatMap(([key, spec]) => at(spec, `${path}.${key}`))
  const at = (spec, path) => [
    [path, defaultOf(spec) ?? null],
    ...within(spec.parameters ?? (spec.item ? { item: spec.item } : {}), path),
    ...Object.entries(spec.kinds ?? {}).flatMap(([kind, { parameters = {} }]) =>
      within(parameters, `${path}.${kind}`),
    ),
  ]
  return Object.values(models).flatMap(({ id, parameters }) => within(parameters, id))
}

function expectValues(scenario, metrics) {
  const result = solve(scenario, { outputs: Object.keys(metrics) })
  for (const [key, value] of Object.entries(metrics)) expectClose(result.metrics[key], value, 1e-9, key)
}

test('no file of the corpus has been edited', () => {
  const hashOf = (file) => createHash('sha256').update(JSON.stringify(file)).digest('hex').slice(0, 16)
  expect(Object.fromEntries(Object.entries(files).map(([name, file]) => [name, hashOf(file)]))).toEqual(
    FROZEN,
  )
})

test('it covers every model and view', () => {
  expect(new Set(all('links').map(({ view }) => view.setting.model))).toEqual(new Set(Object.keys(models)))
  expect(new Set(all('links').map(({ view }) => view.tab))).toEqual(new Set(TABS))
})

describe('what a link leaves out stays as it is', () => {
  test('the default of every parameter, of every kind and of a new item of a list', () => {
    const frozen = Object.fromEntries(all('defaults'))
    expect(Object.fromEntries(everyDefault())).toEqual(frozen)
  })

  test('every figure, and every model in Explore and Simulate, has its untouched link here', () => {
    const views = [
      ...Object.values(papers).flatMap(({ figures }) => figures.map(figureView)),
      ...Object.keys(models).flatMap((model) =>
        ['explore', 'simulate'].map((tab) => ({ tab, scenario: openingScenario(tab, model) })),
      ),
    ]
    const stored = new Map(all('links').map(({ link, view }) => [link, view.setting]))
    for (const view of views) expect(stored.get(linkTo(view)), linkTo(view)).toEqual(view.scenario)
  })

  test('the words of packed values, and the dictionary of packed lessons', () => {
    expect(WORDS).toEqual(all('words'))
    expect(strFromU8(DICTIONARY)).toBe(all('dictionary').toReversed().join(''))
  })
})

describe('what was stored opens whole', () => {
  test.each(all('links'))('link %#', ({ link, view, metrics = {} }) => {
    expect(strictViewOf(link)).toMatchObject(storedView(view))
    expectValues(fromLink(link), metrics)
  })

  test.each(all('scenarioFiles'))('scenario file %#', ({ text, metrics }) =>
    expectValues(readScenarioFile(Buffer.from(text)), metrics),
  )

  test.each(all('lessons'))('lesson %#, as a file and in a link', ({ text, word, title, steps }) => {
    for (const lesson of [readLessonFile(Buffer.from(text)), lessonOf(word)]) {
      const opened = lesson.steps.map(({ link, ...words }) => ({ ...words, view: strictViewOf(link) }))
      expect({ title: lesson.title, steps: opened }).toMatchObject({
        title,
        steps: steps.map((step) => ({ ...step, view: storedView(step.view) })),
      })
    }
  })

  test.each(all('simulations'))('seeded simulation %#', ({ scenario, options, metrics }) =>
    expect(simulate(scenario, options).metrics).toMatchObject(metrics),
  )

  test.each(all('tours'))('the tour of %s', (page) => expect(lessonOf(page).steps.length).toBeGreaterThan(0))

  test.each(all('traceLinks'))('trace link %#', ({ link, view }) =>
    expect(traceViewOf(readLink(link).pairs)).toMatchObject({
      view: { ...view, ...(view.simulated && { simulated: storedView(view.simulated) }) },
      issues: [],
    }),
  )
})
