import { definePaper, type Notes, type PrintedCase, type Tour } from '../paper'
import { errata } from './errata'
import { figures, type PageFigure } from './figures'
import printed from './printed.json'

const levels = ['i−1', 'i', 'i+1']

const notes: Notes = {
  model: [
    'A flow sends blocks of $n$ packets into a buffer of $M$ places. With $r$ parity packets in a block, the receiver can rebuild any $r$ that go missing, but no more. So what matters is not the loss rate but $P(j,n)$, the chance that a block loses exactly $j$.',
    'Designers often take that law to be binomial. But a packet is lost because the buffer is full, and it is likely to be full for the next one too, so losses pile into few blocks, just where parity cannot cope. And parity is extra load, which causes losses of its own.',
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
        'The chain of a bursty flow (the paper’s Fig. 1): with i packets present, it sends only while on, and switches at every level.',
    },
  ],
  conventions: [
    'The capacity includes the packet in service. The unit of time is a mean service time, or a slot.',
    'The block size includes the parity. The load is that of the data; the flow is sent at $n/(n-r)$ times that.',
    'A block starts at a typical packet of the flow. “Independent” means binomial with the exact loss rate of the flow as sent.',
  ],
  equations: [
    {
      number: '1',
      tex: '\\Pi(i) = \\rho^i \\Big/ \\sum_{l=0}^{M} \\rho^l',
      says: 'What the block’s first packet finds, for Poisson arrivals.',
    },
    {
      number: '6',
      tex: 'P_i^a(j,n) = \\sum_{k=0}^{i+1} Q_{i+1}(k)\\, P^a_{i+1-k}(j, n-1)',
      says: 'A packet that finds i < M gets in; k leave before the next one, which faces a block shorter by one.',
    },
    {
      number: '9',
      tex: 'P_{\\text{ind}}(j,n) = \\binom{n}{j} p^j (1-p)^{n-j}',
      says: 'What independent losses at the same rate would give.',
    },
  ],
  method:
    'We carry the joint law of the losses so far and of what the next packet finds through the n packets of a block. Each step only adds and multiplies, and a failure probability is summed from its own terms, never taken as 1 − P(0, n). The closed form of the paper’s Appendix A is not used, as it cancels badly.',
  citation:
    'I. Cidon, A. Khamisy and M. Sidi, “Analysis of Packet Loss Processes in High-Speed Networks”, Department of Electrical Engineering, Technion, Haifa. Numbers follow this undated manuscript.',
}

const tour: Tour<PageFigure> = {
  title: 'Can parity beat a queue?',
  steps: [
    {
      model: 'block-continuous',
      animate: true,
      prompt: 'Each block of 10 has 2 parity packets. When a block is hit, is it usually by one loss?',
      answer: 'Often by several: the buffer that was full for one packet is still full for the next.',
    },
    {
      figure: 'block-losses',
      prompt:
        'This queue loses 0.23% of packets. With independent losses, a block would lose 5 of 10 about twice in a hundred billion. And here?',
      answer: 'About once in two thousand blocks.',
    },
    {
      figure: 'table-2',
      prompt: 'Does it help if the flow is only a small part of the traffic?',
      answer:
        'Yes: other packets fall between its own, so its losses are less alike. But they are still far from independent.',
    },
    {
      figure: 'parity',
      prompt: 'For such a flow, is more parity always better?',
      answer: 'No. It helps up to a point, and then the load that it adds costs more than it repairs.',
    },
    {
      figure: 'table-4',
      prompt:
        'Now time is slotted, and the flow has the link to itself at load 0.8. How much does one parity packet per block gain?',
      answer:
        'Nothing: at every one of these block sizes, more is lost after repair than if no parity had been sent.',
    },
  ],
}

export const paper = definePaper({
  figures,
  choices:
    'The images are lost from the copy that we have, so the axes and ranges of Fig. 2 are our choice, as are the charts of the tables.',
  sketches: [],
  printed: printed as PrintedCase[],
  claims: [],
  errata,
  notes,
  tour,
})
