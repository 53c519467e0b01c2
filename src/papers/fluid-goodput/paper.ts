import { definePaper, type Notes, type PrintedCase, type Tour } from '../paper'
import { errata } from './errata'
import { figures, type PageFigure } from './figures'
import printed from './printed.json'

const model = 'fluid-goodput'

const notes: Notes = {
  model: [
    'A burst, such as a video frame, is useful only if all of it arrives. Picture the buffer as a tank of size $B$ that drains at rate $c$. After each silence the source tries to pour in a burst at a rate $h > c$. If the tank overflows, that burst is spoilt, and what it did pour in still takes up room.',
    'So the router refuses a burst outright if the level is $K$ or more. Too low a threshold turns away bursts that would have fitted; too high a one fills the tank with spoilt ones.',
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
    'Goodput is a ratio of amounts of fluid, not a rate: good fluid over all that was attempted (source), or over all that was sent (system).',
    'The level is as attempts find it, not a time average. $K = 0$ accepts nothing, and $K = B$ refuses nothing.',
    'After an overflow the source sends to the end (TMDF) or stops (PTMDF). The level is the same under both.',
  ],
  equations: [
    {
      number: '1',
      tex: 'G_S = \\frac{E[\\,W;\\ \\text{the burst is accepted and fits}\\,]}{E[W]}',
      says: 'Source goodput, where W is the length of a burst.',
    },
    {
      number: '12',
      tex: 'u(v) = b\\,S(v) + b\\int_0^v S(v-z)\\,u(z)\\,dz',
      says: 'The level falls through v as often as it jumps over it. Here u is its density up to a factor, b = λ/c, and S(x) the chance that a burst raises it by more than x.',
    },
    {
      tex: 'u(v) = b\\,e^{(b-a)v}',
      says: 'The solution for exponential bursts with mean rise 1/a. The paper’s Eq. 31 differs; see the paper check.',
    },
  ],
  method:
    'Neither K nor B occurs in Eq. 12, so one solution serves every threshold. We march up from level 0 in panels, on each of which u is a polynomial through 12 points, and narrow a panel until it is smooth. The paper’s way, putting each guess back into the integral, also converges, but slowly; one of the figures shows it at work.',
  citation:
    'P. Dube and E. Altman, “Goodput Analysis of a Fluid Queue with Selective Discarding and a Responsive Bursty Source”, IBM T. J. Watson Research Center and INRIA. Numbers follow this undated manuscript.',
}

const tour: Tour<PageFigure> = {
  title: 'Refuse early, deliver more',
  steps: [
    {
      model,
      animate: true,
      set: { threshold: 3 },
      prompt:
        'This buffer refuses nothing. A burst that overflows is spoilt. What happens to the part of it that got in?',
      answer: 'It stays, and leaves less room for the next burst, which is then likely to be spoilt too.',
    },
    {
      figure: 'fig-3',
      prompt:
        'Now bursts are refused from level 10, in a buffer of 20, and the load is 4/3. Where will the level be most of the time?',
      answer:
        'Close to the threshold, which leaves half the buffer free for the burst that was let in. (“As printed” is the paper’s formula, which has a slip.)',
    },
    {
      figure: 'fig-5',
      prompt: 'How much of what is sent arrives in whole bursts?',
      answer: 'Nearly all, up to K = 15; with no threshold, 56%.',
    },
    {
      figure: 'fig-4',
      prompt: 'But refused bursts are lost too. Counting them, is a threshold still worth it?',
      answer: 'Yes: goodput rises from 56% to 75%, which is all that the link can carry.',
    },
    {
      figure: 'fig-6',
      prompt:
        'With a source over three times as fast, how full should the buffer be when we start to refuse?',
      answer:
        'Only an eighth full. Turning bursts away from an almost empty buffer delivers nearly six times as much.',
    },
  ],
}

export const paper = definePaper({
  figures,
  choices:
    'The images are lost from the copy that we have. The parameters are the paper’s; linear axes over the whole buffer are our choice.',
  sketches: [
    { number: 'Fig. 1', title: 'A sample path of the level', model },
    { number: 'Fig. 2', title: 'The same with bursts shrunk to jumps', model, variant: 2 },
  ],
  printed: printed as PrintedCase[],
  claims: [],
  errata,
  notes,
  tour,
})
