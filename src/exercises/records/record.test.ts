import { strToU8, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { scenarioOf } from '../../scenario/change'
import { readScenarioFile, writeScenarioFile } from '../../sharing/files'
import { packLesson, readLessonFile, writeLessonFile } from '../../sharing/lesson'
import { addToPile, EMPTY_PILE, readForPile } from './pile'
import { readRecordFile, RECORD_LIMITS, writeRecordFile } from './record'

const LESSON = { title: 'A lesson', steps: [{ link: '#/calculator', prompt: '', answer: '' }] }
const RECORD = {
  name: 'Étudiant 学生 1',
  lesson: packLesson(LESSON),
  attempts: [
    { step: 1, seed: 7, problem: 1, response: '1/3' },
    { step: 1, problem: 2 },
  ],
}
const TEXT = writeRecordFile(RECORD)
const changed = (changes) => JSON.stringify({ ...JSON.parse(TEXT), ...changes })
const utf16 = (text) => Buffer.from(text, 'utf16le')

test.each([
  ['as it was written', strToU8(TEXT)],
  ['with a byte-order mark and CRLF', strToU8(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`)],
  ['as UTF-16', utf16(`\ufeff${TEXT}`)],
  ['as big-endian UTF-16', utf16(`\ufeff${TEXT}`).swap16()],
  ['as UTF-16 without a mark', utf16(TEXT)],
])('a record is read %s', (_, bytes) => expect(readRecordFile(bytes)).toEqual(RECORD))

test.each([
  ['a lesson', writeLessonFile(LESSON), /is a lesson.*Lessons page/],
  ['a scenario', writeScenarioFile(scenarioOf('queue')), /is a scenario/],
  ['a zip', zipSync({ 'one.json': strToU8(TEXT) }), /zip archive/],
  ['an empty file', ' \r\n', /is empty/],
  ['a cut file', TEXT.slice(0, -20), /cut short/],
  ['a PDF', '%PDF-1.7', /not a record/],
  ['other JSON', '{"name": "losslab"}', /not a record/],
  ['a later version', changed({ version: 2, attempts: {} }), /version 2, and this release reads version 1/],
  ['a blank name', changed({ name: ' ' }), /“name” must be text of 1 to 60/],
  ['an unknown lesson', changed({ lesson: 'no-such-lesson' }), /lesson of this record/],
  ['a step 0', changed({ attempts: [RECORD.attempts[0], { step: 0, problem: 1 }] }), /Attempt 2: “step”/],
  [
    'too many attempts',
    changed({ attempts: Array(1001).fill(RECORD.attempts[1]) }),
    /at most 1,000 attempts/,
  ],
  ['too large a file', TEXT.padEnd(RECORD_LIMITS.bytes + 1), /at most 2 MB/],
])('%s is refused with its reason', (_, content, reason) =>
  expect(() => readRecordFile(Buffer.from(content))).toThrow(reason),
)

test('a record that is opened as a lesson or a scenario says where it belongs', () => {
  for (const read of [readLessonFile, readScenarioFile])
    expect(() => read(strToU8(TEXT))).toThrow(/student’s record.*Mark students’ records/)
})

test('a pile keeps one of each record, and the reason for each other file', () => {
  const first = addToPile(EMPTY_PILE, [readForPile('a', strToU8(TEXT)), readForPile('b', strToU8(''))])
  const { pile, copies } = addToPile(first.pile, [
    readForPile('copy of a', utf16(TEXT)),
    readForPile('b', strToU8('')),
    readForPile('a', strToU8(changed({ attempts: [] }))),
  ])
  expect(copies).toBe(1)
  expect(pile.records.map(({ attempts }) => attempts.length)).toEqual([2, 0])
  expect(pile.refused).toEqual([{ file: 'b', reason: 'The file is empty.' }])
})
