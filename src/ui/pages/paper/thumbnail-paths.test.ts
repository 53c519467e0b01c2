import { expect, test } from 'vitest'
import { lineOf } from '../../../charts/plain-line'
import { pathsOf } from './thumbnail-paths'

test.each([
  ['a continuous curve', [1, 2, 3, 4], undefined, 'MLLL'],
  ['a jump', [1, 2, 3, 4], { after: [2] }, 'MLML'],
  ['a staircase', [1, 2, 3, 4], { after: [], isStaircase: true }, 'MLMLMLM'],
  ['a missing value', [1, null, 3, 4], undefined, 'MML'],
])('a thumbnail joins only what the chart joins: %s', (_, y, jumps, commands) => {
  const lines = [lineOf('', [1, 2, 3, 4], y, { jumps })]
  const [path] = pathsOf({ x: { label: '' }, y: { label: '' }, lines, gaps: [] })
  expect(path.replace(/[-\d. ]/g, '')).toBe(commands)
})
