import type { Erratum } from '../paper'
import type { PageFigure } from './figures'

const model = 'correlated-arrivals'

export const errata: Erratum<PageFigure>[] = [
  {
    id: 'E1',
    title: 'The text on Fig. 10',
    text: 'The paper says that the correlation of successive times between departures hardly depends on the arrivals, and that it becomes weaker as the variation grows. At γ = 0.9 it is 0.1365, 0.2283 and 0.2875 for c = 0.2, 0.5 and 0.8. The text is roughly right only for γ up to 0.6, where every value is under 0.15.',
    cause:
      'We do not know. Our copy of the paper lacks the image, and no formula is printed, so we cannot tell what was plotted.',
    shownBy: { figure: 'fig-10' },
    disputed: {
      label: 'Correlation at c = 0.8 (the text implies at most the value at c = 0.2)',
      model,
      set: { 'source.variation': 0.8 },
      output: 'interdepartureCorrelation',
      paper: 0.1365,
      packets: 1e6,
    },
  },
  {
    id: 'E2',
    title: 'Conditions that are not stated',
    text: 'Eqs. 12 to 18 assume that the queue can reach $N - 1$ packets. If at most one packet arrives in a slot, a slot never ends with more than 1 packet present. Eqs. 18 and 41 to 49 need N ≥ 2: at N = 1, Eq. 48 gives the probability 0.270 for a loss period of 2 slots, but the right value is 0.2221. Eq. 92 holds only from lag 1.',
    cause: 'The authors do not state these conditions. None of their figures is affected.',
    shownBy: { model, set: { capacity: 1 }, output: 'lossPeriodPmf' },
    disputed: {
      label: 'Probability of a loss period of two slots at N = 1',
      model,
      set: { capacity: 1 },
      output: 'lossPeriodPmf',
      at: 2,
      paper: 0.27,
      packets: 1e6,
    },
  },
  {
    id: 'E3',
    title: 'Eq. 56',
    text: 'Its first formula is given for $k \\le N - 1$, but it holds only for $k \\le N - 2$, as in Eqs. 57 and 66. The second formula is right.',
    cause: 'This is probably a small mistake by the authors.',
  },
  {
    id: 'E4',
    title: 'Eq. 83',
    text: 'The middle term $\\Pr\\{S \\ge m-1\\}$ should be $\\Pr\\{S \\ge m+1\\}$. Eqs. 84 and 85 are right.',
    cause: 'This is probably a small mistake by the authors.',
  },
  {
    id: 'E5',
    title: 'Eq. 86',
    text: 'The numerator should have $V_1 = n+1$ in place of $V_1 \\ge n+1$. The result is right.',
    cause: 'This may be an error in the scanned copy.',
  },
  {
    id: 'E6',
    title: 'Misprints',
    text: 'Eq. 47 holds for $n \\ge 3$, not $N \\ge 3$. The exponent in Eq. 73 should be $n_m - 2$, and the superscript in Eq. 74 should be $(m - 1)$. Eq. 36 lacks a factor $e$, and Eq. 6 is missing from our copy.',
    cause: 'This may be an error in the scanned copy.',
  },
]
