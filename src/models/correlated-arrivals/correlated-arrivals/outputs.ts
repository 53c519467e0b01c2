import { metric, pmf, probability } from '../../../schema/define'
import type { Axis, Output } from '../../../schema/outputs'
import { glossary } from '../../shared/glossary'
import { SLOTS } from '../../shared/parameters'

const CELLS: Axis = { label: 'Cells in the system', discrete: true }
const STATE: Axis = { label: 'State of the source', discrete: true }
const slotsOf = (label: string): Axis => ({ label, unit: 'slots', discrete: true })
const inSlots = (label: string, help: string, log = false): Output<never> =>
  metric({ label, unit: 'slots', help, log })
const cv = (of: string): Output<never> =>
  metric({ label: `Variation of ${of}`, help: `Standard deviation over mean of ${of}.` })

export const outputs: Record<string, Output<never>> = {
  lossProbability: probability({
    ...glossary.lossProbability,
    help: 'The share of all offered cells that is lost.',
  }),
  log10LossProbability: metric({
    label: 'Loss, as a power of ten',
    help: 'The logarithm of the loss probability; it stays exact where the value itself underflows.',
  }),
  slotLossProbability: probability({
    label: 'Slots with a loss',
    help: 'The share of slots that lose at least one cell.',
  }),
  conditionalLossProbability: probability({
    label: 'Loss slot after a loss slot',
    help: 'The probability that a slot loses a cell, given that the slot before did. It counts slots, not cells.',
    log: false,
  }),
  lossPeriodRate: metric({ label: 'Rate of loss periods', help: 'Loss periods begun per slot.', log: true }),
  meanLossPeriod: inSlots('Mean loss period', 'The mean number of slots in a row that each lose a cell.'),
  meanNoLossPeriod: inSlots(
    'Mean no-loss period',
    'The mean number of slots between two loss periods.',
    true,
  ),
  load: metric(glossary.load),
  arrivalScv: metric({
    label: 'Variability of batches',
    help: 'Variance over squared mean of the batch in a slot.',
  }),
  utilization: probability({ ...glossary.utilization, log: false }),
  emptyProbability: probability({
    label: 'Empty system',
    help: 'The share of slots that end with no cell present.',
  }),
  meanOccupancy: metric({ ...glossary.meanOccupancy, unit: 'cells' }),
  meanWait: inSlots(
    'Mean wait',
    'The whole slots between an accepted cell’s arrival slot and its service slot.',
  ),
  meanInterdeparture: inSlots(
    'Mean interdeparture time',
    'The mean number of slots from one departure to the next.',
  ),
  interdepartureCv: cv('interdeparture times'),
  interdepartureCorrelation: metric({
    label: 'Correlation of interdeparture times',
    help: 'The correlation coefficient of two successive interdeparture times.',
  }),
  patternProbability: probability({
    label: 'Probability of the pattern',
    help: 'The probability that the next interdeparture times are those of the pattern.',
  }),
  meanIdlePeriod: metric({ ...glossary.meanIdlePeriod, unit: 'slots' }),
  idlePeriodCv: cv('idle periods'),
  meanBusyPeriod: metric({ ...glossary.meanBusyPeriod, unit: 'slots' }),
  busyPeriodCv: cv('busy periods'),

  occupancyPmf: pmf(CELLS, {
    label: 'Occupancy',
    help: 'The law of the number of cells at the end of a slot.',
    complete: true,
  }),
  departureOccupancyPmf: pmf(CELLS, {
    label: 'Occupancy after a departure',
    help: 'The law of the number of cells that a departure leaves behind.',
    complete: true,
  }),
  waitPmf: pmf(slotsOf('Wait'), {
    label: 'Wait',
    help: 'The law of an accepted cell’s wait, in whole slots.',
    complete: true,
  }),
  statePmf: pmf(STATE, {
    label: 'Source state',
    help: 'The share of slots that the source spends in each state.',
    complete: true,
    log: false,
  }),
  stateLossProbability: pmf(STATE, {
    label: 'Loss by source state',
    help: 'Lost over offered cells in the slots that start in each state.',
  }),
  arrivalAutocorrelation: {
    type: 'series',
    x: slotsOf('Lag'),
    y: 'Correlation',
    label: 'Autocorrelation of batches',
    help: 'The correlation of two batches this many slots apart.',
  },
  lossPeriodPmf: pmf(SLOTS, {
    label: 'Loss period length',
    help: 'The law of the number of slots in a row that each lose a cell.',
  }),
  noLossPeriodPmf: pmf(SLOTS, {
    label: 'No-loss period length',
    help: 'The law of the number of slots between two loss periods.',
  }),
  interdeparturePmf: pmf(SLOTS, {
    label: 'Interdeparture time',
    help: 'The law of the number of slots from one departure to the next.',
  }),
  interdepartureFactorialMoment: {
    type: 'series',
    x: { label: 'Order m', discrete: true },
    y: 'Factorial moment',
    label: 'Interdeparture moments',
    help: 'E[V(V − 1)…(V − m + 1)] of the interdeparture time V.',
    log: true,
  },
  idlePeriodPmf: pmf(SLOTS, glossary.idlePeriodPmf),
  busyPeriodPmf: pmf(SLOTS, glossary.busyPeriodPmf),
  residualBusyPeriodPmf: pmf(SLOTS, {
    label: 'Rest of the busy period',
    help: 'The law of the busy slots that remain after a departure.',
  }),

  occupancyStatePmf: {
    type: 'grid',
    x: CELLS,
    y: STATE,
    label: 'Occupancy and source state',
    help: 'The joint law of the cells present and the state of the source.',
    complete: true,
    log: true,
  },
  interdepartureJointPmf: {
    type: 'grid',
    x: slotsOf('First interdeparture time'),
    y: slotsOf('Second interdeparture time'),
    label: 'Two interdeparture times',
    help: 'The joint law of two successive interdeparture times.',
    log: true,
  },
  idleBusyJointPmf: {
    type: 'grid',
    x: slotsOf('Idle period'),
    y: slotsOf('Following busy period'),
    label: 'Idle and busy period',
    help: 'The joint law of an idle period and the busy period after it.',
    log: true,
  },
}
