import type { Erratum } from '../paper'
import type { PageFigure } from './figures'

const model = 'block-continuous'

export const errata: Erratum<PageFigure>[] = [
  {
    id: 'E1',
    title: 'Table 2 is too large from two losses on',
    text: 'For ρₛ = 0.4 and 0.7, all 18 entries with j ≥ 2 are too large, by 0.5% up to a factor of 2.1. The columns sum to more than 1, and their means exceed np. The paper’s own Eqs. 15-17, evaluated in high precision, give our values.',
    cause: 'The fault is in the authors’ computation; we could not find its cause.',
    shownBy: { figure: 'table-2' },
    disputed: {
      label: 'Three losses in a block, ρₛ = 0.4',
      model,
      set: { load: 0.4, crossLoad: 0.4 },
      output: 'blockLossPmf',
      at: 3,
      paper: 1.67e-3,
      packets: 3e7,
    },
  },
  {
    id: 'E2',
    title: 'Table 4’s independence columns describe another queue',
    text: 'Independence cannot change the loss before decoding, yet the two columns differ. Those quoted from the paper’s reference 15 are this model at capacity 22, to every digit, not 20. Independence is therefore too hopeful by 22 to 131 times, not by 39 to 658.',
    cause: 'The paper calls the quoted values approximate, but compares the columns as one system.',
    shownBy: { figure: 'table-4', set: { capacity: 22 } },
    disputed: {
      label: 'Loss before decoding, n = 7',
      model: 'block-slotted',
      set: { blockSize: 7 },
      output: 'lossProbability',
      paper: 4.1127e-3,
      packets: 3e6,
    },
  },
  {
    id: 'E3',
    title: 'The loss rate quoted in Sec. 5',
    text: 'The text puts it near 0.01, or 0.1 packets per block. The values are 0.00233 and 0.0233; 0.00998 is the chance that a block has any loss.',
    cause: 'It looks like the authors’ slip.',
    shownBy: { figure: 'block-losses' },
    disputed: {
      label: 'Loss probability',
      model,
      set: {},
      output: 'lossProbability',
      paper: 0.01,
      packets: 1e6,
    },
  },
  {
    id: 'E4',
    title: 'The first packet after an instant is not a typical one',
    text: 'The text before Eq. 7 says that Eq. 2 also holds from an arbitrary instant. The next packet then ends a longer gap than usual, so the block would be intact with probability 0.99336, not 0.99002. Table 1 itself is right.',
    cause: 'It looks like the authors’ slip.',
    shownBy: { figure: 'table-1' },
    disputed: {
      label: 'A block with no loss',
      model,
      set: {},
      output: 'blockLossPmf',
      at: 0,
      paper: 0.99336,
      packets: 3e6,
    },
  },
  {
    id: 'E5',
    title: 'Table 3 shows the rounding of 1 − P(0)',
    text: 'At load 0.8, six VBBL entries near 10⁻¹³ are off in the third or fourth digit. The last four of the column are whole multiples of 2⁻⁵³.',
    cause: 'The failure probability was found by subtracting from 1 in double precision.',
    shownBy: { figure: 'table-3' },
  },
  {
    id: 'E6',
    title: 'Appendix A is exact but unstable',
    text: 'In double precision it has no correct digit for Table 2 at ρₛ = 0.7, and gives a negative block loss in Table 3. In high precision it gives our values.',
    cause: 'Cancellation; the mathematics is right.',
    shownBy: { model, set: { load: 0.7, crossLoad: 0.1 }, output: 'blockLossPmf' },
  },
  {
    id: 'E7',
    title: 'Small slips in numbers',
    text: 'Table 2 has 2.280e-2 for 2.279e-2, Table 3 has 7.954e-3 for 7.9533e-3, Sec. 5 has 6.11e-3 for 6.1215e-3, and Sec. 4 has 6.0347e-5 for 6.03426e-5. At load 1 the curves of Table 3 cross at q = 0.188, so VBBL does not win up to 0.2.',
    cause:
      'The third is a sum of shortened entries. The fourth is unexplained, and may be damage in the scanned copy.',
    shownBy: { figure: 'table-3', plot: 1 },
  },
  {
    id: 'E8',
    title: 'Eq. 7',
    text: 'It gives $\\mu/(\\lambda+\\mu)$ for j ≥ 2 as well as for j = 0; for j ≥ 2 the value is 0.',
    cause: 'Probably the authors’ slip.',
  },
  {
    id: 'E9',
    title: 'The law given ON',
    text: 'Its factor is $(\\alpha+\\beta)/\\beta$, not $(\\alpha+\\beta)/\\alpha$.',
    cause: 'This may be damage in the scanned copy.',
  },
  {
    id: 'E10',
    title: 'Proposition 1',
    text: 'The constants $c_1$ and $c_2$ must be divided by $\\mu^2$, which is harmless at μ = 1.',
    cause: 'Probably the authors’ slip.',
  },
  {
    id: 'E11',
    title: 'Notation',
    text: 'N(t) starts at 0. Eq. 23 holds for i ≥ 1, and Eq. 24 for M ≥ 2. In Eq. 31, i − 1 stands for max(i − 1, 0), the second line is for j ≥ 1, and at i = 0 the term with k = 0 is the unknown itself.',
    cause: 'Some may be damage in the scanned copy.',
  },
]
