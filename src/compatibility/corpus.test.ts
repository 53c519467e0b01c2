import { createHash } from 'node:crypto'
import { strFromU8 } from 'fflate'
import { describe, expect, test } from 'vitest'
import { lessonOf } from '../course/course'
import { seedOf } from '../exercises/draw'
import { exerciseOf } from '../exercises/exercise'
import { openedView } from '../exercises/lesson-links'
import { checkProgress } from '../exercises/progress'
import { readRecordFile } from '../exercises/records/record'
import { solveExercise } from '../exercises/solve-exercise'
import { fromLink } from '../library/links'
import { simulate } from '../library/simulate'
import { solve } from '../library/solve'
import { models } from '../models/registry'
import { papers } from '../papers/registry'
import { defaultOf } from '../scenario/parse'
import { readScenarioFile } from '../sharing/files'
import { DICTIONARY, readLessonFile, stepLink } from '../sharing/lesson'
import { linkTo, strictViewOf } from '../sharing/link'
import { WORDS } from '../sharing/link-packing'
import { readLink } from '../sharing/link-text'
import { traceViewOf } from '../sharing/trace-link'
import { figureView, openingScenario, TABS } from '../sharing/view'
import { expectClose } from '../testing/compare'
import { solveHere } from '../testing/lessons'

/** What users have stored must open whole in every release. Add a file and its line here; never edit one. */
const FROZEN = {
  './version-1.json': 'afc792c9872e78b2',
  './version-1-calculator.json': '49159e853eefa0c4',
  './version-1-animation.json': '3e1875bf6f2f4405',
  './version-2.json': '5a778a45cecea229',
  './version-2-exercises.json': 'f689797244863911',
}

const files = import.meta.glob('./*.json', { eager: true, import: 'default' })
const all = (kind) => Object.values(files).flatMap((file) => file[kind] ?? [])

const hashOf = (file) => createHash('sha256').update(JSON.stringify(file)).digest('hex').slice(0, 16)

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

  test.each(all('lessons'))('lesson %#, as a file and in a link', ({ text, word, title, summary, steps }) => {
    expect(lessonOf(word).summary).toBe(summary)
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

  test.each(all('lessonLinks'))('a link to step $step of a lesson: $link', ({ link, step, opens }) => {
    const view = openedView(strictViewOf(link), 1)
    expect(view.step).toBe(step)
    expect(stepLink(view)).toBe(opens)
  })

  test.each(all('courseSteps'))('the steps of %s ask what they did', (id, hashes) => {
    const lesson = lessonOf(id)
    const withoutWords = (key, value) => (['label', 'given', 'showChart'].includes(key) ? undefined : value)
    const asked = hashes.map((_, i) => {
      const { view, question } = exerciseOf(lesson, { step: i + 1, seed: 1 })
      return hashOf([view.scenario, JSON.stringify(question, withoutWords)])
    })
    expect(asked).toEqual(hashes)
  })

  test.each(all('seeds'))('the seed of the name %s', (name, seed) => expect(seedOf(name)).toBe(seed))

  test.each(all('progress'))('stored progress %#', (json) => expect(checkProgress(json)).toEqual(json))

  test.each(all('records'))('record %#', async ({ text, marks }) => {
    const { lesson, attempts } = readRecordFile(Buffer.from(text))
    const marked = attempts.map(async ({ response, ...position }) => {
      const solution = await solveExercise(exerciseOf(lessonOf(lesson), position), solveHere)
      return response !== undefined && (await solution.mark(response)).isRight
    })
    expect(await Promise.all(marked)).toEqual(marks)
  })

  test.each(all('traceLinks'))('trace link %#', ({ link, view }) =>
    expect(traceViewOf(readLink(link).pairs)).toMatchObject({
      view: { ...view, ...(view.simulated && { simulated: storedView(view.simulated) }) },
      issues: [],
    }),
  )
})
