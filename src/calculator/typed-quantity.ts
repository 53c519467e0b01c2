/** Reads a number with a unit, as people type it: 125/s, 30 calls per hour, 2 ms, 10 Mbps, 33 Erl, K = 12. */
import { parseTyped } from '../scenario/typed-number'
import { UNITS, type Unit } from './units'

export interface TypedQuantity {
  amount: number
  /** Undefined for a bare number. */
  unit?: Unit
  /** It counts packets or places, without saying whether those in service are included. */
  isCount?: boolean
}

const TIMES: [RegExp, string][] = [
  [/^(ns|nanoseconds?)$/i, 'ns'],
  [/^([uµμ]s|[uµμ]sec|microseconds?)$/i, 'us'],
  [/^(ms|msecs?|milliseconds?)$/i, 'ms'],
  [/^(s|secs?|seconds?)$/i, 's'],
  [/^(mins?|minutes?)$/i, 'min'],
  [/^(h|hrs?|hours?)$/i, 'h'],
  [/^(d|days?)$/i, 'day'],
]
const THINGS =
  /^(packets?|pkts?|p|calls?|customers?|jobs?|requests?|req|cells?|frames?|messages?|arrivals?|places?)\b\s*/i
const MULTIPLES: Record<string, number> = { '': 1, k: 1e3, M: 1e6 }

const timeOf = (word: string): Unit | undefined =>
  UNITS[TIMES.find(([pattern]) => pattern.test(word))?.[1] ?? '']

/** A capital B is a byte and a small b is a bit; a small m here is never milli. */
function dataOf(word: string): Unit | undefined {
  const [, prefix = '', binary, name] = /^([kmgt])?(i)?\s?(bytes?|bits?|b)$/i.exec(word) ?? []
  if (!name) return undefined
  const scale = binary ? `${prefix.toUpperCase()}i` : prefix.toUpperCase().replace('K', 'k')
  return UNITS[scale + (name === 'B' || /^byte/i.test(name) ? 'B' : 'bit')]
}

/** The unit that follows a number, and what it multiplies the number by. */
function unitOf(words: string): [Unit, number] | undefined {
  const found = (unit: Unit | undefined, factor = 1): [Unit, number] | undefined => unit && [unit, factor]
  if (/^(erlangs?|erl|e)$/i.test(words)) return found(UNITS.erlangs)
  const [, multiple] = /^([kM]?)(?:pps|[Hh]z)$/.exec(words) ?? []
  if (multiple !== undefined) return found(UNITS['/s'], MULTIPLES[multiple])
  const rest = words.replace(THINGS, '')
  if (/^(in all|in total|total|in the system)$/i.test(rest)) return found(UNITS.K)
  if (/^(waiting( places?)?|in the queue)$/i.test(rest)) return found(UNITS.waiting)

  const [, what, count, time] =
    /^(.*?)\s*(?:\/|\bper\b|(?<=b|bit)p(?=s$))\s*([\d.,]*)\s*(\D+)$/i.exec(rest) ?? []
  if (time === undefined) return rest === words ? found(timeOf(words) ?? dataOf(words)) : undefined
  const per = timeOf(time)
  const factor = 1 / (count ? (parseTyped(count) ?? NaN) : 1)
  if (!per) return undefined
  return what ? found(UNITS[`${dataOf(what)?.id}/s`], factor / per.size) : found(UNITS[`/${per.id}`], factor)
}

/** Undefined if the number or the unit cannot be read. */
export function parseQuantity(input: string): TypedQuantity | undefined {
  if (input.length > 200) return undefined
  const [, name, text] = /^(?:(K|[λμµ])\s*=|(?:one )?every)?\s*(.*)$/is.exec(input.trim())!
  // The number ends at the first letter that is not the e of an exponent, or at the slash before that letter.
  const end = text!.search(/(?:\/\s*)?(?![eE][-+−]?\d)\p{L}/u)
  const words = end < 0 ? '' : text!.slice(end).replace(/\s+/g, ' ')
  const typed = parseTyped(end < 0 ? text! : text!.slice(0, end))
  if (typed === undefined) return undefined
  const isCount = words !== '' && words.replace(THINGS, '') === ''
  if (words === '' || isCount)
    return name?.toUpperCase() === 'K' ? { amount: typed, unit: UNITS.K } : { amount: typed, isCount }
  const [unit, factor = 1] = unitOf(words) ?? []
  return unit && Number.isFinite(typed * factor) ? { amount: typed * factor, unit } : undefined
}
