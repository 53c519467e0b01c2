import type { Notes } from '../paper'
import * as examples from './examples'

export const notes: Notes = {
  model: [
    'Several streams share one server and $K$ places. Each source switches between two states, and has a sending rate for each. If the two rates are equal, the source is smooth: it is a Poisson process, or a Bernoulli process in slotted time. Streams in one buffer can have different losses. A bursty stream sends its packets close together, so they are more likely to find the buffer full.',
    'To see whether sharing harms a stream, the paper compares its loss with its self-loss. That is the loss that it would have if all sources were copies of its own. A threshold $\\theta$ can protect some streams, by refusing the packets of the others before the buffer is full.',
  ],
  diagrams: [
    {
      kind: 'states',
      nodes: [
        { label: 'rate λ₁', column: 0, row: 0 },
        { label: 'rate λ₂', column: 2, row: 0, marked: true },
      ],
      edges: [
        [0, 1, 'α'],
        [1, 0, 'β'],
      ],
      caption:
        'One source (the paper’s Figs. 1 and 3). In slotted time all four rates are probabilities per slot.',
    },
    {
      kind: 'steps',
      span: 'one slot',
      steps: [
        'Each source may send',
        'Packets enter in random order',
        'One packet may leave',
        'The sources may switch',
      ],
      caption: 'The order of events in slotted time (the paper’s Fig. 2).',
    },
  ],
  conventions: [
    'The capacity includes the packet in service. The paper’s streams A and B are streams 1 and 2.',
    'Priority decides which packets are admitted. It does not change the order of service, and an admitted packet is never removed.',
    'Self-loss is computed at the same load only if all sources have the same mean rate, as they do in the paper.',
  ],
  equations: [
    {
      number: '7',
      tex: 'm_A = \\frac{\\lambda_1\\beta + \\lambda_2\\alpha}{\\alpha + \\beta}',
      says: 'The mean rate of a source.',
      example: examples.meanRate,
    },
    {
      number: '10',
      tex: 'P_A(q) = \\frac{\\lambda_1\\,\\pi(1,q) + \\lambda_2\\,\\pi(2,q)}{m_A}',
      says: 'The probability that a packet of this source finds q packets. Here π(i, q) is the fraction of the time with the source in state i and q packets present. Each state is weighted by its sending rate.',
      example: examples.foundFull,
    },
    {
      number: '5',
      tex: 'P_{\\text{loss}}(O) = P(K)',
      says: 'In continuous time and with no threshold, a packet is lost exactly when it finds K packets. The same then holds for each stream, with its own distribution. A threshold, or packets that arrive in the same slot, cause further losses.',
      example: examples.overallLoss,
    },
  ],
  method:
    'For identical sources we count only how many are in state 2. The Markov chain of these counts and the number of packets is solved one level at a time, by the R-matrix recursion that also solves the model of correlated arrivals. It never subtracts, so even a loss of 10⁻⁹⁸ is correct to 12 digits.',
  firstMethod: 'recursion',
  citation:
    'J. J. Bae, T. Suda and R. Simha, “Analysis of Individual Packet Loss in a Finite Buffer Queue with Heterogeneous Markov Modulated Arrival Processes: A Study of Traffic Burstiness and Priority Packet Discarding”, IEEE INFOCOM 1992, doi:10.1109/INFCOM.1992.263556. The numbers of equations and figures are those of our copy, which is probably an earlier version.',
}
