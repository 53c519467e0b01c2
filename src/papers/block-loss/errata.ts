import type { Erratum } from '../paper'
import type { PageFigure } from './figures'

const model = 'block-continuous'

export const errata: Erratum<PageFigure>[] = [
  {
    id: 'E1',
    title: 'Table 2 is too large for two or more losses',
    text: 'For ρₛ = 0.4 and 0.7, all 18 entries with j ≥ 2 are too large, by between 0.5% and a factor of 2.1. These columns sum to more than 1, and their means are larger than the correct mean, np. The paper’s own Eqs. 15 to 17 give our values.',
    cause: 'The error is in the authors’ computation; we could not find its cause.',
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
    text: 'Assuming independence cannot change the loss before decoding, but the two columns for it differ. The values for independence are quoted from another paper. Before decoding, they match this model in every digit at capacity 22, not 20; after decoding, they follow from those by an approximate formula. So independence underestimates the loss after decoding by a factor of 22 to 145, not 39 to 658.',
    cause:
      'The paper calls the quoted values approximate, but compares the columns as if they described one system.',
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
    title: 'The loss probability quoted in Sec. 5',
    text: 'The text says that it is about 0.01, or 0.1 packets per block. The correct values are 0.00233 and 0.0233. The probability that a block has at least one loss is 0.00998.',
    cause: 'This is probably a mistake by the authors.',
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
    title: 'The first packet after a random instant is not a typical packet',
    text: 'The text before Eq. 7 says that Eq. 2 also holds if a block starts at an arbitrary instant. But such an instant tends to fall in a long gap between packets, so the next packet finds a shorter queue. A block would then have no loss with probability 0.99336, not 0.99002. Table 1 itself is correct.',
    cause: 'This is probably a mistake by the authors.',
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
    title: 'Table 3 has rounding errors',
    text: 'Table 3 compares blocks sent packet by packet (VBBL: variable-length blocks, block-level recovery) with whole blocks (VPPL: variable-length packets, packet-level recovery). At load 0.8, 6 of the VBBL entries, all below 10⁻¹², are wrong in the third or fourth digit. The last 4 entries of that column are whole multiples of 2⁻⁵³.',
    cause:
      'That is the rounding step of a computer for numbers just below 1, so the authors probably subtracted the probability of no loss from 1.',
    shownBy: { figure: 'table-3' },
  },
  {
    id: 'E6',
    title: 'Appendix A is exact but numerically unstable',
    text: 'In ordinary computer arithmetic its method gives no correct digit in 10 of the 11 entries of Table 2 at ρₛ = 0.7, and impossible probabilities for Table 3. For a small buffer, or with many more digits, it gives our values.',
    cause: 'The mathematics is correct, but the method subtracts numbers that are almost equal.',
    shownBy: { model, set: { load: 0.7, crossLoad: 0.1 }, output: 'blockLossPmf' },
  },
  {
    id: 'E7',
    title: 'Small errors in numbers',
    text: 'Table 2 has 2.280 × 10⁻² instead of 2.279 × 10⁻². Table 3 has 7.954 × 10⁻³ instead of 7.9533 × 10⁻³. Sec. 5 has 6.11 × 10⁻³ instead of 6.1215 × 10⁻³. Sec. 4 has 6.0347 × 10⁻⁵ instead of 6.03426 × 10⁻⁵. At load 1 the curves of Table 3 cross at q = 0.188, so sending packet by packet is not better at q = 0.2, although Sec. 3 says that it is.',
    cause:
      'The number in Sec. 5 is a sum of table entries whose later digits were cut off. We cannot explain the number in Sec. 4; the scanned copy may be damaged there.',
    shownBy: { figure: 'table-3', plot: 1 },
  },
  {
    id: 'E8',
    title: 'Eq. 7',
    text: 'It gives $\\mu/(\\lambda+\\mu)$ for $j \\ge 2$ as well as for $j = 0$. For $j \\ge 2$ the correct value is 0.',
    cause: 'This is probably a mistake by the authors.',
  },
  {
    id: 'E9',
    title: 'The distribution during on periods',
    text: 'The factor in $\\Pi(i \\mid ON)$ should be $(\\alpha+\\beta)/\\beta$, not $(\\alpha+\\beta)/\\alpha$.',
    cause: 'The scanned copy may be damaged here.',
  },
  {
    id: 'E10',
    title: 'Proposition 1',
    text: 'The constants $c_1$ and $c_2$ must be divided by $\\mu^2$. This makes no difference at μ = 1.',
    cause: 'This is probably a mistake by the authors.',
  },
  {
    id: 'E11',
    title: 'Notation',
    text: 'The values of $N(t)$ start at 0. Eq. 23 holds for $i \\ge 1$, and Eq. 24 for $M \\ge 2$. In Eq. 31, $i - 1$ means $\\max(i - 1, 0)$, the second line is for $j \\ge 1$, and at $i = 0$ the term with $k = 0$ is the unknown itself.',
    cause: 'The scanned copy may be damaged in some of these places.',
  },
]
