import { VARIANTS } from '../../models/fluid-goodput/fluid-goodput/params'
import { definePaper, type Notes, type PrintedCase, type Tour } from '../paper'
import { errata } from './errata'
import { figures, type PageFigure } from './figures'
import printed from './printed.json'

const model = 'fluid-goodput'

const notes: Notes = {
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
    },
    {
      number: '12',
      tex: 'u(v) = b\\,S(v) + b\\int_0^v S(v-z)\\,u(z)\\,dz',
      says: 'The level falls through v as often as it rises through v. For v below K, u is proportional to the density of the level that attempts find. Here b = λ/c, and S(x) is the probability that a burst would raise the level by more than x.',
    },
    {
      tex: 'u(v) = b\\,e^{(b-a)v}',
      says: 'The solution for exponential bursts that raise the level by 1/a on average. The paper’s Eq. 31 is different; see the paper check.',
    },
  ],
  method:
    'Neither K nor B occurs in Eq. 12, so one solution serves every threshold. We solve it on short intervals, from level 0 upwards. On each interval u is a polynomial through 12 points, and the interval is halved until the polynomial is accurate. The paper instead puts each approximation back into the integral. That Volterra iteration also converges, but slowly, as one of the figures shows.',
  citation:
    'P. Dube and E. Altman, “Goodput Analysis of a Fluid Queue with Selective Discarding and a Responsive Bursty Source”, IBM T. J. Watson Research Center and INRIA. The numbers of equations and figures are those of this undated manuscript.',
}

const tour: Tour<PageFigure> = {
  title: 'Why refusing bursts early delivers more',
  steps: [
    {
      model,
      animate: true,
      set: { threshold: 3 },
      prompt:
        'This buffer refuses nothing. A burst that overflows is useless. What happens to the part of it that entered the buffer?',
      answer:
        'It stays in the buffer and leaves less space for the next burst. That burst then overflows too with a probability of 57%.',
    },
    {
      figure: 'fig-3',
      prompt:
        'Now bursts are refused at level 10 or above, in a buffer of 20, and the load is 4/3. What level will most attempts find?',
      answer:
        'Most attempts find a level close to the threshold. So about half of the buffer is free for a burst that is accepted. (“As printed” is the paper’s formula, which contains an error.)',
    },
    {
      figure: 'fig-5',
      prompt: 'How much of the fluid sent arrives in complete bursts?',
      answer: 'Nearly all of it does, for thresholds up to 15. If nothing is refused, only 56% does.',
    },
    {
      figure: 'fig-4',
      prompt: 'But refused bursts are lost too. If we count them, does a threshold still help?',
      answer:
        'Yes: the goodput rises from 56% to 75%. The good bursts then use almost the whole rate of the link.',
    },
    {
      figure: 'fig-6',
      prompt:
        'Now the peak rate is 100 instead of 30. How full should the buffer be when we start to refuse bursts?',
      answer: 'It should be only 12% full. This threshold gives 5.9 times the goodput of refusing nothing.',
    },
  ],
}

export const paper = definePaper({
  figures,
  choices:
    'The images are missing from our copy of the paper. The parameters are the paper’s. We chose linear axes that cover the whole buffer.',
  sketches: [
    { number: 'Fig. 1', title: 'A sample path of the level', model },
    {
      number: 'Fig. 2',
      title: 'The same path with bursts as jumps (an M/G/1 queue)',
      model,
      variant: VARIANTS.indexOf('asJumps'),
    },
  ],
  printed: printed as PrintedCase[],
  claims: [],
  errata,
  notes,
  tour,
})
