import type { Notes } from '../paper'
import * as examples from './examples'

const levels = ['i−1', 'i', 'i+1']

export const notes: Notes = {
  model: [
    'A flow sends blocks of $n$ packets into a system with room for $M$ packets. With $r$ parity packets in a block, the receiver can rebuild up to $r$ lost packets, but no more. So the loss probability alone is not enough: we need $P(j,n)$, the probability that a block loses exactly $j$ packets.',
    'Designers often assume that this distribution is binomial. But a packet is lost because the buffer is full, and then the next packet is more likely than usual to find it full too. So the losses fall in fewer blocks, and these often have more losses than parity can repair. Parity packets also add load, which causes more losses.',
  ],
  diagrams: [
    {
      kind: 'states',
      nodes: ['on', 'off'].flatMap((state, row) =>
        levels.map((level, column) => ({
          label: `${level}, ${state}`,
          column: 2 * column,
          row,
          marked: row === 0,
        })),
      ),
      edges: [
        [0, 1, 'λ'],
        [1, 2, 'λ'],
        [1, 0, 'μ'],
        [2, 1, 'μ'],
        [4, 3, 'μ'],
        [5, 4, 'μ'],
        [1, 4, 'α'],
        [4, 1, 'β'],
      ],
      caption:
        'The Markov chain of an on/off flow (the paper’s Fig. 1), with i packets in the system. The flow sends only while it is on, and can switch on or off at any i.',
    },
  ],
  conventions: [
    'The capacity includes the packet in service. The unit of time is a mean service time, or a slot.',
    'The block size includes the parity packets. The load counts only the data packets, so the load that is sent is $n/(n-r)$ times as large.',
    'A block starts at a randomly chosen packet of the flow. “Independent” means the binomial distribution with the exact loss probability of the flow, including its parity packets.',
  ],
  equations: [
    {
      number: '1',
      tex: '\\Pi(i) = \\rho^i \\Big/ \\sum_{l=0}^{M} \\rho^l',
      says: 'With Poisson arrivals, this is the probability that the first packet of a block finds i packets in the system.',
      example: examples.fullBuffer,
    },
    {
      number: '6',
      tex: 'P_i^a(j,n) = \\sum_{k=0}^{i+1} Q_{i+1}(k)\\, P^a_{i+1-k}(j, n-1)',
      says: 'A packet that finds i < M packets is accepted. Then k packets leave before the next one arrives, and the j losses must be among the remaining n − 1 packets.',
      example: examples.inTheQueue,
    },
    {
      number: '9',
      tex: 'P_{\\text{ind}}(j,n) = \\binom{n}{j} p^j (1-p)^{n-j}',
      says: 'Independent losses with the same loss probability p would give this binomial distribution.',
      example: examples.ifIndependent,
    },
  ],
  method:
    'In continuous time we go through the n packets of a block, and keep the joint distribution of the losses so far and of the number of packets in the system. In slotted time we use the paper’s recursion from slot to slot. No step subtracts, and a failure probability is a sum of its own terms, never 1 − P(0, n), so very small values keep their digits. We do not use the paper’s Appendix A, because rounding errors grow quickly in it.',
  firstMethod: 'recursion',
  citation:
    'I. Cidon, A. Khamisy and M. Sidi, “Analysis of Packet Loss Processes in High-Speed Networks”, Department of Electrical Engineering, Technion, Haifa. The numbers of equations, tables and figures are those of this undated manuscript.',
}
