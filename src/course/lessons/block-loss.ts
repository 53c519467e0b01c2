import type { PageFigure } from '../../papers/block-loss/figures'
import type { CourseLesson } from '../course-lesson'

const model = 'block-continuous'

/** Links hold the number and the view of the first five steps, so new steps go after them. */
export const lesson: CourseLesson<PageFigure> = {
  steps: [
    {
      model,
      animate: true,
      prompt:
        'A flow sends blocks of 10 packets through a buffer with 4 places, and the 20% that find it full are lost. If losses were independent, 11% of the blocks would lose nothing. Watch: what fraction of the blocks loses nothing here?',
      question: {
        kind: 'choice',
        asks: { output: 'blockLossPmf', at: 0 },
        options: [
          { label: 'Clearly less than that', below: 0.07 },
          { label: 'About the same', below: 0.16 },
          { label: 'Clearly more than that' },
        ],
        given: [],
      },
      answer:
        'Here 31% lose nothing. A buffer that is full for one packet is often still full for the next, so a block that has a loss usually has several. Each block includes 2 parity packets: extra packets with which the receiver can repair up to 2 losses.',
    },
    {
      figure: 'block-losses',
      prompt:
        'Now the buffer has 20 places, and no parity is sent, so there is less traffic. It loses 0.23% of all packets, but 44% of those that follow a loss. With independent losses, a block would lose exactly 5 of its 10 packets with probability 1.7 × 10⁻¹¹. Estimate that probability in this queue.',
      question: { kind: 'number', asks: { output: 'blockLossPmf', at: 5 }, factor: 10, given: [] },
      answer:
        'It is 5.4 × 10⁻⁴, or about 1 block in 1,900. Only the first loss of a block is rare, and each further one is quite likely.',
    },
    {
      figure: 'table-2',
      prompt:
        'Now the flow shares this buffer with other traffic. The load (arrival rate divided by service rate) stays 0.8 in total, but the flow’s own part ρₛ falls from 0.7 to 0.1. What happens to the probability that its block loses exactly 5 packets?',
      question: {
        kind: 'choice',
        asks: {
          output: 'blockLossPmf',
          at: 5,
          set: { flowLoad: 0.1 },
          dividedBy: { output: 'blockLossPmf', at: 5, set: { flowLoad: 0.7 } },
        },
        options: [
          { label: 'It falls to about its value for independent losses.', below: 1e-6 },
          { label: 'It falls, but stays far above that value.', below: 0.8 },
          { label: 'It stays about the same.', below: 1.25 },
          { label: 'It rises.' },
        ],
        given: [],
      },
      answer:
        'It becomes 12 times smaller. Other packets arrive between those of the flow, so one loss is less often followed by another. But the losses are still far from independent.',
    },
    {
      figure: 'parity',
      prompt:
        'Now the flow’s data has load 0.2, other traffic has 0.6, and a block has 20 packets. Each parity packet among them can repair one loss (“decoding”), but the same data then needs more blocks. Move the parity to where the least is lost after decoding.',
      question: {
        kind: 'goal',
        asks: { output: 'decodedLossProbability' },
        search: { vary: 'parity', goal: 'lowest' },
        given: [],
      },
      answer:
        'The loss is smallest with 8 parity packets. After that, the added load causes more losses than the added parity repairs.',
    },
    {
      figure: 'table-4',
      prompt:
        'Now the link sends one packet in each time slot, and the flow is the only traffic, with data at load 0.8. Compared with no parity, what does 1 parity packet in each block of 20 do to the loss after decoding?',
      question: {
        kind: 'choice',
        asks: {
          output: 'decodedLossProbability',
          dividedBy: { output: 'decodedLossProbability', set: { parity: 0 } },
        },
        options: [
          { label: 'It makes the loss more than 10 times smaller.', below: 0.1 },
          { label: 'It lowers the loss, but by less than that.', below: 0.9 },
          { label: 'It makes almost no difference.', below: 1.1 },
          { label: 'It raises the loss.' },
        ],
        given: ['capacity'],
      },
      answer:
        'The loss becomes 3.9 times as high. The parity raises the load to 0.84, and most lost packets are in blocks that have too many losses to repair. At each of these block sizes, more is lost after decoding than if no parity had been sent.',
    },
  ],
  practice: [
    {
      model,
      set: { blockSize: 3 },
      output: 'blockLossPmf',
      prompt:
        'A buffer with K = {capacity} places has load ρ = {load}. It loses a packet with probability (1 − ρ)ρᴷ/(1 − ρᴷ⁺¹). After a loss, it loses the next packet with probability ρ/(1 + ρ). What is the probability that a block of 3 packets loses all 3?',
      question: {
        kind: 'number',
        asks: { output: 'blockLossPmf', at: 3 },
        draw: { load: { from: 0.7, to: 0.9, step: 0.05 }, capacity: { from: 3, to: 7, step: 1 } },
        given: [],
      },
      answer:
        'The first packet is lost with probability {lossProbability}, and each of the other two with {conditionalLossProbability}. The product of the three is {answer}.',
    },
    {
      model,
      set: { blockSize: 20, parity: 2 },
      output: 'sentLoad',
      vary: 'parity',
      prompt:
        'The data of a flow has load {load}. It is sent in blocks of {blockSize} packets, of which {parity} are parity packets and the others are data. What is the load of all that the flow sends?',
      question: {
        kind: 'number',
        asks: { output: 'sentLoad' },
        draw: {
          load: { from: 0.5, to: 0.8, step: 0.1 },
          blockSize: { from: 10, to: 20, step: 2 },
          parity: { from: 3, to: 5, step: 1 },
        },
        given: [],
      },
      answer:
        'It is {load} × {blockSize}/({blockSize} − {parity}) = {answer}. Before decoding, a buffer with {capacity} places therefore loses {lossProbability} of the packets instead of {noFecLossProbability}.',
    },
    {
      model,
      set: { blockSize: 12, capacity: 10, load: 0.1, crossLoad: 0.6 },
      output: 'decodedLossProbability',
      vary: 'parity',
      prompt:
        'A flow’s data has load {load}, and other traffic has load {crossLoad}. A block has {blockSize} packets. Move the parity to where the least is lost after decoding.',
      question: {
        kind: 'goal',
        asks: { output: 'decodedLossProbability' },
        search: { vary: 'parity', goal: 'lowest' },
        draw: { blockSize: { from: 6, to: 14, step: 2 }, load: { from: 0.1, to: 0.2, step: 0.02 } },
        given: ['capacity'],
      },
      answer:
        'With {parity} parity packets the loss is {decodedLossProbability}, instead of {noFecLossProbability} with none. More parity than that adds more losses than it repairs.',
    },
  ],
  summary: [
    'The losses of a queue gather in a few blocks, so a block loses many packets far more often than independent losses predict.',
    'The losses of a flow are closer to independent if it is a small part of the traffic.',
    'Parity packets repair losses, but they also add load, so more parity is not always better.',
    'If a flow is all of the traffic and its load is high, parity can raise its loss.',
  ],
}
