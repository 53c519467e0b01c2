import type { Notes } from '../paper'
import * as examples from './examples'

export const notes: Notes = {
  model: [
    'A packet is lost when it finds too much work ahead of it: it waits longer than a deadline $h$, or all $K$ places are taken. The work decreases slowly, so most of the work that caused one loss is still there when the next packet arrives. A period of time in which every arrival is lost is a loss period, and the packets lost in a row are a loss run.',
    'Suppose that late packets are still served. A loss period starts when the work jumps above the deadline. It ends when the server has completed that extra work and all the work that arrives meanwhile. This is like a busy period, with the level $h$ in place of an empty queue. So the deadline decides how often losses occur, but it has little effect on how long they last.',
  ],
  diagrams: [
    {
      kind: 'steps',
      span: 'one slot',
      steps: [
        'V packets are waiting',
        'A batch of A arrives',
        'Packets with h or more ahead are lost',
        'One packet is served',
      ],
      caption: 'The order of events in a slot. With a finite buffer, the capacity K takes the place of h.',
    },
  ],
  conventions: [
    'Runs count packets; periods count time or slots. All results are long-run averages.',
    'In continuous time a packet is late if it waits more than $h$. In slotted time it is late if $h$ or more packets are ahead of it.',
    'In continuous time, the packet that starts a loss period is not lost itself, so a loss period may contain no loss.',
    'A capacity includes the packet in service.',
  ],
  equations: [
    {
      tex: '\\alpha = \\rho\\, e^{-\\mu(1-\\rho)h}',
      says: 'With Poisson arrivals, exponential service and one server (M/M/1), the loss probability falls exponentially with the deadline.',
      example: examples.lossProbability,
    },
    {
      number: '2',
      tex: 'E[C_C] = \\frac{1+\\rho}{1-\\rho}',
      says: 'The mean loss run of M/M/1 does not depend on the deadline.',
      example: examples.meanRun,
    },
    {
      number: '7',
      tex: '\\alpha = \\frac{E[L]}{E[L] + E[N]}',
      says: 'With Poisson arrivals, the loss probability equals the fraction of time in loss periods. L is the length of a loss period, and N is the time between two of them.',
      example: examples.timeInLossPeriods,
    },
    {
      number: '10',
      tex: 'P[C_B = n] = \\frac{1}{n}\\binom{2n-2}{n-1}\\frac{\\rho^{\\,n-1}}{(1+\\rho)^{2n-1}}',
      says: 'This is the distribution of the number of packets in a busy period, for M/M/1 and for geometric batches. A loss run of M/M/1 is like a busy period of two or more packets without its first packet, so it does not depend on h.',
      example: examples.busyPeriod,
    },
    {
      number: '15',
      tex: 'r = A^*(c\\mu)',
      says: 'After a loss at a full buffer, the next packet is lost too if it arrives before any of the c exponential servers finishes. This has probability r. A* is the Laplace transform of the time between arrivals.',
      example: examples.lossAfterLoss,
    },
  ],
  method:
    'The distribution of the number of packets that a batch finds comes from balance equations between neighbouring queue lengths. The distribution of a period comes from following a Markov chain step by step until the period ends. Exponential service needs the root of one equation, and Erlang or hyperexponential service needs one matrix exponential. Very small probabilities are computed in ways that keep their digits, mostly as sums of positive terms. No infinite queue is replaced by a finite one.',
  firstMethod: 'absorption',
  citation:
    'H. Schulzrinne, J. F. Kurose and D. Towsley, “Distribution of the Loss Period for Some Queues in Continuous and Discrete Time”, COINS Technical Report 91-3, University of Massachusetts, Amherst, July 1991.',
}
