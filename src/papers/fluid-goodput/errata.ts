import type { Erratum } from '../paper'
import type { PageFigure } from './figures'

const model = 'fluid-goodput'
const AUTHORS = 'It looks like a mistake by the authors.'

export const errata: Erratum<PageFigure>[] = [
  {
    id: 'E1',
    title: 'The solution of Eq. 12',
    text: 'The model and its equation are right. But the iterated kernels are integrated from 0 instead of from their second argument, which gives Eq. 31 in place of $b\\,e^{(b-a)v}$. The printed density does not satisfy Eq. 12, and all of the paper’s numbers follow from it. For example, at K = 15 it gives a goodput of 0.7281, but the exact goodput is 0.7491. A threshold still improves the goodput, but the best thresholds are different.',
    cause: 'A mistake by the authors. Their numbers follow correctly from Eq. 31.',
    shownBy: { figure: 'fig-4' },
    disputed: {
      label: 'Source goodput at K = 15',
      model,
      set: { threshold: 15 },
      output: 'sourceGoodput',
      paper: 0.7281,
      packets: 1e6,
    },
  },
  {
    id: 'E2',
    title: 'K = 15 does not maximise the system goodput',
    text: 'Sec. IV says that this threshold maximises both goodputs. But for K above 0 the system goodput never increases with K, under either formula.',
    cause: AUTHORS,
    shownBy: { figure: 'fig-5' },
  },
  {
    id: 'E3',
    title: 'The error bound sums the wrong terms',
    text: 'Eqs. 24 and 25 add up the terms that are kept, not those that are left out. The printed bound grows with n, and at first it is too small: after 1 step it is 0.0034, but the true error is 0.376. The corrected bound holds, but it is much larger than the error.',
    cause: 'The limits of the sum may be damaged in the scanned copy.',
    shownBy: { figure: 'iterates', plot: 1, set: { iterations: 60 } },
  },
  {
    id: 'E4',
    title: 'The goodput is defined at load 1',
    text: 'Remark 3 excludes load 1, but only the form of Eq. 23 divides by zero there. A mean burst length of 0.025 gives that load, and a goodput of 0.9545.',
    cause: AUTHORS,
    shownBy: { model, set: { meanBurstLength: 0.025 }, output: 'sourceGoodput', vary: 'meanBurstLength' },
  },
  {
    id: 'E5',
    title: 'Fig. 7 has two drain rates',
    text: 'Its caption has c = 20, while the text implies c = 10. The paper quotes no number from this figure, and the image is missing from our copy, so we cannot tell which was drawn.',
    cause: 'The cause is not known.',
    shownBy: { figure: 'fig-7', set: { serviceRate: 10 } },
  },
  {
    id: 'E6',
    title: 'Goodput per attempt, or per unit of time',
    text: 'The paper’s definition compares the source with one whose bursts are never refused. Eq. 1 compares them for the same number of attempts, and we follow it. For the same length of time, the goodput in Fig. 4 at K = 15 would be 0.832 instead of 0.749, because a refused burst takes no time. Per unit of time, a source that stops at an overflow delivers more good fluid.',
    cause: 'The definition can be read in two ways; it is not an error.',
    shownBy: {
      model,
      set: { peakRate: 100, serviceRate: 20 },
      output: 'partialGoodThroughput',
      vary: 'threshold',
    },
  },
  {
    id: 'E7',
    title: 'Eq. 11',
    text: 'Its second form has an extra factor on F(K). That factor appears again in Eq. 18, where it would make ρ(0) negative. Its third form counts the probability of an empty buffer twice.',
    cause: AUTHORS,
  },
  {
    id: 'E8',
    title: 'Propositions 2 and 3',
    text: 'The denominator $A_1A_2 + A_3$ must be $A_1A_3 + A_2$, as in Appendix B, and $I_4$ lacks a factor $e^{-aB}$. In Eq. 19, (a − b)/(a − b) must be a/(a − b), and Eqs. 21 and 22 have misplaced brackets. Our “as printed” curve corrects these errors, and then gives the paper’s numbers.',
    cause: 'The errors in Eqs. 19, 21 and 22 may be damage in the scanned copy.',
  },
  {
    id: 'E9',
    title: 'Corollary 1',
    text: 'The system goodput needs a factor 1/μ, as in Proposition 4. Eq. 27 omits the same factor, so the two errors cancel.',
    cause: AUTHORS,
  },
  {
    id: 'E10',
    title: 'Small points',
    text: 'Sec. III accepts a burst at V ≤ K, and the rest of the paper at V < K. Eq. 26 and Lemma 1 differ on a burst that fits exactly; we count it as good. Remark 1 cites Eq. 13 where it means Eq. 12, and the text after Eq. 18 cites Eq. 18 where it means Eq. 17.',
    cause: 'None of these changes a result of the paper.',
  },
]
