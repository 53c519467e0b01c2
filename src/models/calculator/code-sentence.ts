import { formatProbability, plural } from '../../core/format'
import { SMALLEST_REPORTED } from '../../core/underflow'
import type { OutputValues } from '../../schema/output-values'
import type { CodeOutputs, InterleavedCode, LossRunOutputs } from './shared-description'

type Metrics = OutputValues<LossRunOutputs & CodeOutputs>['metrics']

export const CODE_SENTENCE_NEEDS = [
  'lossProbability',
  'decodedLossProbability',
  'uninterleavedLossProbability',
] as const

const percent = (loss: number): string => (loss < SMALLEST_REPORTED ? 'almost 0' : formatProbability(loss))

const isSame = (a: number, b: number): boolean => Math.abs(a - b) <= 0.01 * Math.max(a, b)

/**
 * Whether parity helps or hurts, and why.
 *
 * @param withoutParity the loss if only the data were sent
 */
export function codeSentence(metrics: Metrics, withoutParity: number, code: InterleavedCode): string {
  const {
    lossProbability: raw = 0,
    decodedLossProbability: left,
    uninterleavedLossProbability: plain,
  } = metrics
  if (raw < SMALLEST_REPORTED)
    return 'No packet is lost, or too few to compute, so parity has nothing to repair.'
  if (left === undefined)
    return `The loss before repair is ${percent(raw)}. This code is too large to compute here.`
  if (Math.max(left, withoutParity) < SMALLEST_REPORTED)
    return `The extra packets raise the loss to ${percent(raw)}. The loss after repair and the loss with no parity are both too small to compare.`
  const change = `from ${percent(withoutParity)} to ${percent(left)}`
  const verdict = isSame(left, withoutParity)
    ? `Parity makes almost no difference: the loss stays near ${percent(left)}.`
    : `Parity ${left < withoutParity ? 'helps: the loss falls' : 'hurts: the loss rises'} ${change}.`
  const repaired =
    left > 0.999 * raw ? 'almost none' : left < 0.001 * raw ? 'almost all' : percent((raw - left) / raw)
  const cost = isSame(raw, withoutParity)
    ? `The code repairs ${repaired} of the losses.`
    : `The extra packets ${raw > withoutParity ? 'raise' : 'lower'} the loss to ${percent(raw)}, and the code repairs ${repaired} of that.`
  const why =
    left > 0.5 * raw ? ` Most losses are in blocks that lose more than ${plural(code.parity, 'packet')}.` : ''
  const interleaving =
    code.interleave === 1 ||
    plain === undefined ||
    Math.max(plain, left) < SMALLEST_REPORTED ||
    isSame(plain, left)
      ? ''
      : ` Interleaving ${code.interleave} deep takes what is left from ${percent(plain)} to ${percent(left)}.`
  return `${verdict} ${cost}${why}${interleaving}`
}
