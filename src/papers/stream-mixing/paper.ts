import { definePaper, type Notes, type PrintedCase, type Tour } from '../paper'
import { claims } from './claims'
import { errata } from './errata'
import { figures, type PageFigure } from './figures'
import { continuous, discrete } from './plots'
import printed from './printed.json'

const notes: Notes = {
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
    },
    {
      number: '10',
      tex: 'P_A(q) = \\frac{\\lambda_1\\,\\pi(1,q) + \\lambda_2\\,\\pi(2,q)}{m_A}',
      says: 'The probability that a packet of this source finds q packets. Here π(i, q) is the fraction of the time with the source in state i and q packets present. Each state is weighted by its sending rate.',
    },
    {
      number: '5',
      tex: 'P_{\\text{loss}}(O) = P(K)',
      says: 'In continuous time and with no threshold, a packet is lost exactly when it finds K packets. The same then holds for each stream, with its own distribution. A threshold, or packets that arrive in the same slot, cause further losses.',
    },
  ],
  method:
    'For identical sources we count only how many are in state 2. The Markov chain of these counts and the number of packets is solved one level at a time, by the R-matrix recursion that also solves the model of correlated arrivals. It never subtracts, so even a loss of 10⁻⁹⁸ is correct to 12 digits.',
  citation:
    'J. J. Bae, T. Suda and R. Simha, “Analysis of Individual Packet Loss in a Finite Buffer Queue with Heterogeneous Markov Modulated Arrival Processes: A Study of Traffic Burstiness and Priority Packet Discarding”, IEEE INFOCOM 1992, doi:10.1109/INFCOM.1992.263556. The numbers of equations and figures are those of our copy, which is probably an earlier version.',
}

const tour: Tour<PageFigure> = {
  title: 'Which stream does a bursty stream harm?',
  steps: [
    {
      model: continuous,
      animate: true,
      prompt:
        'Two streams have the same mean rate, but stream 2 sends in bursts. Do they lose the same fraction of their packets?',
      answer:
        'No, stream 2 loses 29% and stream 1 only 12%. The packets of stream 2 arrive close together, so they find the buffer full more often.',
    },
    {
      figure: 'fig-6',
      prompt:
        'Together with a copy of itself, the smooth stream loses 1 packet in 11 billion. What does it lose together with the bursty stream?',
      answer:
        'It loses up to 1 packet in 2,200, which is 5 million times as much. The bursty stream loses less than it would with a copy of itself.',
    },
    {
      figure: 'priority',
      prompt: 'Can the router protect the smooth stream without giving it a queue of its own?',
      answer: 'Yes, reserving the last 4 places for it divides its loss by 1.2 million.',
    },
    {
      figure: 'c3',
      prompt:
        'In Fig. 6 the bursty stream lost less than its self-loss. Is that still true if its bursts are very long?',
      answer: 'No: above an idle period of about 2,600, both streams lose more than their self-loss.',
    },
    {
      figure: 'c1',
      prompt:
        'Finally, overload the link. Does the smooth stream now lose less with the bursty stream, or with a copy of itself?',
      answer:
        'It loses less with the bursty stream: 13% instead of 22%. The buffer drains while the bursty stream is silent.',
    },
  ],
}

export const paper = definePaper({
  figures,
  choices:
    'The images are missing from our copy of the paper. The parameters are the paper’s. We chose the logarithmic axes, the ranges, and the idle time as the x axis of Figs. 8 and 11.',
  sketches: [{ number: 'Fig. 2', title: 'The order of events in a slot', model: discrete }],
  printed: printed as PrintedCase[],
  claims,
  errata,
  notes,
  tour,
})
