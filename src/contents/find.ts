import { distance } from 'fastest-levenshtein'
import { lazy } from '../core/memo'
import { entries, systemEntry, type Entry } from './entries'

const MOST_FOUND = 12
const LONGEST_QUERY = 100
/** These say nothing about what is wanted. */
const FILLERS = new Set([
  'a',
  'an',
  'the',
  'of',
  'is',
  'what',
  'do',
  'does',
  'in',
  'for',
  'and',

  'model',
  'formula',
])

/** Kendall names stay whole, so that M/M/1 is not found in every M/M/1/K. Accents and the two spellings do not matter. */
function wordsOf(text = ''): string[] {
  const plain = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}|['’]/gu, '')
    .replace(/\s*\/\s*/g, '/')
    .replace(/\bfig(ure|\.)?\s*(?=\d)|\bfigure\b/g, 'fig ')
    .replace(/iz(?=ation|e)/g, 'is')
  return plain.match(/[\p{L}\p{N}/^[\]]+/gu) ?? []
}

/** 1 for the same word, and less for its start, its plural or a slip of the keys. */
function likeness(wanted: string, word: string): number {
  if (word === wanted || word.replaceAll('/', '') === wanted) return 1
  if (/^\d+$/.test(wanted) || wanted.length < 2) return 0
  if (word.startsWith(wanted) || wanted === `${word}s`) return 0.6
  const slips = wanted.length > 7 ? 2 : wanted.length > 4 ? 1 : 0
  return !wanted.includes('/') && distance(wanted, word) <= slips ? 0.4 : 0
}

interface Indexed {
  entry: Entry
  /** Its title and each of its other names, as whole phrases. */
  phrases: string[]
  fields: { weight: number; words: string[] }[]
}

const index = lazy(() => entries().map(indexed))

function indexed(entry: Entry): Indexed {
  const { title, names = '', kind, about, text } = entry
  const weighted: [number, string?][] = [
    [4, title],
    [3, names],
    [2, kind],
    [1, about],
    [0.7, text],
  ]
  return {
    entry,
    phrases: [title, ...names.split(',')].map((phrase) => wordsOf(phrase).join(' ')),
    fields: weighted.map(([weight, words]) => ({ weight, words: wordsOf(words) })),
  }
}

/** 0 unless every word is found. */
function scoreOf({ fields, phrases }: Indexed, query: string[], wanted: string[]): number {
  const scores = wanted.map((one) =>
    Math.max(...fields.flatMap(({ weight, words }) => words.map((word) => weight * likeness(one, word)))),
  )
  if (scores.includes(0)) return 0
  const place = phrases.findIndex((phrase) => phrase === query.join(' ') || phrase === wanted.join(' '))
  return scores.reduce((a, b) => a + b) + (place === 0 ? 6 : place > 0 ? 4 : 0)
}

/** The figures, models and terms that match, the best first. */
export function find(text: string): Entry[] {
  const query = wordsOf(text.slice(0, LONGEST_QUERY))
  // After a name, as in "M/M/1 queue", this word says nothing either.
  const telling = query.filter((word, i) => !FILLERS.has(word) && !(word === 'queue' && i > 0))
  const wanted = telling.length > 0 ? telling : query
  if (wanted.length === 0) return []
  const found = index()
    .map((one) => ({ entry: one.entry, score: scoreOf(one, query, wanted) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ entry }) => entry)
  // Any name that the Calculator can read is a model too.
  const name = wanted.length === 1 && wanted[0]!.includes('/') && wanted[0]
  const system = name && wordsOf(found[0]?.title)[0] !== name ? systemEntry(name) : undefined
  return [...(system ? [system] : []), ...found].slice(0, MOST_FOUND)
}
