import { quote, refuse, unknown } from '../scenario/error'
import { isObject } from '../scenario/tree'

/** Refuses options that are not an object of these keys, so that a misspelt one is never silently ignored. */
export function checkOptions(options: unknown, known: string[]): void {
  if (!isObject(options)) refuse('options', `The options must be an object; got ${quote(options)}.`)
  const stranger = Object.keys(options).find((key) => !known.includes(key))
  if (stranger !== undefined) refuse(stranger.slice(0, 60), unknown('option', stranger, known))
}
