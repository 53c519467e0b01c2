import {
  defineFigure,
  family,
  SERIES,
  sweep,
  type Curve,
  type Plot,
  type Variation,
  type XAxisSpec,
} from '../figure'

type Deadline = 'deadline-discrete'
type Overflow = 'overflow-discrete'

const geometric = { label: 'Geometric', set: { batch: { kind: 'geometric' } } } satisfies Curve<Deadline>
const poisson = { label: 'Poisson', set: { batch: { kind: 'poisson' } } } satisfies Curve<Deadline>
const binomial = (trials: number): Curve<Deadline> => ({
  label: `Binomial, ν = ${trials}`,
  set: { batch: { kind: 'binomial', trials } },
})
const fourDistributions: Curve<Deadline>[] = [geometric, poisson, binomial(10), binomial(5)]

export const runsPlot = {
  label: 'Probability',
  log: true,
  floor: 1e-6,
  x: SERIES,
  curves: [
    { label: 'In the queue', output: 'lossRunPmf' },
    { label: 'If independent', output: 'independentLossRunPmf' },
  ],
} satisfies Plot<Deadline>

export const headline = defineFigure('deadline-discrete')({
  id: 'loss-runs',
  title: 'How long a run of losses lasts',
  caption:
    'A run is a number of packets that are lost one after another. Both curves lose the same fraction of packets. Independent losses almost never make a run of 10 packets, but in the queue 1 run in 6 is that long or longer.',
  tryThis: 'Raise the deadline: losses become rarer, but their runs stay as long.',
  set: poisson.set,
  controls: ['load', 'deadline', 'batch'],
  plots: () => [runsPlot],
})

const TABLE_5_ROWS: Variation<Deadline>[] = [
  { label: 'Empty slots', output: 'emptyBatchProbability' },
  { label: 'Loss probability', output: 'lossProbability' },
  { label: 'Jump', output: 'meanInitialJump' },
  { label: 'Composite jump', output: 'meanCompositeInitialJump' },
  { label: 'Loss period', output: 'meanLossPeriod' },
  { label: 'Composite loss period', output: 'meanCompositeLossPeriod' },
  { label: 'No-loss period', output: 'meanNoLossPeriod' },
  { label: 'Composite no-loss period', output: 'meanCompositeNoLossPeriod' },
]

/** A plot without its x axis and curves. */
type YAxis<M> = Pick<Plot<M>, 'label' | 'output' | 'log'>

const meanPeriod: YAxis<Deadline> = { label: 'Mean composite loss period', output: 'meanCompositeLossPeriod' }
const TABLE_6_COLUMNS: YAxis<Deadline>[] = [
  meanPeriod,
  { label: 'Loss probability', output: 'lossProbability', log: true },
  { label: 'Mean composite jump', output: 'meanCompositeInitialJump' },
]
const TARGETS: XAxisSpec<Deadline> = { ...sweep('targetLossProbability', [0.01, 0.1, 0.6]), log: true }

export const deadlineFigures = [
  defineFigure('deadline-discrete')({
    id: 'table-5',
    number: 'Table 5',
    isTable: true,
    title: 'Three batch distributions',
    caption:
      'The more the batch size varies, the more packets are lost and the longer the loss periods are. Geometric batches vary most, then Poisson, then binomial. Several printed entries are damaged in our scanned copy of the paper.',
    tryThis:
      'Lower the load to 0.4: the loss periods become shorter, and the no-loss periods become much longer.',
    set: {},
    controls: ['load', 'deadline'],
    plots: () => [
      {
        label: 'Mean or probability',
        x: { kind: 'cases', label: 'Quantity', cases: TABLE_5_ROWS, lead: 'meanCompositeLossPeriod' },
        curves: [geometric, poisson, binomial(5)],
      },
    ],
  }),
  defineFigure('deadline-discrete')({
    id: 'fig-5',
    number: 'Fig. 5',
    title: 'Loss period against load',
    caption:
      'Up to load 0.5 the mean loss period is at most 3 slots, and then it rises steeply. Geometric batches give the longest periods: at load 0.8 they give 9 slots, and the other three give about 6.',
    tryThis: 'Move the deadline between 1 and 20: the curves change by less than 3%.',
    set: { deadline: 5 },
    controls: ['load', 'deadline'],
    plots: () => [{ ...meanPeriod, x: sweep('load', { min: 0.1, max: 0.95 }), curves: fourDistributions }],
  }),
  defineFigure('deadline-discrete')({
    id: 'table-6',
    number: 'Table 6',
    title: 'A longer deadline, the same runs',
    caption:
      'The loss probability falls with each extra slot of deadline, but from h = 3 on the mean loss period is constant to 4 digits. At h = 0 the loss period is the busy period.',
    tryThis: 'Switch to the loss probability, then raise the load: the curves fall more slowly.',
    set: poisson.set,
    controls: ['load'],
    plots: () =>
      TABLE_6_COLUMNS.map((yAxis): Plot<Deadline> => ({
        ...yAxis,
        x: sweep('deadline', [0, 1, 2, 3, 4, 5, 6, 7, 8, 10]),
        curves: [poisson, binomial(2)],
      })),
  }),
  defineFigure('deadline-discrete')({
    id: 'table-7',
    number: 'Table 7',
    title: 'Batch distributions at equal loss',
    caption:
      'At equal loss probability, the order of the curves in Fig. 5 is reversed. Batches that vary less need a higher load to lose the same fraction. Their loss runs are then up to 46% longer than those of geometric batches.',
    tryThis: 'Switch to the load: geometric batches reach each loss probability at the lowest load.',
    set: { deadline: 5, targetLossProbability: 0.1 },
    controls: ['deadline'],
    plots: (): Plot<Deadline>[] => [
      { ...meanPeriod, x: TARGETS, curves: fourDistributions },
      { label: 'Load', output: 'load', x: TARGETS, curves: fourDistributions },
      {
        ...meanPeriod,
        label: 'Ratio to geometric',
        x: TARGETS,
        curves: fourDistributions.map((curve): Curve<Deadline> => ({ ...curve, relativeTo: geometric.set })),
      },
    ],
  }),
  defineFigure('deadline-discrete')({
    id: 'fig-6',
    number: 'Fig. 6',
    title: 'The tail of the loss period',
    caption:
      'Each curve is at the load that loses 10% of the packets. From 7 slots on the geometric curve is the lowest, but only because its load is the lowest.',
    tryThis:
      'Switch off the target loss, so that all four curves have load 0.8: the order of their tails is reversed.',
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

const meanRun: YAxis<Overflow> = { label: 'Mean loss run', output: 'meanLossRun' }
const meanWait: YAxis<Overflow> = { label: 'Mean wait', output: 'meanWait' }
const loss: YAxis<Overflow> = { label: 'Loss probability', output: 'lossProbability' }
const POLICIES: Variation<Overflow>[] = [
  { label: 'FIFO, rear', set: { discipline: 'fifo', dropping: 'rear' } },
  { label: 'FIFO, front', set: { discipline: 'fifo', dropping: 'front' } },
  { label: 'LIFO, rear', set: { discipline: 'lifo', dropping: 'rear' } },
  { label: 'LIFO, front', set: { discipline: 'lifo', dropping: 'front' } },
]

export const overflowFigures = [
  defineFigure('overflow-discrete')({
    id: 'table-8',
    number: 'Table 8',
    title: 'Loss runs of a full buffer',
    caption:
      'With Poisson batches, the mean loss run changes by less than 3% from capacity 1 to capacity 100, which represents the paper’s infinite buffer. With geometric batches it is 1 + λ at any capacity.',
    tryThis: 'Look for the one printed value that is not on its curve.',
    set: poisson.set,
    controls: ['batch', 'dropping'],
    plots: (): Plot<Overflow>[] => [
      {
        ...meanRun,
        x: { ...sweep('capacity', [1, 2, 3, 4, 5, 6, 100]), log: true },
        curves: family<Overflow>('load', 'λ', [0.5, 0.8, 1, 1.5]),
      },
      {
        ...meanRun,
        label: 'Mean loss run, geometric batches',
        x: sweep('load', [0.5, 0.8, 1, 1.5]),
        curves: [{ label: 'Any K', set: { ...geometric.set, capacity: 5 } }],
      },
    ],
  }),
  defineFigure('overflow-discrete')({
    id: 'table-9',
    number: 'Table 9',
    title: 'Four ways to serve and drop',
    caption:
      'FIFO (first in, first out) serves the oldest packet, and LIFO (last in, first out) the newest. “Rear” drops the arriving packet, and “front” the oldest. All four policies lose the same fraction of packets, in runs of the same length. Only the wait differs, and it is shortest for LIFO with front dropping.',
    tryThis:
      'Raise the capacity to 30: the wait stays below 2 slots for LIFO with front dropping, and exceeds 18 for the others.',
    set: {},
    controls: ['load', 'capacity'],
    plots: () =>
      [meanWait, meanRun, loss].map((yAxis): Plot<Overflow> => ({
        ...yAxis,
        x: { kind: 'cases', label: 'Policy', cases: POLICIES },
        curves: [geometric, poisson],
      })),
  }),
  defineFigure('overflow-discrete')({
    id: 'table-10',
    number: 'Table 10',
    title: 'Dropping at random',
    caption:
      'Here an arrival at a full buffer pushes out a random packet. The mean runs are shorter than the 2.5 and 1.8 packets that dropping the arrival gives, and they become shorter as the buffer grows. We inferred from the printed values that the newest packet is never pushed out.',
    tryThis:
      'Set “Dropped” to “Any present”: at capacity 3 and λ = 1.5, the mean run falls from the paper’s 2.304 to 2.168.',
    set: { dropping: 'randomOlder' },
    controls: ['dropping', 'batch'],
    plots: () =>
      [meanRun, meanWait, loss].map((yAxis): Plot<Overflow> => ({
        ...yAxis,
        x: sweep('capacity', [3, 4, 6, 8, 10, 15]),
        curves: family<Overflow>('load', 'λ', [1.5, 0.8]),
      })),
  }),
]
