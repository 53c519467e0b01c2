import { DEEPEST, LARGEST_BLOCK, type CodedChannel } from '../../models/calculator/channel/params'
import { binomialSteps, blockSteps, CODE_NEEDS, codeOf, sentRateSteps, SPAN, spanStep } from './code'
import { digitsForDifference, formula, inline, quantity, tex } from '../../core/formula'
import { step, type Step, type Working } from './step'
import type { Key, Values } from './values'

export const CHANNEL_NEEDS: Key[] = [
  'lossProbability',
  'goodToBad',
  'badToGood',
  ...CODE_NEEDS,
  'bestBlockSize',
  'bestParity',
  'bestInterleave',
  'bestDecodedLossProbability',
]

const TITLES = {
  independent: 'Independent losses',
  gilbert: 'The Gilbert model',
  gilbertElliott: 'The Gilbert-Elliott model',
}

function lossSteps(v: Values, { losses, lossRate }: CodedChannel): Step[] {
  const g = v.number('g', 'goodToBad')
  const b = v.number('b', 'badToGood')
  const loss = v.number('p', 'lossProbability')
  const p = quantity('p', lossRate, digitsForDifference(lossRate, 1))
  if (losses.kind === 'independent')
    return [{ says: `Each packet is lost with probability ${inline(p)}, whatever happened to the others.` }]
  if (losses.kind === 'gilbert') {
    const run = quantity('R', losses.meanRun)
    return [
      step(
        `The channel loses every packet in its bad state, and none in its good state. A run of losses has mean length ${inline(run)}, which gives the probability $b$ of a move from bad to good.`,
        b,
        formula`\frac{1}{${run}}`,
      ),
      step(
        `In the long run, moves from good to bad are as frequent as moves back. With the loss rate ${inline(p)}, this gives the probability $g$ of a move from good to bad.`,
        g,
        formula`\frac{${b} * ${p}}{1 - ${p}}`,
      ),
      step(
        'As a check, the stationary probability of the bad state is the loss rate.',
        loss,
        formula`\frac{${g}}{${g} + ${b}}`,
      ),
    ]
  }
  const total = losses.goodToBad + losses.badToGood
  const bad = quantity(tex`\pi_B`, losses.goodToBad / total)
  const good = quantity(tex`\pi_G`, losses.badToGood / total)
  const inBad = quantity('p_B', losses.lossInBad)
  const inGood = quantity('p_G', losses.lossInGood)
  return [
    step(
      `After each packet, the channel moves from good to bad with probability ${inline(g)}, or from bad to good with probability ${inline(b)}. This gives the stationary probability of the bad state.`,
      bad,
      formula`\frac{${g}}{${g} + ${b}}`,
    ),
    step('The other packets meet the good state.', good, formula`\frac{${b}}{${g} + ${b}}`),
    step(
      `A packet is lost with probability ${inline(inBad)} in the bad state, and ${inline(inGood)} in the good state.`,
      loss,
      formula`${bad} * ${inBad} | + ${good} * ${inGood}`,
    ),
  ]
}

function bestCodeSteps(v: Values, p: CodedChannel): Step[] {
  const target = quantity('', p.targetLoss).numbers
  const search: Step = {
    says: tex`The best code is searched for among all codes with $n \le ${LARGEST_BLOCK}$, $r < n$ and $D \le ${DEEPEST}$. Of those with $P_{\text{dec}} \le ${target}$ and $${SPAN} \le ${v.time('', p.maxSpan).converted}$, it has the smallest $r/n$, and then the shortest delay.`,
  }
  const blockSize = v.of('bestBlockSize')
  const parity = v.of('bestParity')
  const interleave = v.of('bestInterleave')
  if (blockSize === undefined || parity === undefined || interleave === undefined)
    return [search, { says: 'None of these codes meets both limits.' }]
  const { n, r, D } = codeOf({ blockSize, parity, interleave })
  const left = v.number(tex`P_{\text{dec}}`, 'bestDecodedLossProbability')
  return [
    search,
    step(
      `The best code has ${inline(n, r, D)}, and leaves ${inline(left)}. This is its delay.`,
      v.time(SPAN, ((blockSize - 1) * interleave * (blockSize - parity)) / (blockSize * p.packetRate)),
      formula`\frac{(${n} - 1) * ${D}}{${v.rate(tex`\lambda`, p.packetRate)}} * \frac{${n} - ${r}}{${n}}`,
    ),
  ]
}

export function channelWorking(v: Values, p: CodedChannel): Working {
  return {
    title: TITLES[p.losses.kind],
    steps: [
      ...lossSteps(v, p),
      ...(p.losses.kind === 'independent'
        ? binomialSteps(v, p, true)
        : blockSteps(v, p, 'the channel’s state')),
      ...sentRateSteps(v, p.packetRate, p),
      spanStep(v, p.packetRate, p),
      ...bestCodeSteps(v, p),
    ],
  }
}
