/** The equations of the notes with numbers. */
import { digitsForDifference, equation, formula, inline, numberTex, quantity, tex } from '../../core/formula'
import { defineExample } from '../paper'

const model = 'correlated-arrivals'
/** Below this loss, the two loads are equal in all the digits that a computer keeps. */
const LEAST_DIFFERENCE = 1e-9

export const levels = defineExample(model)({
  outputs: ['occupancyPmf'],
  show({ capacity }, { series }) {
    const shown = [...new Set([capacity - 1, Math.floor(capacity / 2), 0])]
    const lines = shown.map((k) => `x_{${k}}\\,e &= ${numberTex(series.occupancyPmf!.y[k]!)}`)
    return {
      given: `With $N = ${capacity}$, the recursion gives these probabilities of $k$ packets, summed over the states:`,
      tex: tex`\begin{aligned} ${lines.join(tex` \\ `)} \end{aligned}`,
    }
  },
})

export const lostLoad = defineExample(model)({
  outputs: ['load', 'utilization', 'lossProbability'],
  show(_, { metrics: { load, utilization, lossProbability } }) {
    const loss = quantity(tex`P_{\text{loss}}`, lossProbability!)
    if (lossProbability! < LEAST_DIFFERENCE)
      return {
        given: `Here ${inline(quantity('\\rho', load!))}, and $\\rho'$ is too close to it to subtract. Adding up the lost packets gives:`,
        tex: tex`${loss.symbols} ${lossProbability ? '=' : tex`\approx`} ${loss.numbers}`,
      }
    const digits = digitsForDifference(load!, utilization!)
    const offered = quantity('\\rho', load!, digits)
    const served = quantity("\\rho'", utilization!, digits)
    return {
      given: 'With your source and buffer:',
      tex: equation(loss, formula`\frac{${offered} - ${served}}{${offered}}`),
    }
  },
})

export const lossAfterLoss = defineExample(model)({
  outputs: ['conditionalLossProbability', 'meanLossPeriod'],
  show(_, { metrics }) {
    const repeat = metrics.conditionalLossProbability!
    const again = quantity(tex`C_{\text{loss}}`, repeat, digitsForDifference(repeat, 1))
    return {
      given: `With your source and buffer, ${inline(again)}. The mean loss period, in slots, follows from it:`,
      tex: equation(quantity('E[L]', metrics.meanLossPeriod!), formula`\frac{1}{1-${again}}`),
    }
  },
})
