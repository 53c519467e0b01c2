import type { Notes } from '../paper'
import * as examples from './examples'

export const notes: Notes = {
  model: [
    'A burst, such as a video frame, is useful only if all of it arrives. The model treats data as a fluid, in a buffer of size $B$ that drains at rate $c$. After each silence the source attempts to send a burst at a rate $h > c$. A burst is good if it loses no fluid. If the buffer overflows, the burst is useless, but the part that entered still takes up space.',
    'So the router refuses the whole burst if the level is $K$ or more. A threshold that is too low refuses bursts that would have fitted. A threshold that is too high fills the buffer with parts of useless bursts.',
  ],
  diagrams: [
    {
      kind: 'states',
      nodes: [
        { label: 'silent', column: 0, row: 0 },
        { label: 'attempt', column: 2, row: 0 },
        { label: 'sending', column: 2, row: 1, marked: true },
      ],
      edges: [
        [0, 1, 'rate λ'],
        [1, 0, 'level ≥ K'],
        [1, 2, 'level < K'],
        [2, 0, 'burst ends'],
      ],
      caption: 'The source. A refused burst takes no time and is not tried again.',
    },
  ],
  conventions: [
    'Goodput is a ratio of amounts of fluid, not a rate. The source goodput is the good fluid divided by all the fluid attempted. The system goodput is the good fluid divided by all the fluid sent.',
    'The density and the probabilities of the level describe what attempts find. They are not averages over time. $K = 0$ accepts nothing, and $K = B$ refuses nothing.',
    'After an overflow, the source either sends the burst to its end or stops it. The paper calls the first policy TMDF (threshold message discarding with feedback) and the second PTMDF (partial and threshold message discarding with feedback). Attempts find the same distribution of the level under both.',
  ],
  equations: [
    {
      number: '1',
      tex: 'G_S = \\frac{E[\\,W;\\ \\text{the burst is accepted and fits}\\,]}{E[W]}',
      says: 'The source goodput, where W is the length of a burst.',
      example: examples.sourceGoodput,
    },
    {
      number: '12',
      tex: 'u(v) = b\\,S(v) + b\\int_0^v S(v-z)\\,u(z)\\,dz',
      says: 'The level falls through v as often as it rises through v. For v below K, u is proportional to the density of the level that attempts find. Here b = λ/c, and S(x) is the probability that a burst would raise the level by more than x.',
      example: examples.crossingRate,
    },
    {
      tex: 'u(v) = b\\,e^{(b-a)v}',
      says: 'The solution for exponential bursts that raise the level by 1/a on average. The paper’s Eq. 31 is different; see the paper check.',
      example: examples.exponentialBursts,
    },
  ],
  method:
    'Neither K nor B occurs in Eq. 12, so one solution serves every threshold. We solve it on short intervals, from level 0 upwards. On each interval u is a polynomial through 12 points, and the interval is halved until the polynomial is accurate. The paper instead puts each approximation back into the integral. That Volterra iteration also converges, but slowly, as one of the figures shows.',
  firstMethod: 'volterra',
  citation:
    'P. Dube and E. Altman, “Goodput Analysis of a Fluid Queue with Selective Discarding and a Responsive Bursty Source”, IBM T. J. Watson Research Center and INRIA. The numbers of equations and figures are those of this undated manuscript.',
}
