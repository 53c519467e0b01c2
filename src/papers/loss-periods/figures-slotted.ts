import type { Changes } from '../../schema/paths'
import { defineFigure, SERIES, sweep, type Curve, type Plot } from '../figure'

const geometric = { label: 'Geometric', set: { batch: { kind: 'geometric' } } }
const poisson = { label: 'Poisson', set: { batch: { kind: 'poisson' } } }
const binomial = (trials: number): { label: string; set: Changes } => ({
  label: `Binomial, ν = ${trials}`,
  set: { batch: { kind: 'binomial', trials } },
})
const fourDistributions = [geometric, poisson, binomial(10), binomial(5)]

export const runsPlot: Plot = {
  label: 'Probability',
  log: true,
  floor: 1e-6,
  x: SERIES,
  curves: [
    { label: 'In the queue', output: 'lossRunPmf' },
    { label: 'If independent', output: 'independentLossRunPmf' },
  ],
}

export const headline = defineFigure('deadline-discrete')({
  id: 'loss-runs',
  title: 'How long a run of losses lasts',
  caption:
    'Both curves lose the same share of packets. Independent losses almost never make a run of 10; the queue makes one that long or longer about once in six runs. These are the values of Table 5’s Poisson row.',
  tryThis: 'Raise the deadline: losses get rarer, but their runs stay as long.',
  set: poisson.set,
  controls: ['load', 'deadline', 'batch'],
  plots: () => [runsPlot],
})

const TABLE_5_ROWS = {
  emptyBatchProbability: 'Empty slots',
  lossProbability: 'Loss probability',
  meanInitialJump: 'Jump',
  meanCompositeInitialJump: 'Composite jump',
  meanLossPeriod: 'Loss period',
  meanCompositeLossPeriod: 'Composite loss period',
  meanNoLossPeriod: 'Noloss period',
  meanCompositeNoLossPeriod: 'Composite noloss period',
}
const meanPeriod = { label: 'Mean composite loss period', output: 'meanCompositeLossPeriod' }
const TARGETS = { ...sweep('targetLossProbability', [0.01, 0.1, 0.6]), log: true }

export const deadlineFigures = [
  defineFigure('deadline-discrete')({
    id: 'table-5',
    number: 'Table 5',
    title: 'Three batch laws at one load',
    caption:
      'The more the batches vary, the more is lost and the longer the loss periods: geometric before Poisson before binomial. Several printed entries are damaged in the scanned copy.',
    tryThis: 'Lower the load to 0.4 and see which rows move most.',
    set: {},
    controls: ['load', 'deadline'],
    plots: () => [
      {
        label: 'Mean or probability',
        x: {
          kind: 'cases',
          label: 'Quantity',
          cases: Object.entries(TABLE_5_ROWS).map(([output, label]) => ({ label, output })),
        },
        curves: [geometric, poisson, binomial(5)],
      },
    ],
  }),
  defineFigure('deadline-discrete')({
    id: 'fig-5',
    number: 'Fig. 5',
    title: 'Loss period against load',
    caption:
      'Runs stay under 4 up to load 0.5 and then shoot up. Geometric batches stand apart: at load 0.8 they give 9, the other three about 6.',
    tryThis: 'Change the deadline: the curves barely move.',
    set: { deadline: 5 },
    controls: ['load', 'deadline'],
    plots: () => [{ ...meanPeriod, x: sweep('load', { min: 0.1, max: 0.95 }), curves: fourDistributions }],
  }),
  defineFigure('deadline-discrete')({
    id: 'table-6',
    number: 'Table 6',
    title: 'A longer deadline, the same runs',
    caption:
      'The loss probability falls with each extra slot of deadline, while from h = 3 the loss period is constant to three digits. At h = 0 it is the busy period.',
    tryThis: 'Switch to the loss probability, then raise the load.',
    set: poisson.set,
    controls: ['load'],
    plots: () =>
      [
        meanPeriod,
        { label: 'Loss probability', output: 'lossProbability', log: true },
        { label: 'Mean composite jump', output: 'meanCompositeInitialJump' },
      ].map((plot) => ({
        ...plot,
        x: sweep('deadline', [0, 1, 2, 3, 4, 5, 6, 7, 8, 10]),
        curves: [poisson, binomial(2)],
      })),
  }),
  defineFigure('deadline-discrete')({
    id: 'table-7',
    number: 'Table 7',
    title: 'Batch laws at equal loss',
    caption:
      'At equal loss the order turns round: smoother batches need a higher load to lose as much, and then lose in runs up to 46% longer than geometric ones.',
    tryThis: 'Switch to the load to see why.',
    set: { deadline: 5, targetLossProbability: 0.1 },
    controls: ['deadline'],
    plots: () => [
      { ...meanPeriod, x: TARGETS, curves: fourDistributions },
      { label: 'Load', output: 'load', x: TARGETS, curves: fourDistributions },
      {
        ...meanPeriod,
        label: 'Ratio to geometric',
        x: TARGETS,
        curves: fourDistributions.map((distribution) => ({ ...distribution, relativeTo: geometric.set })),
      },
    ],
  }),
  defineFigure('deadline-discrete')({
    id: 'fig-6',
    number: 'Fig. 6',
    title: 'The tail of the loss period',
    caption:
      'Each law is at the load that loses 10%. The geometric tail is the lowest from 7 slots on, but only because its load is the lowest.',
    tryThis: 'Untick the target loss, so that all four have load 0.8: the order reverses.',
    set: { deadline: 5, targetLossProbability: 0.1, horizon: 100 },
    controls: ['targetLossProbability', 'load', 'deadline'],
    plots: () => [
      {
        label: 'Probability',
        output: 'compositeLossPeriodPmf',
        log: true,
        x: SERIES,
        curves: fourDistributions,
      },
    ],
  }),
]

const MEASURES = [
  { label: 'Mean loss run', output: 'meanLossRun' },
  { label: 'Mean wait', output: 'meanWait' },
  { label: 'Loss probability', output: 'lossProbability' },
]
const POLICIES = ['fifo', 'lifo'].flatMap((discipline) =>
  ['rear', 'front'].map((dropping) => ({
    label: `${discipline.toUpperCase()}, ${dropping}`,
    set: { discipline, dropping },
  })),
)
const atLoads = (loads: number[], set: Changes = {}): Curve[] =>
  loads.map((load) => ({ label: `λ = ${load}`, set: { ...set, load } }))

export const overflowFigures = [
  defineFigure('overflow-discrete')({
    id: 'table-8',
    number: 'Table 8',
    title: 'Loss runs of a full buffer',
    caption:
      'From one place to a hundred, which stands for the paper’s infinite buffer, the mean run of Poisson batches changes by under 3%. With geometric batches it is 1 + λ at any capacity.',
    tryThis: 'Look for the one printed value that is off its curve.',
    set: poisson.set,
    controls: ['batch', 'dropping'],
    plots: () => [
      {
        ...MEASURES[0]!,
        x: { ...sweep('capacity', [1, 2, 3, 4, 5, 6, 100]), log: true },
        curves: atLoads([0.5, 0.8, 1, 1.5]),
      },
      {
        ...MEASURES[0]!,
        label: 'Mean loss run, geometric batches',
        x: sweep('load', [0.5, 0.8, 1, 1.5]),
        curves: [{ label: 'Any K', set: { ...geometric.set, capacity: 5 } }],
      },
    ],
  }),
  defineFigure('overflow-discrete')({
    id: 'table-9',
    number: 'Table 9',
    title: 'Who is served, who is dropped',
    caption:
      'All four policies lose the same share of packets, in runs of the same length. Only the wait differs, and serving the newest while dropping the oldest makes it least.',
    tryThis: 'Raise the capacity: under LIFO with front dropping the wait hardly grows.',
    set: {},
    controls: ['load', 'capacity'],
    plots: () =>
      [1, 0, 2].map((i) => ({
        ...MEASURES[i]!,
        x: { kind: 'cases', label: 'Policy', cases: POLICIES },
        curves: [geometric, poisson],
      })),
  }),
  defineFigure('overflow-discrete')({
    id: 'table-10',
    number: 'Table 10',
    title: 'Dropping at random',
    caption:
      'Pushing out a random packet spreads the losses: runs are shorter than the 2.5 and 1.8 of dropping the arrival, and shrink as the buffer grows. That the newest packet is spared is our inference from the printed values.',
    tryThis: 'Drop “any present” instead, and watch the curves leave the paper’s values.',
    set: { dropping: 'randomOlder' },
    controls: ['dropping', 'batch'],
    plots: () =>
      MEASURES.map((measure) => ({
        ...measure,
        x: sweep('capacity', [3, 4, 6, 8, 10, 15]),
        curves: atLoads([1.5, 0.8]),
      })),
  }),
]
