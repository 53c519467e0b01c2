import { integers } from '../../core/arrays'
import { defineFigure, SERIES, sweep, type Curve } from '../figure'

const model = 'deadline-continuous'
const controls = ['load', 'deadline']
const WHOLE_TIMES = integers(1, 15)

const distributions: Curve[] = [
  { label: 'Initial jump', output: 'initialJumpCdf' },
  { label: 'Loss period', output: 'lossPeriodCdf' },
  { label: 'Packets in a loss run', output: 'lossRunCdf' },
]
const distributionsPlot = {
  label: 'Cumulative probability',
  x: { ...SERIES, label: 'Time, or packets' },
  curves: distributions,
}

const trueNoLoss: Curve = { label: 'True law', output: 'noLossPeriodCdf' }
const dam: Curve[] = [
  { label: 'Dam, lower', output: 'damLowerCdf' },
  { label: 'Dam, upper', output: 'damUpperCdf' },
]

const MEANS = {
  lossProbability: 'Loss probability',
  meanInitialJump: 'Initial jump',
  meanWait: 'Wait',
  meanSystemTime: 'Time in system',
  meanIdlePeriod: 'Idle period',
  meanBusyPeriod: 'Busy period',
  meanBusyPeriodPackets: 'Packets per busy period',
  meanLossPeriod: 'Loss period',
  meanLossRun: 'Loss run',
  meanNoLossPeriod: 'Noloss period',
  meanSuccessRun: 'Success run',
  conditionalLossProbability: 'Loss after a loss',
}

const TABLE_1_DEADLINES = sweep('deadline', [0, 0.2, 0.5, 1, 2, 3, 5])

export const continuousFigures = [
  defineFigure(model)({
    id: 'table-1',
    number: 'Table 1',
    title: 'Fixed service times: jump and loss period',
    caption:
      'With fixed service times the loss period hardly depends on the deadline once that is two services or more. The paper simulated these values; the load of 0.8 is our inference from its first row.',
    tryThis: 'Choose the fine grid: the seven printed deadlines hide a jump at h = 1.',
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
    title: 'Twelve means of the M/M/1 example',
    caption:
      'The loss period is exactly as long as the busy period, 5 on average, and a loss run holds 9 packets.',
    tryThis: 'Move the deadline: the loss probability changes, the loss period and the loss run do not.',
    set: {},
    controls,
    plots: () => [
      {
        label: 'Mean or probability',
        x: {
          kind: 'cases',
          label: 'Quantity',
          cases: Object.entries(MEANS).map(([output, label]) => ({ label, output })),
        },
        curves: [{ label: 'Exact' }],
      },
    ],
  }),
  defineFigure(model)({
    id: 'table-3',
    number: 'Table 3',
    title: 'Laws of jump, loss period and loss run',
    caption:
      'The three laws at whole values, where the paper sets its analysis beside its simulation. The two stay within 0.005 of the exact law.',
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
      'The jump past the deadline is nearly always under 5, but more than one loss period in twenty is still going at time 15.',
    tryThis: 'Raise the load to 0.95: the jump stays as it is while the other two tails grow.',
    set: { horizon: 15 },
    controls,
    plots: () => [distributionsPlot],
  }),
  defineFigure(model)({
    id: 'table-4',
    number: 'Table 4',
    title: 'The dam chain at three steps',
    caption:
      'The paper approximates the time between loss periods by a chain with time step τ, started at two levels. The two curves of a pair close up as τ shrinks.',
    tryThis: 'Switch on the simulation for the true law, which has no formula.',
    set: { at: WHOLE_TIMES },
    controls,
    plots: () =>
      [0.1, 0.05, 0.02].map((step) => ({
        label: `Distribution at τ = ${step}`,
        x: SERIES,
        curves: [...dam.map((curve) => ({ ...curve, set: { step } })), trueNoLoss],
      })),
  }),
  defineFigure(model)({
    id: 'fig-3',
    number: 'Fig. 3',
    title: 'The time between loss periods',
    caption:
      'Both dam curves lie within 0.025 of the paper’s simulated points, but they are no bounds: from time 6 on, even the lower one is above them.',
    tryThis: 'Shrink the step, and switch on the simulation to see where the curves are heading.',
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
