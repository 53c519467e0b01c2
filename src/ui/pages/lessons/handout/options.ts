/** What a handout's link holds beside its lesson. */
import { quote } from '../../../../scenario/error'
import type { Issue } from '../../../../schema/parameters'
import { whole } from '../../../../sharing/link-options'
import { writeLink, type Pairs } from '../../../../sharing/link-text'

export const MOST = { variants: 30, seed: 1_000_000 }

export interface HandoutOptions {
  answers: 'without' | 'with' | 'only'
  variants: number
  /** That of the first variant. A variant is named by its seed. */
  seed: number
}

export function optionsOf(query: Pairs): { options: HandoutOptions; issues: Issue[] } {
  const issues: Issue[] = []
  function read(key: keyof typeof MOST): number {
    const codec = whole(1, MOST[key])
    const text = query.get(key) ?? '1'
    const value = codec.read(text, undefined)
    if (!value) issues.push({ path: key, message: `“${key}” must be ${codec.allowed}; got ${quote(text)}.` })
    return value ?? 1
  }
  const text = query.get('answers')
  const answers = text === 'only' ? text : text === '1' ? 'with' : 'without'
  return { options: { answers, variants: read('variants'), seed: read('seed') }, issues }
}

export function linkOfHandout(word: string, { answers, variants, seed }: HandoutOptions): string {
  const pairs: Pairs = new Map([['lesson', word]])
  if (answers !== 'without') pairs.set('answers', answers === 'with' ? '1' : answers)
  if (variants > 1) pairs.set('variants', String(variants))
  if (seed > 1) pairs.set('seed', String(seed))
  return writeLink(['handout'], pairs)
}
