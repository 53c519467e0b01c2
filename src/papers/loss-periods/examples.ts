/** The equations of the notes with numbers. They hold for M/M/1, which takes the load and the deadline of any model. */
import { digitsForDifference, equation, formula, inline, quantity, type Quantity } from '../../core/formula'
import type { ChangesOf } from '../../models/registry'
import type { Params } from '../../schema/paths'
import { defineExample } from '../paper'

const model = 'deadline-continuous'

function asMM1(present: Params): ChangesOf<typeof model> {
  const { load, deadline, serviceRate = 1 } = present as Partial<Record<string, number>>
  return { load, deadline, serviceRate, step: 0.1 / serviceRate }
}

const loadOf = ({ load }: { load: number }): Quantity => quantity('\\rho', load, digitsForDifference(load, 1))

export const lossProbability = defineExample(model)({
  set: asMM1,
  outputs: ['lossProbability'],
  show(p, { metrics }) {
    const rho = loadOf(p)
    const mu = quantity('\\mu', p.serviceRate)
    const h = quantity('h', p.deadline)
    return {
      given: `These numbers are for M/M/1, not for the slotted queue. With ${inline(rho, mu, h)}:`,
      tex: equation(
        quantity('\\alpha', metrics.lossProbability!),
        formula`${rho}*e^{-${mu}*(1-${rho})*${h}}`,
      ),
    }
  },
})

export const meanRun = defineExample(model)({
  set: asMM1,
  outputs: ['meanLossRun'],
  show: (p, { metrics }) => ({
    given: `For M/M/1 with ${inline(loadOf(p))}:`,
    tex: equation(quantity('E[C_C]', metrics.meanLossRun!), formula`\frac{1+${loadOf(p)}}{1-${loadOf(p)}}`),
  }),
})

export const timeInLossPeriods = defineExample(model)({
  set: asMM1,
  outputs: ['lossProbability', 'meanLossPeriod', 'meanNoLossPeriod'],
  show(p, { metrics }) {
    const loss = quantity('E[L]', metrics.meanLossPeriod!)
    const between = quantity('E[N]', metrics.meanNoLossPeriod!)
    return {
      given: `For M/M/1 with ${inline(loadOf(p), quantity('h', p.deadline))}:`,
      tex: equation(
        quantity('\\alpha', metrics.lossProbability!),
        formula`\frac{${loss}}{${loss} + ${between}}`,
      ),
    }
  },
})

export const busyPeriod = defineExample('deadline-discrete')({
  set: ({ load }): ChangesOf<'deadline-discrete'> => ({ load: load as number | undefined }),
  outputs: ['busyPeriodPmf'],
  show: (p, { series }) => ({
    given: `With ${inline(loadOf(p))}, a busy period has $n = 3$ packets with this probability:`,
    tex: equation(
      quantity('P[C_B = 3]', series.busyPeriodPmf!.y[2]!),
      formula`\frac{1}{3}*\binom{4}{2}*\frac{${loadOf(p)}^2}{(1+${loadOf(p)})^5}`,
    ),
  }),
})

export const lossAfterLoss = defineExample('overflow-continuous')({
  set: ({ load }): ChangesOf<'overflow-continuous'> => ({ load: load as number | undefined }),
  outputs: ['conditionalLossProbability'],
  show: (p, { metrics }) => ({
    given: `For Poisson arrivals, $A^*(c\\mu) = \\lambda/(\\lambda + c\\mu)$. With ${inline(loadOf(p))}:`,
    tex: equation(
      quantity('r', metrics.conditionalLossProbability!),
      formula`\frac{${loadOf(p)}}{1+${loadOf(p)}}`,
    ),
  }),
})
