import { definePaper, type Notes, type PrintedCase, type Tour } from '../paper'
import { errata } from './errata'
import { figures, type PageFigure } from './figures'
import printed from './printed.json'

const notes: Notes = {
  model: [
    'A packet is lost when it meets too much work ahead of it: it waits longer than a deadline $h$, or finds all $K$ places taken. Work drains slowly, so whatever doomed one packet is mostly still there for the next. A stretch of time in which arrivals are lost is a loss period, and the packets lost in a row are a loss run.',
    'The key idea: once the work has jumped past the deadline, the queue must work off that jump and all that arrives meanwhile. That is just a busy period, started $h$ higher up. So the deadline decides how often losses come, and hardly at all how long they last.',
  ],
  diagrams: [
    {
      kind: 'steps',
      span: 'one slot',
      steps: [
        'V packets are waiting',
        'A batch of A arrives',
        'Any with h or more ahead is lost',
        'One packet is served',
      ],
      caption: 'The order of events in the slotted models.',
    },
  ],
  conventions: [
    'Runs count packets; periods count time or slots. All results are long-run averages.',
    'In continuous time a packet is late if it waits more than $h$; in slotted time, if $h$ or more packets are ahead of it.',
    'The packet that opens a continuous loss period is not itself lost, so a loss period may lose nothing.',
    'A capacity includes the packet in service.',
  ],
  equations: [
    {
      tex: '\\alpha = \\rho\\, e^{-\\mu(1-\\rho)h}',
      says: 'The loss probability of M/M/1 falls exponentially with the deadline.',
    },
    {
      number: '2',
      tex: 'E[C_C] = \\frac{1+\\rho}{1-\\rho}',
      says: 'Its mean loss run does not depend on the deadline at all.',
    },
    {
      number: '7',
      tex: '\\alpha = \\frac{E[L]}{E[L] + E[N]}',
      says: 'With Poisson arrivals the loss probability is also the share of time spent in loss periods L rather than noloss periods N.',
    },
    {
      number: '10',
      tex: 'P[C_B = n] = \\frac{1}{n}\\binom{2n-2}{n-1}\\frac{\\rho^{\\,n-1}}{(1+\\rho)^{2n-1}}',
      says: 'The packets in a busy period. A loss run is the same without its first packet, and h does not appear.',
    },
    {
      number: '15',
      tex: 'r = A^*(c\\mu)',
      says: 'With a full buffer, the next packet is lost too if it comes before any of the c servers finishes; A* is the Laplace transform of the gap.',
    },
  ],
  method:
    'The law of what a batch finds comes from the balance of flow across each level, and the length of a period from stepping the chain until it is absorbed. G/M/1 needs one root, and phase-type service one matrix exponential. Every probability is a sum of positive terms, so the far tail keeps its digits, and no infinite queue is cut short.',
  citation:
    'H. Schulzrinne, J. F. Kurose and D. Towsley, “Distribution of the Loss Period for Some Queues in Continuous and Discrete Time”, COINS Technical Report 91-3, University of Massachusetts, Amherst, July 1991.',
}

const tour: Tour<PageFigure> = {
  title: 'Why losses come in runs',
  steps: [
    {
      model: 'deadline-continuous',
      animate: true,
      prompt:
        'A packet is lost if it meets more work than the deadline. Watch for a while: do the losses come singly?',
      answer:
        'No. Once the work is above the line it stays there for a while, and every arrival in that time is lost.',
    },
    {
      figure: 'loss-runs',
      prompt:
        'This queue loses 30% of its packets. A coin that did so would give runs of 1.4. What does the queue give?',
      answer: 'Runs of 6.4 on average, with a tail that a coin never shows.',
    },
    {
      figure: 'fig-5',
      prompt:
        'A composite loss period is a whole run of losses; each curve is another law of the packets per slot. What happens as the load nears 1?',
      answer:
        'They grow like 1/(1 − ρ), as a busy period does: a loss period is a busy period that starts higher up.',
    },
    {
      figure: 'discarding',
      prompt: 'Late packets are useless. What if the queue drops them instead of serving them?',
      answer: 'Runs shrink from 9 to 1.8, since a dropped packet delays nobody.',
    },
    {
      figure: 'table-6',
      plot: 1,
      prompt: 'Now relax the deadline from 3 slots to 10. What does that do to the loss probability?',
      answer: 'With Poisson batches it falls about twentyfold.',
    },
    {
      figure: 'table-6',
      prompt: 'And by how much does that shorten the runs?',
      answer: 'Not at all. More slack makes losses rarer, but when they come they last just as long.',
    },
  ],
}

export const paper = definePaper({
  figures,
  choices: 'None of the figures survives in the copy that we have, so their axes and ranges are our choice.',
  sketches: [
    { number: 'Fig. 1', title: 'Unfinished work and its loss periods', model: 'deadline-continuous' },
    { number: 'Fig. 4', title: 'Loss periods in slotted time', model: 'deadline-discrete' },
  ],
  printed: printed as PrintedCase[],
  claims: [],
  errata,
  notes,
  tour,
})
