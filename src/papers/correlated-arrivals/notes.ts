import type { Notes } from '../paper'
import * as examples from './examples'

export const notes: Notes = {
  model: [
    'Time is divided into slots. All packets have the same size, and at most one packet leaves in each slot. The source has two states. On average it sends $(1+c)\\rho$ packets per slot in its busy state and $(1-c)\\rho$ in its quiet state. It spends half of the time in each, so the load is $\\rho$. The correlation $\\gamma$ decides only how long a state lasts: $2/(1-\\gamma)$ slots on average.',
    'This duration has a large effect on the loss. If the source sends more than one packet per slot in its busy state, the queue tends to grow for as long as that state lasts. If the states are short, the queue shrinks again before it is full. A busy state that lasts long enough fills any buffer.',
  ],
  diagrams: [
    {
      kind: 'states',
      nodes: [
        { label: '(1+c)ρ', column: 0, row: 0, marked: true },
        { label: '(1−c)ρ', column: 2, row: 0 },
      ],
      edges: [
        [0, 1, '(1−γ)/2'],
        [1, 0, '(1−γ)/2'],
      ],
      caption:
        'The two states of the source with their mean batch sizes, and the probability that the state changes in a slot.',
    },
    {
      kind: 'steps',
      span: 'one slot',
      steps: [
        'Service starts, the source may switch',
        'A batch arrives',
        'Packets that do not fit are lost',
        'The served packet leaves',
      ],
      caption: 'The order of events in a slot (the paper’s Fig. 1).',
    },
  ],
  conventions: [
    'The capacity $N$ includes the packet in service, which still holds its place when the batch arrives. No packet is served in the slot in which it arrives.',
    'A loss slot is a slot that loses at least one packet, and a loss period is a run of such slots. The probability of a loss after a loss also counts slots, not packets.',
    'The batch depends on the state in which the slot began. A coefficient of variation is the standard deviation divided by the mean; it is not squared.',
  ],
  equations: [
    {
      number: '12',
      tex: 'x_{k-1} = x_k R_k, \\qquad R_1 = A_0 (I - A_0)^{-1}',
      says: 'The vector x holds the probabilities of k packets, one for each state of the source. A small matrix R turns them into the probabilities of k − 1 packets. Each later R follows from the earlier ones (Eq. 14). A₀ holds the probabilities of the state changes with no arrival.',
      example: examples.levels,
    },
    {
      number: '21',
      tex: "P_{\\text{loss}} = \\frac{\\rho - \\rho'}{\\rho}",
      says: 'The load ρ arrives and the load ρ′ is served, so the difference is lost. On a computer, rounding errors hide a difference below about 10⁻¹⁵, so we add up the lost packets instead.',
      example: examples.lostLoad,
    },
    {
      number: '35',
      tex: 'C_{\\text{loss}} = \\frac{u_{N-1} B_2 e + u_N B_1 e}{(u_{N-1} + u_N)\\,e}',
      says: 'After a loss slot, one place is free or none is. The next slot loses a packet if at least two packets arrive in the first case, or at least one in the second. Here u holds the probabilities of these cases, Bₘ holds those of at least m arrivals, and e is a column of ones.',
      example: examples.lossAfterLoss,
    },
  ],
  method:
    'The queue can shrink by only one packet per slot, so the queue lengths can be eliminated from the equations one at a time. Each elimination gives one matrix R. The probability of leaving a state is always found by adding, never by subtracting from 1, and each queue length has its own scale factor. So the logarithm of the loss and the lengths of loss periods stay accurate even where the loss is below 10⁻³⁰⁰.',
  firstMethod: 'recursion',
  citation:
    'T. Takine, T. Suda and T. Hasegawa, “Cell Loss Dynamics and Output Process in a Finite-Buffer Discrete-Time Queue with Correlated Arrivals”, Technical Report 92-72, Information and Computer Science, University of California, Irvine, 1992.',
}
