import { definePaper, type Erratum, type Notes, type PrintedCase, type Tour } from '../paper'
import { claims } from './claims'
import { figures, type PageFigure } from './figures'
import printed from './printed.json'

const continuous = 'streams-continuous'
const discrete = 'streams-discrete'

const errata: Erratum<PageFigure>[] = [
  {
    id: 'E1',
    title: 'The rules of Sec. 5.3 are not laws',
    text: 'The smooth stream is said always to pay, and the bursty one always to gain. That holds along every curve of the paper, which has a light load, moderate bursts and ten places. Counterexamples C1 to C6 among the figures each break one of the rules.',
    cause: 'The authors’ “always” is too strong.',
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
    text: 'They lose a packet only at a full buffer or from the threshold on, yet two eligible packets can compete for the last place. At the right end of Fig. 9, Eq. 32 gives stream 1 a loss of 1.565 × 10⁻⁶, where it is 4.378 × 10⁻⁶. For θ < K the equations are right.',
    cause: 'An omission of the authors; their Appendix C has the right rule.',
    shownBy: { figure: 'fig-9' },
  },
  {
    id: 'E3',
    title: 'The order of events in a slot matters',
    text: 'Sec. 3.1 fixes it without loss of generality. If a packet could not leave in its slot of arrival, the overall loss at the right end of Fig. 9 would be 3.053 × 10⁻⁵ instead of 1.551 × 10⁻⁵.',
    cause: 'It looks like the authors’ slip; their results hold for the order that they chose.',
    shownBy: { model: discrete, output: 'lossProbability', vary: 'rateGap' },
  },
  {
    id: 'E4',
    title: 'The admission example points the wrong way',
    text: 'Sec. 5.3 warns of a stream that loses far more than the overall figure, but cites the stream that loses 8.42 times less. With two equal mean rates, no stream can lose more than twice the overall figure.',
    cause: 'It looks like the authors’ slip; the ratio itself is right.',
    shownBy: { figure: 'fig-6' },
  },
  {
    id: 'E5',
    title: 'Unreadable equations',
    text: 'Eq. 24 breaks off, and Eqs. 16, 25 and 46 are garbled. Where they can be read, the loss formulas agree with our models.',
    cause: 'Damage in the scanned copy.',
  },
]

const notes: Notes = {
  model: [
    'Several streams share one server and $K$ places. Each source flips between two states and sends at a different rate in each; if the rates are equal it is a smooth Poisson stream. One buffer does not mean one loss rate: a bursty stream sends most of its packets just when it has filled the buffer itself.',
    'To say who pays, the paper compares a stream’s loss in the mix with its self-loss: what it would lose if all sources were copies of itself. A threshold $\\theta$ can protect some streams by turning the others away early.',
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
      caption: 'One source (the paper’s Figs. 1 and 3). In slotted time all four are probabilities per slot.',
    },
    {
      kind: 'steps',
      span: 'one slot',
      steps: [
        'Each source may send',
        'Those that fit get in, at random',
        'One packet may leave',
        'The sources switch',
      ],
      caption: 'The order of events in slotted time (the paper’s Fig. 2).',
    },
  ],
  conventions: [
    'The capacity includes the packet in service. The paper’s streams A and B are streams 1 and 2.',
    'Priority decides who gets in, never who is served first, and no packet is pushed out.',
    'Self-loss keeps the load only if all sources have one mean rate, as they do in the paper.',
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
      says: 'What its packets find: π is the share of time with the source in each state and q packets present, weighted by how hard it sends there.',
    },
    {
      number: '5',
      tex: 'P_{\\text{loss}}(O) = P(K)',
      says: 'Packets that find K are lost; the same holds for each stream with its own law.',
    },
  ],
  method:
    'Identical sources are lumped by how many are in state 2, and the chain on (packets, source states) is solved level by level with the recursion that also serves correlated arrivals. It never subtracts, so a loss of 10⁻⁹⁸ has all its digits, where a general linear solver has none left by 10⁻²⁰.',
  citation:
    'J. J. Bae, T. Suda and R. Simha, “Analysis of Individual Packet Loss in a Finite Buffer Queue with Heterogeneous Markov Modulated Arrival Processes: A Study of Traffic Burstiness and Priority Packet Discarding”, IEEE INFOCOM 1992, doi:10.1109/INFCOM.1992.263556. Numbers follow the copy that we have, which is probably an earlier version.',
}

const tour: Tour<PageFigure> = {
  title: 'Who pays for a bursty neighbour?',
  steps: [
    {
      model: continuous,
      animate: true,
      prompt: 'Two streams have the same mean rate; stream 2 sends in bursts. Do they lose equally?',
      answer:
        'No. Stream 2 loses more, because most of its packets come while its own burst has filled the buffer.',
    },
    {
      figure: 'fig-6',
      prompt:
        'Beside a copy of itself, the smooth stream loses one packet in ten billion. What does it lose beside the bursty one?',
      answer:
        'Up to one in 2,200, five million times as much, while the bursty stream does better than among its own kind.',
    },
    {
      figure: 'priority',
      prompt: 'Can the router protect the smooth stream without giving it a queue of its own?',
      answer: 'Yes. Keeping four places back for it cuts its loss about a millionfold.',
    },
    {
      figure: 'c3',
      prompt:
        'So far the bursty stream has always gained from the mix. Does it still, if its bursts get very long?',
      answer: 'No: from an idle period of about 2,600 both streams pay.',
    },
    {
      figure: 'c1',
      prompt: 'Finally, overload the link. Which neighbour would the smooth stream choose now?',
      answer:
        'The bursty one. Its silences let the buffer drain, and the smooth stream loses 13% instead of 22%.',
    },
  ],
}

export const paper = definePaper({
  figures,
  choices:
    'The images are lost from the copy that we have. The parameters are the paper’s; the logarithmic axes, the ranges, and the idle time as the abscissa of Figs. 8 and 11 are our choice.',
  sketches: [{ number: 'Fig. 2', title: 'The order of events in a slot', model: discrete }],
  printed: printed as PrintedCase[],
  claims,
  errata,
  notes,
  tour,
})
