import { deflateSync, strToU8 } from 'fflate'
import { expect, test } from 'vitest'
import { integers } from '../core/arrays'
import { fromLink } from '../library/links'
import { solve } from '../library/solve'
import { orError } from '../scenario/error'
import { toBase64Url } from './base64url'
import { readScenarioFile } from './files'
import { lessonOf } from '../course/course'
import { readLessonFile } from './lesson'
import { viewOf } from './link'
import { pack } from './link-packing'
import { readLink } from './link-text'
import { traceViewOf } from './trace-link'

/** How many keys, entries and words of 8 bytes `read` goes through, in the built-in functions that walk an object, a list or bytes. */
function workOf(read) {
  let work = 0
  const bytes = Object.getPrototypeOf(Uint8Array.prototype)
  const counters = [
    ...['keys', 'entries', 'fromEntries'].map((name) => [
      Object,
      name,
      (_, __, result) => result.length ?? 1,
    ]),
    ...['filter', 'map', 'some', 'every', 'includes', 'find'].map((name) => [
      Array.prototype,
      name,
      (list) => list.length,
    ]),
    [String.prototype, 'split', (_, __, parts) => parts.length],
    [bytes, 'set', (_, [source]) => source.length / 8],
  ]
  const restorers = counters.map(([owner, name, count]) => {
    const original = owner[name]
    owner[name] = function (...args) {
      const result = original.apply(this, args)
      work += count(this, args, result)
      return result
    }
    return () => (owner[name] = original)
  })
  try {
    work = 0
    return { result: orError(read), work }
  } finally {
    for (const restore of restorers) restore()
  }
}

const query = (n, part) => integers(1, n).map(part).join('&')
const unknownKeys = (n) => Object.fromEntries(integers(1, n).map((i) => [`k${i}`, 1]))
const file = (json) => strToU8(JSON.stringify(json))

const LINKS = {
  'unknown keys': (n) => query(n, (i) => `k${i}=1`),
  'unknown keys in a list': (n) => query(n, (i) => `streams.${i % 2}.k${i}=1`),
  'long keys': (n) => query(n, (i) => `${'k'.repeat(70)}${i}=1`),
  'deep keys': (n) => query(n, (i) => `streams.0.a${i}.b.c.d.e.f.g=1`),
  'one very deep key': (n) => `${'a.'.repeat(n)}a=1`,
  'a repeated key': (n) => query(n, (i) => `serviceRate=x${i}`),
  'a long list': (n) => query(n, (i) => `streams.${i}.count=x`),
  pins: (n) => `pins=6&${query(n, (i) => `pin${1 + (i % 7)}.k${i}=1`)}`,
  'packed keys': (n) => `z=${pack(query(n, (i) => `k${i}=1`))}`,
}

const linkCases = Object.entries(LINKS).flatMap(([name, bulk]) =>
  [1, 2].map((version) => [
    `${name}, in a link of version ${version}`,
    (n) => `#/stream-mixing?v=${version}&capacity=17&${bulk(n)}&end`,
  ]),
)

test.each([
  ...linkCases.map(([name, input]) => [name, input, fromLink]),
  ['a scenario file', (n) => file({ model: 'queue', params: unknownKeys(n) }), readScenarioFile],
  ['the library’s parameters', (n) => ({ model: 'queue', params: { service: unknownKeys(n) } }), solve],
  ['a lesson’s keys', (n) => file({ title: '', steps: [unknownKeys(n)] }), readLessonFile],
  ['a lesson’s steps', (n) => file({ title: '', steps: new Array(30 * n).fill(0) }), readLessonFile],
  [
    'a step’s link',
    (n) => file({ title: '', steps: [{ link: `#/block-loss?${query(n / 2, (i) => `k${i}=1`)}` }] }),
    readLessonFile,
  ],
  [
    'bytes after a packed lesson',
    (n) => toBase64Url(Buffer.concat([deflateSync(file({})), Buffer.alloc(25 * n)])),
    lessonOf,
  ],
])('the work is linear and the message short: %s', (_, input, read) => {
  const [small, large] = [2000, 4000].map(input).map((bulk) => workOf(() => read(bulk)))
  expect((large.work - small.work) / 2000).toBeLessThan(80)
  expect(large.result.message.length).toBeLessThan(1000)
})

test.each(linkCases)('what is valid is kept: %s', (_, link) =>
  expect(viewOf(link(2000)).view.scenario.params.capacity).toBe(17),
)

test('a trace link keeps what is valid too', () => {
  const { pairs } = readLink(`#/trace?model=block-variable&capacity=17&${LINKS['unknown keys'](2000)}`)
  expect(traceViewOf(pairs).view.simulated.scenario.params.capacity).toBe(17)
})
