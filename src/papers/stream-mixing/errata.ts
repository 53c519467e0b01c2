import type { Erratum } from '../paper'
import type { PageFigure } from './figures'
import { continuous, discrete } from './plots'

export const errata: Erratum<PageFigure>[] = [
  {
    id: 'E1',
    title: 'The rules of Sec. 5.3 do not always hold',
    text: 'The paper says that the smooth stream always loses more than its self-loss, and the bursty one always less. That holds in Figs. 6 to 11, over the ranges that we draw, with their light load, moderate bursts and 10 places. Each of the counterexamples C1 to C6 among the figures breaks at least one of the paper’s rules.',
    cause: 'The authors’ word “always” is too strong.',
    shownBy: { figure: 'c1' },
    disputed: {
      label: 'Loss of the smooth stream at load 1.25, which by the rule is at least its self-loss',
      model: continuous,
      set: { load: 1.25 },
      output: 'lossByStream',
      at: 1,
      paper: 0.2188,
      packets: 1e6,
    },
  },
  {
    id: 'E2',
    title: 'Eqs. 32 and 33 fail at θ = K',
    text: 'They count a packet as lost only if it finds the buffer full or, with low priority, finds θ or more packets. But at θ = K, two packets can compete for the last place. At the right end of Fig. 9, Eq. 32 gives stream 1 a loss of 1.565 × 10⁻⁶, but the true loss is 4.378 × 10⁻⁶. For θ < K the equations are right.',
    cause: 'The authors left out this case; their Appendix C has the right rule.',
    shownBy: { figure: 'fig-9' },
  },
  {
    id: 'E3',
    title: 'The order of events in a slot matters',
    text: 'Sec. 3.1 chooses one order, and says that this is no restriction. But if a packet could not leave in the slot in which it arrives, the overall loss at the right end of Fig. 9 would be 3.053 × 10⁻⁵ instead of 1.551 × 10⁻⁵.',
    cause: 'It looks like a mistake by the authors, but their results hold for the order that they chose.',
    shownBy: { model: discrete, output: 'lossProbability', vary: 'rateGap' },
  },
  {
    id: 'E4',
    title: 'The admission example names the wrong stream',
    text: 'Sec. 5.3 warns that the loss of one stream can be far above the overall loss. But in its example, the overall loss is 8.42 times the loss of the stream that it names. With two streams of equal mean rate, neither can have more than 2 times the overall loss.',
    cause: 'It looks like a mistake by the authors, but the ratio itself is right.',
    shownBy: { figure: 'fig-6' },
  },
  {
    id: 'E5',
    title: 'Unreadable equations',
    text: 'Eq. 24 is incomplete, and Eqs. 16, 25 and 46 are partly unreadable. Where they can be read, the loss formulas agree with our models.',
    cause: 'The scanned copy is damaged.',
  },
]
