import { expect, test } from 'vitest'
import { strictViewOf } from '../../sharing/link'
import { fillParameters } from '../texts'
import { literalWarnings, placeholdersOf, unknownNamesWarning } from './wording'

const view = strictViewOf('#/calculator?arrivalRate=1200&serviceRate=1500&units=arrivalRate:/s')
const drawing = (path) => ({
  kind: 'number',
  asks: { output: 'lossProbability' },
  draw: { [path]: { from: 1, to: 2, step: 1 } },
})

test.each([
  ['load', 'The load is 0.8.', 1],
  ['load', 'The link is offered 80% of what it can send.', 1],
  ['load', 'At 0,8, what is lost?', 1],
  ['arrivalRate', 'There are 1,200 packets a second.', 1],
  ['load', 'The load is {load}, and not 0.85 or 10.8.', 0],
  ['arrivalRate', 'The load is 0.8.', 0],
])('with %s drawn, “%s” gets %i warnings', (path, text, count) =>
  expect(literalWarnings(view, drawing(path), text)).toHaveLength(count),
)

test('the names that are offered are filled in, and a mistyped one is pointed out', () => {
  const question = { ...drawing('load'), search: { vary: 'capacity', goal: 'least-below', target: 0.01 } }
  const names = placeholdersOf(view, question).map(({ text }) => text)
  expect(names).toEqual(['{load}', '{target}'])
  expect(unknownNamesWarning(fillParameters(names.join(), view, question))).toBeUndefined()
  expect(unknownNamesWarning(fillParameters('{laod}', view, question))).toContain('{laod}')
})
