import { definePaper, type Erratum, type Notes, type Tour } from '../paper'
import { claims } from './claims'
import { figures, type PageFigure } from './figures'

const model = 'correlated-arrivals'

const errata: Erratum<PageFigure>[] = [
  {
    id: 'E1',
    title: 'The text on Fig. 10',
    text: 'The correlation of successive interdeparture times is said to be insensitive, and to weaken as the variation grows. At γ = 0.9 it is 0.1365, 0.2283 and 0.2875 for c = 0.2, 0.5 and 0.8. The text fits only γ below about 0.6, where every value is under 0.15.',
    cause: 'Unexplained. The image is lost and no formula is printed, so we cannot tell what was plotted.',
    shownBy: { figure: 'fig-10' },
    disputed: {
      label: 'Correlation at c = 0.8, which by the text is at most that at c = 0.2',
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
    text: 'Eqs. 12-18 need level N − 1 to be reachable, which it is not with at most one cell in a slot. Eqs. 18 and 41-49 need N ≥ 2: at N = 1, Eq. 48 gives 0.270 for a loss period of two slots, where the value is 0.2221. Eq. 92 holds from lag 1.',
    cause: 'An omission of the authors that affects none of their figures.',
    shownBy: { model, set: { capacity: 1 }, output: 'lossPeriodPmf' },
    disputed: {
      label: 'A loss period of two slots at N = 1',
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
    text: 'Its first formula is given for k ≤ N − 1 and holds for k ≤ N − 2, as in Eqs. 57 and 66. The second formula is right.',
    cause: 'Probably the authors’ slip.',
  },
  {
    id: 'E4',
    title: 'Eq. 83',
    text: 'The middle term $\\Pr\\{S \\ge m-1\\}$ should be $\\Pr\\{S \\ge m+1\\}$. Eqs. 84 and 85 are right.',
    cause: 'Probably the authors’ slip.',
  },
  {
    id: 'E5',
    title: 'Eq. 86',
    text: 'The numerator should have $V_1 = n+1$ for $V_1 \\ge n+1$. The result is right.',
    cause: 'This may be damage in the scanned copy.',
  },
  {
    id: 'E6',
    title: 'Typography',
    text: 'Eq. 47 holds for n ≥ 3, not N ≥ 3. The exponent in Eq. 73 is $n_m - 2$, and the superscript in Eq. 74 is (m − 1). Eq. 36 lacks a factor e, and Eq. 6 is missing from our copy.',
    cause: 'This may be damage in the scanned copy.',
  },
]

const notes: Notes = {
  model: [
    'Time runs in slots, and one cell leaves per slot. The source has two moods: it sends $(1+c)\\rho$ cells per slot on average in one and $(1-c)\\rho$ in the other. The load is $\\rho$ either way; the correlation $\\gamma$ says only how long a mood lasts, $2/(1-\\gamma)$ slots on average.',
    'That is what matters to a buffer. If the busy mood sends more than one cell per slot, the queue climbs for as long as the mood lasts. Short moods cancel out; a long one fills any buffer.',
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
      caption: 'The source’s two states with their mean batches, and the chance per slot of changing state.',
    },
    {
      kind: 'steps',
      span: 'one slot',
      steps: [
        'Service starts, the source moves',
        'A batch arrives',
        'What does not fit is lost',
        'The served cell leaves',
      ],
      caption: 'The order of events in a slot (the paper’s Fig. 1).',
    },
  ],
  conventions: [
    'The capacity $N$ includes the cell in service, which still holds its place when the batch arrives. No cell is served in its slot of arrival.',
    'Loss periods count slots that lose at least one cell, and loss after a loss is per slot, not per cell.',
    'The batch depends on the state in which the slot began. A coefficient of variation is not squared.',
  ],
  equations: [
    {
      number: '12-14',
      tex: 'x_{k-1} = x_k R_k, \\qquad R_1 = A_0 (I - A_0)^{-1}',
      says: 'The probabilities of k cells, one for each state of the source, give those of k − 1 through a small matrix. Each R follows from the ones before; A₀ holds the moves that bring no cell.',
    },
    {
      number: '21',
      tex: "P_{\\text{loss}} = \\frac{\\rho - \\rho'}{\\rho}",
      says: 'What is offered and not carried is lost. In floating point this difference fails below 10⁻¹⁵, so we add up the lost cells instead.',
    },
    {
      number: '35',
      tex: 'C_{\\text{loss}} = \\frac{u_{N-1} B_2 e + u_N B_1 e}{(u_{N-1} + u_N)\\,e}',
      says: 'A loss slot leaves at most one place free, so the next one loses if it brings two cells, or one. Here u is the law just after a loss, and Bₘ holds the moves that bring at least m.',
    },
  ],
  method:
    'The queue can fall by only one cell per slot, so its levels can be eliminated one at a time, each leaving a matrix R. Every pivot is found by adding the ways out of a state, never by subtracting from 1, and each level carries its own exponent. The result keeps its digits even where the loss is below 10⁻³⁰⁰.',
  citation:
    'T. Takine, T. Suda and T. Hasegawa, “Cell Loss Dynamics and Output Process in a Finite-Buffer Discrete-Time Queue with Correlated Arrivals”, Technical Report 92-72, Information and Computer Science, University of California, Irvine, 1992.',
}

const tour: Tour<PageFigure> = {
  title: 'The same load, in bursts',
  steps: [
    {
      model,
      animate: true,
      prompt: 'The source swings between a busy and a quiet state. When does the buffer overflow?',
      answer: 'Almost only in the busy state, and only once that has lasted long enough to fill it.',
    },
    {
      figure: 'fig-2',
      prompt:
        'Keep the load at 0.75 and the buffer at 80, and only make the states last longer. By what factor can the loss grow?',
      answer: 'For c = 0.5 it goes from 7 × 10⁻¹⁷ to nearly 1%: fourteen powers of ten.',
    },
    {
      figure: 'fig-6',
      prompt: 'Can a larger buffer make up for it?',
      answer:
        'Each place still cuts the loss by a fixed factor, but at γ = 0.9 it takes about three times as many places as at γ = 0.',
    },
    {
      figure: 'fig-10',
      prompt: 'Does the queue at least smooth the bursts for the next hop?',
      answer: 'No. Strongly correlated input gives strongly correlated gaps in the output.',
    },
    {
      figure: 'fig-5',
      prompt:
        'More loss means more loss periods, or longer ones. First, how does the time between them change?',
      answer: 'It collapses, from 3 × 10¹⁶ slots to under 300 for c = 0.5.',
    },
    {
      figure: 'fig-4',
      prompt: 'And how much longer do they get, while the loss grows by fourteen powers of ten?',
      answer: 'From 1.22 slots to 1.45. Correlation makes trouble frequent, and hardly makes it longer.',
    },
  ],
}

export const paper = definePaper({
  figures,
  choices:
    'The images are lost from the copy that we have. The load, the capacity and the three variations are stated in the text; the ranges and the logarithmic axes are our choice.',
  sketches: [{ number: 'Fig. 1', title: 'The order of events in a slot', model }],
  printed: [],
  claims,
  errata,
  notes,
  tour,
})
