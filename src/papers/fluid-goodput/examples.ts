/** The equations of the notes with numbers. */
import { equation, formula, inline, numberTex, quantity, tex } from '../../core/formula'
import { meanJumpOf } from '../../models/fluid-goodput/fluid-goodput/params'
import { defineExample } from '../paper'

const model = 'fluid-goodput'

export const sourceGoodput = defineExample(model)({
  outputs: ['sourceGoodput'],
  show(p, { metrics }) {
    const good = quantity(tex`E[W;\ \text{good}]`, metrics.sourceGoodput! * p.meanBurstLength)
    const all = quantity('E[W]', p.meanBurstLength)
    return {
      given: `With ${inline(quantity('K', p.threshold), quantity('B', p.buffer))}${p.formula === 'exact' ? '' : ', by the printed formula'}:`,
      tex: equation(quantity('G_S', metrics.sourceGoodput!), formula`\frac{${good}}{${all}}`),
    }
  },
})

export const crossingRate = defineExample(model)({
  outputs: [],
  show: (p) => ({
    given: 'With your attempt rate and drain rate:',
    tex: equation(
      quantity('b', p.arrivalRate / p.serviceRate),
      formula`\frac{${quantity('\\lambda', p.arrivalRate)}}{${quantity('c', p.serviceRate)}}`,
    ),
  }),
})

export const exponentialBursts = defineExample(model)({
  outputs: [],
  show(p) {
    const b = p.arrivalRate / p.serviceRate
    const a = 1 / meanJumpOf(p)
    return {
      given: `Your bursts raise the level by $1/a = ${numberTex(meanJumpOf(p))}$ on average. If they are exponential, ${inline(quantity('a', a), quantity('b', b))} give:`,
      tex: tex`u(v) = ${numberTex(b)}\,e^{${numberTex(b - a)}\,v}`,
    }
  },
})
