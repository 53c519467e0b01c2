/** The equations of the notes with numbers. */
import { equation, formula, numberTex, quantity, tex } from '../../core/formula'
import { isModulated, sourceRate } from '../../models/stream-mixing/params'
import { defineExample } from '../paper'
import { continuous } from './plots'

export const meanRate = defineExample(continuous)({
  outputs: [],
  show({ streams }) {
    const index = Math.max(0, streams.findLastIndex(isModulated))
    const stream = streams[index]!
    const mean = quantity('m', sourceRate(stream))
    const first = quantity('\\lambda_1', stream.arrivalRate1)
    const second = quantity('\\lambda_2', stream.arrivalRate2)
    const alpha = quantity('\\alpha', stream.switchRate12)
    const beta = quantity('\\beta', stream.switchRate21)
    return stream.switchRate12 + stream.switchRate21 > 0
      ? {
          given: `For a source of your stream ${index + 1}:`,
          tex: equation(mean, formula`\frac{${first}*${beta} + ${second}*${alpha}}{${alpha} + ${beta}}`),
        }
      : { given: `A source of your stream ${index + 1} never switches, so:`, tex: `m = ${mean.numbers}` }
  },
})

export const foundFull = defineExample(continuous)({
  outputs: ['arrivalOccupancyPmf1', 'occupancyPmf'],
  show: ({ capacity }, { series }) => ({
    given: `The system is full for the fraction $${numberTex(series.occupancyPmf!.y[capacity]!)}$ of the time. A packet of your stream 1 finds it full with this probability:`,
    tex: `P_A(${capacity}) = ${numberTex(series.arrivalOccupancyPmf1!.y[capacity]!)}`,
  }),
})

export const overallLoss = defineExample(continuous)({
  outputs: ['arrivalOccupancyPmf', 'lossProbability'],
  show({ capacity }, { metrics, series }) {
    const [full, loss] = [series.arrivalOccupancyPmf!.y[capacity]!, metrics.lossProbability!].map((p) =>
      numberTex(p),
    )
    return full === loss
      ? {
          given: `With your streams and $K = ${capacity}$:`,
          tex: tex`P_{\text{loss}}(O) = P(${capacity}) = ${loss}`,
        }
      : {
          given: 'Your system has such further losses:',
          tex: tex`P_{\text{loss}}(O) = ${loss} > P(${capacity}) = ${full}`,
        }
  },
})
