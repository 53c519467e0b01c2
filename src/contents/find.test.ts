import { expect, test } from 'vitest'
import { kendallName } from '../calculator/kendall'
import { models } from '../models/registry'
import { figureTitle } from '../papers/figure'
import { papers } from '../papers/registry'
import { strictViewOf } from '../sharing/link'
import { entries } from './entries'
import { find } from './find'

const titles = (text) => find(text).map(({ title }) => title)

test('every figure and every model is found by its title', () => {
  const wanted = [
    ...Object.values(papers).flatMap(({ figures }) => figures.map(figureTitle)),
    ...Object.values(models).map(({ title }) => title),
  ]
  expect(wanted.filter((title) => titles(title)[0] !== title)).toEqual([])
})

test.each([
  ['M/M/1/K', 'M/M/1/K'],
  ['m / m / 1', 'M/M/1'],
  ['mm1k', 'M/M/1/K'],
  ['erlang b formula', 'Erlang B'],
  ['blocking probability', 'Loss probability'],
  ['sojourn time', 'Mean time in the system'],
  ['traffic intensity', 'Load'],
  ['ρ', 'Load'],
  ['utilization', 'Utilisation'],
  ['MMPP/M/1/K', 'Mixed streams, continuous time'],
  ['early packet discard', 'Fluid queue with a threshold'],
  ['Pollaczek–Khinchine', 'M/G/1'],
  ['M/M/1 queue', 'M/M/1'],
  ['RED', 'Dropping'],
  ['why do losses cluster?', 'Why losses cluster'],
  ['table 9', 'Table 9: Four ways to serve and drop'],
  ['figure 12', 'Fig. 12: Spread of busy periods'],
  ['capacty', 'Capacity'],
  ['what is self-loss', 'Self-loss'],
  ['ping', 'Your trace'],
  ['grading', 'Mark students’ records'],
])('“%s” finds “%s” among the first three', (text, title) =>
  expect(titles(text).slice(0, 3)).toContain(title),
)

test('any Kendall name that the Calculator reads opens there', () =>
  expect(kendallName(strictViewOf(find('M/M/3/7')[0].link()).scenario.params)).toBe('M/M/3/7'))

test('nonsense finds nothing', () => {
  for (const text of ['', '  ', 'xqzzy', '<<<', 'a/b/c'.repeat(1000), 'M/M/99999999999'])
    expect(find(text)).toEqual([])
})

test('every entry leads to a view that opens whole', () => {
  for (const link of entries().map((entry) => entry.link()))
    if (!['#/', '#/trace', '#/lessons', '#/records'].includes(link))
      expect(strictViewOf(link).scenario, link).toBeDefined()
})
