import { definePaper, type Erratum, type Notes, type Tour } from '../paper'
import { claims } from './claims'
import { figures, type PageFigure } from './figures'

const model = 'correlated-arrivals'

const errata: Erratum<PageFigure>[] = [
  {
    id: 'E1',
    title: 'The text on Fig. 10',
    text: 'The paper says that the correlation of successive times between departures hardly depends on the arrivals, and that it becomes weaker as the variation grows. At γ = 0.9 it is 0.1365, 0.2283 and 0.2875 for c = 0.2, 0.5 and 0.8. The text is roughly right only for γ up to 0.6, where every value is under 0.15.',
    cause:
      'We do not know. Our copy of the paper lacks the image, and no formula is printed, so we cannot tell what was plotted.',
    shownBy: { figure: 'fig-10' },
    disputed: {
      label: 'Correlation at c = 0.8 (the text implies at most the value at c = 0.2)',
      model,
      set: { 'source.variation': 0.8 },
      output: 'interdepartureCorrelation',
      paper: 0.1365,
      packets: 1e6,
    },
  },
  {
    id: 'E2',
    title: 'Conditions that are not stated',
    text: 'Eqs. 12 to 18 assume that the queue can reach $N - 1$ cells. If at most one cell arrives in a slot, a slot never ends with more than 1 cell present. Eqs. 18 and 41 to 49 need N ≥ 2: at N = 1, Eq. 48 gives the probability 0.270 for a loss period of 2 slots, but the right value is 0.2221. Eq. 92 holds only from lag 1.',
    cause: 'The authors do not state these conditions. None of their figures is affected.',
    shownBy: { model, set: { capacity: 1 }, output: 'lossPeriodPmf' },
    disputed: {
      label: 'Probability of a loss period of two slots at N = 1',
      model,
      set: { capacity: 1 },
      output: 'lossPeriodPmf',
      at: 2,
      paper: 0.27,
      packets: 1e6,
    },
  },
  {
    id: 'E3',
    title: 'Eq. 56',
    text: 'Its first formula is given for $k \\le N - 1$, but it holds only for $k \\le N - 2$, as in Eqs. 57 and 66. The second formula is right.',
    cause: 'This is probably a small mistake by the authors.',
  },
  {
    id: 'E4',
    title: 'Eq. 83',
    text: 'The middle term $\\Pr\\{S \\ge m-1\\}$ should be $\\Pr\\{S \\ge m+1\\}$. Eqs. 84 and 85 are right.',
    cause: 'This is probably a small mistake by the authors.',
  },
  {
    id: 'E5',
    title: 'Eq. 86',
    text: 'The numerator should have $V_1 = n+1$ in place of $V_1 \\ge n+1$. The result is right.',
    cause: 'This may be an error in the scanned copy.',
  },
  {
    id: 'E6',
    title: 'Misprints',
    text: 'Eq. 47 holds for $n \\ge 3$, not $N \\ge 3$. The exponent in Eq. 73 should be $n_m - 2$, and the superscript in Eq. 74 should be $(m - 1)$. Eq. 36 lacks a factor $e$, and Eq. 6 is missing from our copy.',
    cause: 'This may be an error in the scanned copy.',
  },
]

const notes: Notes = {
  model: [
    'Time is divided into slots. A cell is a packet of fixed size, and at most one cell leaves in each slot. The source has two states. On average it sends $(1+c)\\rho$ cells per slot in its busy state and $(1-c)\\rho$ in its quiet state. It spends half of the time in each, so the load is $\\rho$. The correlation $\\gamma$ decides only how long a state lasts: $2/(1-\\gamma)$ slots on average.',
    'This duration has a large effect on the loss. If the source sends more than one cell per slot in its busy state, the queue tends to grow for as long as that state lasts. If the states are short, the queue shrinks again before it is full. A busy state that lasts long enough fills any buffer.',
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
        'Cells that do not fit are lost',
        'The served cell leaves',
      ],
      caption: 'The order of events in a slot (the paper’s Fig. 1).',
    },
  ],
  conventions: [
    'The capacity $N$ includes the cell in service, which still holds its place when the batch arrives. No cell is served in the slot in which it arrives.',
    'A loss slot is a slot that loses at least one cell, and a loss period is a run of such slots. The probability of a loss after a loss also counts slots, not cells.',
    'The batch depends on the state in which the slot began. A coefficient of variation is the standard deviation divided by the mean; it is not squared.',
  ],
  equations: [
    {
      number: '12',
      tex: 'x_{k-1} = x_k R_k, \\qquad R_1 = A_0 (I - A_0)^{-1}',
      says: 'The vector x holds the probabilities of k cells, one for each state of the source. A small matrix R turns them into the probabilities of k − 1 cells. Each later R follows from the earlier ones (Eq. 14). A₀ holds the probabilities of the state changes with no arrival.',
    },
    {
      number: '21',
      tex: "P_{\\text{loss}} = \\frac{\\rho - \\rho'}{\\rho}",
      says: 'The load ρ arrives and the load ρ′ is served, so the difference is lost. On a computer, rounding errors hide a difference below about 10⁻¹⁵, so we add up the lost cells instead.',
    },
    {
      number: '35',
      tex: 'C_{\\text{loss}} = \\frac{u_{N-1} B_2 e + u_N B_1 e}{(u_{N-1} + u_N)\\,e}',
      says: 'After a loss slot, one place is free or none is. The next slot loses a cell if at least two cells arrive in the first case, or at least one in the second. Here u holds the probabilities of these cases, Bₘ holds those of at least m arrivals, and e is a column of ones.',
    },
  ],
  method:
    'The queue can shrink by only one cell per slot, so the queue lengths can be eliminated from the equations one at a time. Each elimination gives one matrix R. The probability of leaving a state is always found by adding, never by subtracting from 1, and each queue length has its own scale factor. So the logarithm of the loss and the lengths of loss periods stay accurate even where the loss is below 10⁻³⁰⁰.',
  citation:
    'T. Takine, T. Suda and T. Hasegawa, “Cell Loss Dynamics and Output Process in a Finite-Buffer Discrete-Time Queue with Correlated Arrivals”, Technical Report 92-72, Information and Computer Science, University of California, Irvine, 1992.',
}

const tour: Tour<PageFigure> = {
  title: 'The same load, in bursts',
  steps: [
    {
      model,
      animate: true,
      prompt: 'The source switches between a busy state and a quiet state. When does the buffer overflow?',
      answer:
        'It overflows almost only in the busy state, which has 99.9% of the lost cells. The buffer needs time to fill, so losses are much rarer in the first slot of that state than later.',
    },
    {
      figure: 'fig-2',
      prompt:
        'Keep the load at 0.75 and the capacity at 80, and only make the states last longer. By what factor can the loss grow?',
      answer: 'For c = 0.5 it goes from 7 × 10⁻¹⁷ to 0.95%, which is a factor of about 10¹⁴.',
    },
    {
      figure: 'fig-6',
      prompt: 'Can a larger buffer remove this extra loss?',
      answer:
        'Yes, but it needs many more places. From a capacity of 10 upwards, each place divides the loss by a nearly constant factor. The same reduction takes about 3 times as many places at γ = 0.9 as at γ = 0.',
    },
    {
      figure: 'fig-10',
      prompt: 'Does the queue remove the correlation before the cells go on to the next link?',
      answer:
        'No. Strongly correlated arrivals make the times between departures more correlated too. For c = 0.8 their correlation rises from 0.11 to 0.39.',
    },
    {
      figure: 'fig-5',
      prompt:
        'More loss can mean more loss periods, or longer ones. First, how does the time between them change?',
      answer: 'For c = 0.5 it falls from 3 × 10¹⁶ slots to 286 slots.',
    },
    {
      figure: 'fig-4',
      prompt: 'How much longer do the loss periods become while the loss grows by a factor of about 10¹⁴?',
      answer:
        'For c = 0.5 their mean grows from 1.22 slots to 1.45. Correlation makes loss periods much more frequent, but only a little longer.',
    },
  ],
}

export const paper = definePaper({
  figures,
  choices:
    'Our copy of the paper lacks the images. Its text states the load, the capacity and the three variations. We chose the ranges, the logarithmic axes and the three correlations in Fig. 6.',
  sketches: [{ number: 'Fig. 1', title: 'The order of events in a slot', model }],
  printed: [],
  claims,
  errata,
  notes,
  tour,
})
