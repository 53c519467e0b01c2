import { integers } from '../../core/arrays'
import { formatNumber } from '../../core/format'
import type { PathOf } from '../../models/registry'
import { defineFigure, SERIES, sweep, type Curve, type Plot, type Variation, type XAxisSpec } from '../figure'

const model = 'deadline-continuous'
type M = typeof model

const controls: PathOf<M>[] = ['load', 'deadline']
const WHOLE_TIMES = integers(1, 15)

const distributionsPlot: Plot<M> = {
  label: 'Cumulative probability',
  x: { ...SERIES, label: 'Time, or packets' },
  curves: [
    { label: 'Initial jump', output: 'initialJumpCdf' },
    { label: 'Loss period', output: 'lossPeriodCdf' },
    { label: 'Packets in a loss run', output: 'lossRunCdf' },
  ],
}

const trueNoLoss: Curve<M> = { label: 'True distribution', output: 'noLossPeriodCdf' }
const dam: Curve<M>[] = [
  { label: 'Dam chain, lower', output: 'damLowerCdf' },
  { label: 'Dam chain, upper', output: 'damUpperCdf' },
]

const TABLE_2_ROWS: Variation<M>[] = [
  { label: 'Loss probability', output: 'lossProbability' },
  { label: 'Initial jump', output: 'meanInitialJump' },
  { label: 'Wait', output: 'meanWait' },
  { label: 'Time in system', output: 'meanSystemTime' },
  { label: 'Idle period', output: 'meanIdlePeriod' },
  { label: 'Busy period', output: 'meanBusyPeriod' },
  { label: 'Packets per busy period', output: 'meanBusyPeriodPackets' },
  { label: 'Loss period', output: 'meanLossPeriod' },
  { label: 'Loss run', output: 'meanLossRun' },
  { label: 'No-loss period', output: 'meanNoLossPeriod' },
  { label: 'Success run', output: 'meanSuccessRun' },
  { label: 'Loss after a loss', output: 'conditionalLossProbability' },
]

const TABLE_1_DEADLINES: XAxisSpec<M> = sweep('deadline', [0, 0.2, 0.5, 1, 2, 3, 5])

export const continuousFigures = [
  defineFigure(model)({
    id: 'table-1',
    number: 'Table 1',
    title: 'Fixed service times: jump and loss period',
    caption:
      'With fixed service times, the mean loss period stays within 4% of 2.32 once the deadline is 2 service times or more. The paper simulated these values. It does not give the load, so we inferred 0.8 from the first row of its table.',
    tryThis: 'Choose the fine grid: it shows a sudden rise at h = 1 that the printed values do not show.',
    set: { service: { kind: 'deterministic' } },
    controls: ['load', 'service'],
    plots: () => [
      {
        label: 'Mean loss period',
        output: 'meanLossPeriod',
        x: TABLE_1_DEADLINES,
        curves: [{ label: 'E[L]' }],
      },
      {
        label: 'Mean initial jump',
        output: 'meanInitialJump',
        x: TABLE_1_DEADLINES,
        curves: [{ label: 'E[J]' }],
      },
      {
        label: 'Mean loss period, fine grid',
        output: 'meanLossPeriod',
        x: sweep('deadline', { min: 0, max: 3 }),
        curves: [{ label: 'E[L]' }],
      },
    ],
  }),
  defineFigure(model)({
    id: 'table-2',
    number: 'Table 2',
    isTable: true,
    title: 'Twelve means of the M/M/1 example',
    caption:
      'The loss period has the same mean length as the busy period, 5 units of time. A loss run has 9 packets on average.',
    tryThis: 'Move the deadline: the loss probability changes, but the loss period and the loss run do not.',
    set: {},
    controls,
    plots: () => [
      {
        label: 'Mean or probability',
        x: { kind: 'cases', label: 'Quantity', cases: TABLE_2_ROWS },
        curves: [{ label: 'Exact' }],
      },
    ],
    summary: () => ({
      show: [{ output: 'meanLossPeriod' }, { output: 'meanBusyPeriod' }, { output: 'meanLossRun' }],
      sentence: ({ metrics: { meanLossPeriod: loss, meanBusyPeriod: busy } }) =>
        loss === undefined || busy === undefined
          ? 'Some of these means have no exact value at these parameters.'
          : `The mean loss period is ${formatNumber(loss)}, and the mean busy period is ${formatNumber(busy)}.`,
    }),
  }),
  defineFigure(model)({
    id: 'table-3',
    number: 'Table 3',
    title: 'Jump, loss period and loss run',
    caption:
      'The three distributions are shown at whole numbers, where the paper compares its analysis with its simulation. Both are within 0.005 of the exact values.',
    tryThis: 'Switch on the simulation to repeat the paper’s experiment.',
    set: { at: WHOLE_TIMES, horizon: 15 },
    controls,
    plots: () => [distributionsPlot],
  }),
  defineFigure(model)({
    id: 'fig-2',
    number: 'Fig. 2',
    title: 'Short jumps, long tails',
    caption:
      'In 99% of loss periods the work starts less than 5 units of time above the deadline. Yet 7.5% of loss periods last longer than 15 units.',
    tryThis:
      'Raise the load to 0.95: the jump does not change, but long loss periods and long loss runs become more likely.',
    set: { horizon: 15 },
    controls,
    plots: () => [distributionsPlot],
  }),
  defineFigure(model)({
    id: 'table-4',
    number: 'Table 4',
    title: 'The dam chain at three time steps',
    caption:
      'The paper approximates the time between loss periods by a Markov chain with time step τ, called the dam chain. The two curves start the chain in different states. They come closer together as τ becomes smaller.',
    tryThis: 'Switch on the simulation to see the true distribution, for which the paper has no formula.',
    set: { at: WHOLE_TIMES },
    controls,
    plots: (): Plot<M>[] =>
      [0.1, 0.05, 0.02].map((step): Plot<M> => ({
        label: `Distribution at τ = ${step}`,
        x: SERIES,
        curves: [...dam.map((curve): Curve<M> => ({ ...curve, set: { step } })), trueNoLoss],
      })),
  }),
  defineFigure(model)({
    id: 'fig-3',
    number: 'Fig. 3',
    title: 'The time between loss periods',
    caption:
      'The dam chain is the paper’s approximation. Both of its curves are within 0.025 of the paper’s simulated points. But they are not bounds: from time 6 on, even the lower curve is above those points.',
    tryThis:
      'Make the step smaller and switch on the simulation: both curves move towards the true distribution.',
    set: {},
    controls: ['step', ...controls],
    plots: () => [
      {
        label: 'Cumulative probability',
        x: SERIES,
        curves: [...dam, trueNoLoss],
      },
    ],
  }),
]
