import type { Erratum } from '../paper'
import type { PageFigure } from './figures'

const model = 'fluid-goodput'
const AUTHORS = 'It looks like the authors’ slip.'

export const errata: Erratum<PageFigure>[] = [
  {
    id: 'E1',
    title: 'The solution of Eq. 12',
    text: 'The model and its equation are right. But the iterated kernels are integrated from 0 instead of from their second argument, which yields Eq. 31 in place of $b\\,e^{(b-a)v}$. The printed density does not satisfy Eq. 12, and all of the paper’s numbers follow from it: 0.7281 at K = 15, for instance, where the exact goodput is 0.7491. The conclusions stand, with other best thresholds.',
    cause: 'The authors’ slip; everything after it is done correctly.',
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
    text: 'Sec. IV says that it maximises both goodputs. The system goodput never increases with K, under either formula.',
    cause: AUTHORS,
    shownBy: { figure: 'fig-5' },
  },
  {
    id: 'E3',
    title: 'The error bound sums the wrong terms',
    text: 'Eqs. 24 and 25 add up the terms that are kept, not those that are dropped. The printed bound grows with n and fails at first: it is 0.0034 after one step, against a true error of 0.376. The mended bound holds, but is loose.',
    cause: 'The limits of the sum may be damaged in the scanned copy.',
    shownBy: { figure: 'iterates', plot: 1, set: { iterations: 60 } },
  },
  {
    id: 'E4',
    title: 'Nothing is singular at load 1',
    text: 'Remark 3 excludes load 1, but only the form of Eq. 23 divides by zero there. With bursts of 0.025 the goodput is 0.9545.',
    cause: AUTHORS,
    shownBy: { model, set: { meanBurstLength: 0.025 }, output: 'sourceGoodput', vary: 'meanBurstLength' },
  },
  {
    id: 'E5',
    title: 'Fig. 7 has two drain rates',
    text: 'Its caption has c = 20, while the text implies c = 10. No number is quoted and the image is lost, so we cannot tell which was drawn.',
    cause: 'Unexplained.',
    shownBy: { figure: 'fig-7', set: { serviceRate: 10 } },
  },
  {
    id: 'E6',
    title: 'Goodput per attempt, or per unit of time',
    text: 'The wording compares with a source that never backs off, and Eq. 1 does so over the same number of attempts; we follow Eq. 1. Over the same time the ratio would be 0.832 instead of 0.749, as a refused burst takes no time. Per unit of time, stopping at the overflow does deliver more.',
    cause: 'An ambiguity, not an error.',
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
    text: 'Its second form keeps a stray factor on F(K), which returns in Eq. 18 and would make ρ(0) negative. Its third form counts the atom at 0 twice.',
    cause: AUTHORS,
  },
  {
    id: 'E8',
    title: 'Propositions 2 and 3',
    text: 'The denominator $A_1A_2 + A_3$ must be $A_1A_3 + A_2$, as in Appendix B, and $I_4$ lacks a factor $e^{-aB}$. In Eq. 19, (a − b)/(a − b) must be a/(a − b), and Eqs. 21 and 22 have misplaced brackets. Our “as printed” curve mends these, and then gives the paper’s numbers.',
    cause: 'The last three may be damage in the scanned copy.',
  },
  {
    id: 'E9',
    title: 'Corollary 1',
    text: 'The system goodput needs a factor 1/μ, as in Proposition 4. Eq. 27 omits the same factor, so the two slips cancel.',
    cause: AUTHORS,
  },
  {
    id: 'E10',
    title: 'Small points',
    text: 'Sec. III admits a burst at V ≤ K, and the rest of the paper at V < K. Eq. 26 and Lemma 1 differ on a burst that fits exactly; we let it in. Remark 1 cites Eq. 13 for Eq. 12, and the text after Eq. 18 cites that for Eq. 17.',
    cause: 'None changes a result of the paper.',
  },
]
