import { closest, distance } from 'fastest-levenshtein'
import type { Issue } from '../schema/parameters'

const MOST_LINES = 5

/** The messages of some issues, each once and never more than a few. Checks stop early, so there may be more still. */
export function fewOf(messages: string[]): string[] {
  const lines = [...new Set(messages)]
  return lines.length > MOST_LINES
    ? [...lines.slice(0, MOST_LINES - 1), `And at least ${lines.length - MOST_LINES + 1} more.`]
    : lines
}

/** Bad input. Each issue has the path of a parameter or option, such as `batch.kind`, and a message saying what is allowed. */
export class ScenarioError extends Error {
  override readonly name = 'ScenarioError'

  constructor(readonly issues: Issue[]) {
    super(fewOf(issues.map(({ path, message }) => (path ? `${path}: ${message}` : message))).join('\n'))
  }
}

export function refuse(path: string, message: string): never {
  throw new ScenarioError([{ path, message }])
}

/** The result of `attempt`, or the ScenarioError that it threw. */
export function orError<T>(attempt: () => T): T | ScenarioError {
  try {
    return attempt()
  } catch (error) {
    if (error instanceof ScenarioError) return error
    throw error
  }
}

/** A value as it is quoted back in a message, never at length. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value)
  if (Array.isArray(value)) return `a list of ${value.length}`
  if (value === undefined) return 'nothing'
  return value !== null && (typeof value === 'object' || typeof value === 'function')
    ? 'an object'
    : String(value)
}

/** The message for a name that is not among the known ones, with the nearest if any is near. */
export function unknown(what: string, name: unknown, known: string[]): string {
  const text = String(typeof name === 'string' ? name : '').slice(0, 60)
  const nearest = closest(text, known) as string | undefined
  const isNear =
    nearest !== undefined && text !== '' && distance(text, nearest) <= Math.max(2, nearest.length * 0.6)
  const hint = isNear ? ` Did you mean "${nearest}"?` : ''
  return `Unknown ${what} ${quote(name)}.${hint} Allowed: ${known.join(', ') || 'none'}.`
}
