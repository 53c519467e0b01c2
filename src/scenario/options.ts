import { quote, refuse, unknown } from './error'
import { isObject } from './tree'

/** Refuses options that are not an object of these keys, so that a misspelt one is never silently ignored. */
export function checkOptions(options: unknown, known: string[]): void {
  if (!isObject(options)) refuse('options', `The options must be an object; got ${quote(options)}.`)
  const unknownKey = Object.keys(options).find((key) => !known.includes(key))
  if (unknownKey !== undefined) refuse(unknownKey.slice(0, 60), unknown('option', unknownKey, known))
}
