/**
 * Packs the keys and values of a link into a base64url word. A digit or a separator takes four bits, and any other
 * character or a whole word of the list takes twelve.
 */
import { integers } from '../core/arrays'
import { fromBase64Url, toBase64Url } from './base64url'

/** Links hold a word by its place, so add only at the end, up to 384 words. One that is missing is spelt out. */
export const WORDS = `
  arrivalRate1= arrivalRate2= arrivalRate= arrivals. at= badToGood= batch. batches. blockEndProbability= blockSize=
  buffer= burst. capacity= correlation= count= cross. crossLoad= crossRate= deadline= discardLate= discipline=
  dropping. dropping= formula= generator= goodToBad= horizon= interleave= iterations= kind= length= load= lossInBad=
  lossInGood= lossRate= losses. maxProbability= maxSpan= mean= meanBurstLength= meanOff= meanOn= meanRun= offRatio=
  packetRate= parity= pattern= peakRate= pmf= priority= rates= scv= sendProbability= servers= service. serviceRate=
  shape= sizes= source. sourceRate= sources= spread= stages= step= streams. streams.0. streams.1. streams.2.
  switchRate12= switchRate21= targetLoss= targetLossProbability= threshold= tieLossProbability= traffic. transition=
  trials= variation= waitingPlaces= weights=
  as-printed binomial custom deterministic early erlang exact exponential false fifo finite front geometric gilbert
  gilbertElliott high hyperexponential independent ipp lifo lognormal low markov mmpp never onOff pareto poisson random
  randomOlder rear sizes tail true twoState uniform
  controls= family= family.values= goal= goal.target= lesson.step= mode=embed mode=present packets= pin pins= plot=
  predict=1 seed= sim=1 table=1 units= units.buffer= units.packet= variant= x= x.from= x.scale= x.to= y= y.at= y.scale=
  linear log least-above least-below most-above most-below
  arrivalRate blockSize buffer capacity crossRate deadline idleOfHundred idlePeriod load parity rateGap serviceRate
  threshold waitingPlaces bit/s Loss loss Probability Pmf Run block mean
`
  .trim()
  .split(/\s+/)

const SHORT = '0123456789.,=&'
const LONG = [...integers(0, 127).map((code) => String.fromCharCode(code)), ...WORDS]

/** Each code is in hexadecimal. The long ones begin with the two digits that the short ones leave free. */
const CODES = new Map([
  ...LONG.map((token, i) => [token, (0xe00 + i).toString(16)] as const),
  ...[...SHORT].map((token, i) => [token, i.toString(16)] as const),
])

const longestFirst = WORDS.toSorted((a, b) => b.length - a.length)
const TOKEN = new RegExp(`${longestFirst.join('|').replaceAll('.', '\\.')}|.`, 'g')

/** @param query ASCII text, as in `load=0.9&capacity=7` */
export function pack(query: string): string {
  // The closing & fills the last byte, or is dropped.
  const bytes = `${query}&`.replace(TOKEN, (token) => CODES.get(token)!).match(/../g)!
  return toBase64Url(Uint8Array.from(bytes, (byte) => parseInt(byte, 16)))
}

/** Undefined if the word is damaged. */
export function unpack(word: string): string | undefined {
  let bytes: Uint8Array
  try {
    bytes = fromBase64Url(word)
  } catch {
    return undefined
  }
  const digits = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')
  const tokens = (digits.match(/[ef].?.?|./g) ?? [])
    .map((code) => parseInt(code, 16))
    .map((code) => SHORT[code] ?? LONG[code - 0xe00])
  return tokens.includes(undefined) ? undefined : tokens.join('')
}
