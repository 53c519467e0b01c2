/** The equations of the notes with numbers. */
import {
  digitsForDifference,
  digitsForPower,
  equation,
  formula,
  inline,
  numberTex,
  quantity,
  tex,
} from '../../core/formula'
import { sentLoadOf, type FixedBlocks } from '../../models/block-loss/shared-description'
import type { ChangesOf, ModelId } from '../../models/registry'
import type { Params } from '../../schema/paths'
import { defineExample } from '../paper'

const model = 'block-continuous'

function withPoissonArrivals(present: Params): ChangesOf<typeof model> {
  const { load, capacity, blockSize, parity, crossLoad } = present as Partial<Record<string, number>>
  return { load, capacity, blockSize, parity, crossLoad }
}

const withFixedBlocks = (present: Params, from: ModelId): ChangesOf<typeof model> | undefined =>
  from === 'block-variable' ? withPoissonArrivals(present) : undefined

/** The fewest losses that parity cannot repair, and at least two, where the two distributions differ most clearly. */
const lossesOf = ({ blockSize, parity }: FixedBlocks): number => Math.min(blockSize, Math.max(2, parity + 1))

export const fullBuffer = defineExample(model)({
  set: withPoissonArrivals,
  outputs: ['lossProbability'],
  show(p, { metrics }) {
    const rho = quantity('\\rho', sentLoadOf(p) + p.crossLoad, digitsForPower(p.capacity))
    const places = quantity('M', p.capacity)
    return {
      given: `In continuous time, with ${inline(rho)} for all packets and ${inline(places)}, the system is found full with this probability:`,
      tex: equation(
        quantity('\\Pi(M)', metrics.lossProbability!),
        formula`\frac{${rho}^{${places}}}{\sum_{l=0}^{${places}} ${rho}^l}`,
      ),
    }
  },
})

export const inTheQueue = defineExample(model)({
  set: withFixedBlocks,
  outputs: ['blockLossPmf'],
  show: (p, { series }) => ({
    given: `Averaged over what the first packet finds, a block of $n = ${p.blockSize}$ loses $j = ${lossesOf(p)}$ with this probability:`,
    tex: tex`P(${lossesOf(p)}, ${p.blockSize}) = \sum_i \Pi(i)\, P_i^a(${lossesOf(p)}, ${p.blockSize}) = ${numberTex(series.blockLossPmf!.y[lossesOf(p)]!)}`,
  }),
})

export const ifIndependent = defineExample(model)({
  set: withFixedBlocks,
  outputs: ['lossProbability', 'independentBlockLossPmf'],
  show(p, { metrics, series }) {
    const loss = quantity('p', metrics.lossProbability!, digitsForDifference(metrics.lossProbability!, 1) + 1)
    const n = quantity('n', p.blockSize)
    const j = quantity('j', lossesOf(p))
    const result = quantity(tex`P_{\text{ind}}`, series.independentBlockLossPmf!.y[lossesOf(p)]!)
    return {
      given: `With ${inline(loss, n, j)}:`,
      tex: equation(result, formula`\binom{${n}}{${j}}*${loss}^{${j}}|*(1-${loss})^{${n}-${j}}`),
    }
  },
})
