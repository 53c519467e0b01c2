/** The steps of an erasure code, for both models. */
import { plural } from '../../core/format'
import { sentRateOf, type InterleavedCode } from '../../models/calculator/shared-description'
import { digitsForPower, formula, inline, quantity, tex, type Quantity } from '../../core/formula'
import { step, type Step } from './step'
import type { Key, Values } from './values'

export const CODE_NEEDS: Key[] = [
  'blockFailureProbability',
  'decodedLossProbability',
  'independentBlockFailureProbability',
  'independentDecodedLossProbability',
  'blockSpan',
]

export const SPAN = tex`T_{\text{block}}`

export const codeOf = (code: InterleavedCode): Record<'n' | 'r' | 'D', Quantity> => ({
  n: quantity('n', code.blockSize),
  r: quantity('r', code.parity),
  D: quantity('D', code.interleave),
})

export const sentRate = (v: Values, dataRate: number, code: InterleavedCode, digits?: number): Quantity =>
  v.rate(code.parity > 0 ? tex`\lambda_{\text{sent}}` : tex`\lambda`, sentRateOf(dataRate, code), digits)

/** None if there is no parity. */
export function sentRateSteps(v: Values, dataRate: number, code: InterleavedCode, digits?: number): Step[] {
  if (code.parity === 0) return []
  const { n, r } = codeOf(code)
  return [
    step(
      tex`A block of ${inline(n)} packets has ${inline(r)} for parity, so more is sent than the data rate $\lambda$.`,
      sentRate(v, dataRate, code, digits),
      formula`${v.rate(tex`\lambda`, dataRate, digits)} * \frac{${n}}{${n} - ${r}}`,
    ),
  ]
}

/** The binomial sums. They are the answer if `areIndependent`, and a comparison otherwise. */
export function binomialSteps(v: Values, code: InterleavedCode, areIndependent: boolean): Step[] {
  const { n, r } = codeOf(code)
  const digits = digitsForPower(code.blockSize)
  const p = v.number('p', 'lossProbability', digits)
  const kept = quantity('(1 - p)', 1 - (v.of('lossProbability') ?? 0), digits)
  const failing = formula`\sum_{j=${quantity('r+1', code.parity + 1)}}^{${n}}`
  const term = formula`\binom{${n}}{j} * ${p}^j | * ${kept}^{${n}-j}`
  const mark = areIndependent ? '' : "'"
  return [
    step(
      areIndependent
        ? `The number $j$ of losses in a block of ${inline(n)} has the binomial distribution. The block fails if $j$ is more than the parity ${inline(r)}.`
        : `For comparison, suppose that each packet were lost independently, with probability ${inline(p)}. Then $j$ would have the binomial distribution.`,
      v.number(tex`P${mark}_{\text{fail}}`, 'independentBlockFailureProbability'),
      formula`${failing} ${term}`,
    ),
    step(
      areIndependent
        ? 'A block that fails is left with the fraction $j/n$ of its packets lost. This gives the loss after decoding.'
        : 'With independent losses, this would be the loss after decoding.',
      v.number(tex`P${mark}_{\text{dec}}`, 'independentDecodedLossProbability'),
      formula`${failing} \frac{j}{${n}} * ${term}`,
    ),
  ]
}

/** The recursion over the packets of a block. `state` names what the chain remembers between them. */
export function blockSteps(v: Values, code: InterleavedCode, state: string): Step[] {
  const { n, r, D } = codeOf(code)
  const between =
    code.interleave > 1
      ? ` With interleaving depth ${inline(D)}, the chain also moves through ${plural(code.interleave - 1, 'packet')} of other blocks each time.`
      : ''
  const failure = v.number(tex`P_{\text{fail}}`, 'blockFailureProbability')
  const decoded = v.number(tex`P_{\text{dec}}`, 'decodedLossProbability')
  const failing = tex`\sum_{j=${code.parity + 1}}^{${code.blockSize}}`
  return [
    {
      says: `Losses depend on each other, so a recursion goes through the block of ${inline(n)} one packet at a time, and keeps the joint probability of ${state} and the number of losses so far.${between}`,
    },
    {
      says: `This gives the probability $P(j)$ of $j$ losses in a block. The block fails if $j$ is more than the parity ${inline(r)}.`,
      tex: tex`${failure.symbols} = ${failing} P(j) = ${failure.numbers}`,
    },
    {
      says: 'A block that fails is left with the fraction $j/n$ of its packets lost. This gives the loss after decoding.',
      tex: tex`${decoded.symbols} = ${failing} \frac{j}{${n.numbers}} P(j) = ${decoded.numbers}`,
    },
    ...binomialSteps(v, code, false),
  ]
}

export function spanStep(v: Values, dataRate: number, code: InterleavedCode): Step {
  const { n, D } = codeOf(code)
  return step(
    `The delay of the code is the mean time from the first packet of a block to its last, at interleaving depth ${inline(D)}.`,
    v.time(SPAN, 'blockSpan'),
    formula`\frac{(${n} - 1) * ${D}}{${sentRate(v, dataRate, code)}}`,
  )
}
