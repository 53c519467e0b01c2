import { grid, metric, pmf, probability, series } from '../../../schema/define'
import type { Axis, MetricOutput } from '../../../schema/outputs'
import { glossary } from '../../shared/glossary'
import { SLOTS } from '../../shared/parameters'

const PACKETS: Axis = { label: 'Packets in the system', discrete: true }
const STATE: Axis = { label: 'State of the source', discrete: true }
const slotsOf = (label: string): Axis => ({ label, unit: 'slots', discrete: true })
const inSlots = (label: string, help: string, log = false): MetricOutput<never> =>
  metric({ label, unit: 'slots', help, log })
const cv = (of: string): MetricOutput<never> =>
  metric({ label: `Variation of ${of}`, help: `The standard deviation of ${of}, divided by their mean.` })

export const outputs = {
  lossProbability: probability({
    ...glossary.lossProbability,
    help: 'The fraction of all offered packets that is lost.',
  }),
  log10LossProbability: metric({
    label: 'Loss, as a power of ten',
    help: 'The base-10 logarithm of the loss probability. It is exact even where the probability is too small to compute.',
  }),
  slotLossProbability: probability({
    label: 'Slots with a loss',
    help: 'The fraction of slots that lose at least one packet.',
  }),
  conditionalLossProbability: probability({
    label: 'Loss slot after a loss slot',
    help: 'The probability that a slot loses a packet, given that the slot before did. It counts slots, not packets.',
    log: false,
  }),
  lossPeriodRate: metric({
    label: 'Rate of loss periods',
    help: 'The mean number of loss periods that begin per slot.',
    log: true,
  }),
  meanLossPeriod: inSlots('Mean loss period', 'The mean number of slots in a row that each lose a packet.'),
  meanNoLossPeriod: inSlots(
    'Mean no-loss period',
    'The mean number of slots between two loss periods.',
    true,
  ),
  load: metric(glossary.load),
  arrivalScv: metric({
    label: 'Variability of batches',
    help: 'The variance of the number of packets that arrive in a slot, divided by its squared mean.',
  }),
  utilization: probability({ ...glossary.utilization, log: false }),
  emptyProbability: probability({
    label: 'Empty system',
    help: 'The fraction of slots that end with no packet present.',
  }),
  meanOccupancy: metric({ ...glossary.meanOccupancy, unit: 'packets' }),
  meanWait: inSlots(
    'Mean wait',
    'The mean number of whole slots between the slot in which an accepted packet arrives and the slot in which it is served.',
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
    help: 'The probability that the interdeparture times after a departure are those of the departure pattern.',
  }),
  meanIdlePeriod: metric({ ...glossary.meanIdlePeriod, unit: 'slots' }),
  idlePeriodCv: cv('idle periods'),
  meanBusyPeriod: metric({ ...glossary.meanBusyPeriod, unit: 'slots' }),
  busyPeriodCv: cv('busy periods'),

  occupancyPmf: pmf(PACKETS, {
    label: 'Occupancy',
    help: 'The distribution of the number of packets at the end of a slot.',
    complete: true,
  }),
  departureOccupancyPmf: pmf(PACKETS, {
    label: 'Occupancy after a departure',
    help: 'The distribution of the number of packets in the system just after a departure.',
    complete: true,
  }),
  waitPmf: pmf(slotsOf('Wait'), {
    label: 'Wait',
    help: 'The distribution of an accepted packet’s wait, in whole slots.',
    complete: true,
  }),
  statePmf: pmf(STATE, {
    label: 'Source state',
    help: 'The fraction of slots that the source spends in each state.',
    complete: true,
    log: false,
  }),
  stateLossProbability: series({
    x: STATE,
    y: 'Probability',
    label: 'Loss by source state',
    help: 'The fraction of the offered packets that is lost, in the slots that start in each state.',
    isProbability: true,
    log: true,
  }),
  arrivalAutocorrelation: series({
    x: slotsOf('Lag'),
    y: 'Correlation',
    label: 'Autocorrelation of batches',
    help: 'The correlation of the sizes of two batches, by the number of slots from one to the other.',
  }),
  lossPeriodPmf: pmf(SLOTS, {
    label: 'Loss period length',
    help: 'The distribution of the number of slots in a row that each lose a packet.',
  }),
  noLossPeriodPmf: pmf(SLOTS, {
    label: 'No-loss period length',
    help: 'The distribution of the number of slots between two loss periods.',
  }),
  interdeparturePmf: pmf(SLOTS, {
    label: 'Interdeparture time',
    help: 'The distribution of the number of slots from one departure to the next.',
  }),
  interdepartureFactorialMoment: series({
    x: { label: 'Order m', discrete: true },
    y: 'Factorial moment',
    label: 'Interdeparture moments',
    help: 'The factorial moments E[V(V − 1)…(V − m + 1)] of the interdeparture time V.',
    log: true,
  }),
  idlePeriodPmf: pmf(SLOTS, glossary.idlePeriodPmf),
  busyPeriodPmf: pmf(SLOTS, glossary.busyPeriodPmf),
  residualBusyPeriodPmf: pmf(SLOTS, {
    label: 'Rest of the busy period',
    help: 'The distribution of the number of busy slots that remain after a departure.',
  }),

  occupancyStatePmf: grid({
    x: PACKETS,
    y: STATE,
    label: 'Occupancy and source state',
    help: 'The joint distribution of the number of packets present and the state of the source.',
    complete: true,
    log: true,
  }),
  interdepartureJointPmf: grid({
    x: slotsOf('First interdeparture time'),
    y: slotsOf('Second interdeparture time'),
    label: 'Two interdeparture times',
    help: 'The joint distribution of two successive interdeparture times.',
    log: true,
  }),
  idleBusyJointPmf: grid({
    x: slotsOf('Idle period'),
    y: slotsOf('Following busy period'),
    label: 'Idle and busy period',
    help: 'The joint distribution of an idle period and the busy period after it.',
    log: true,
  }),
}

/** Solvers and the simulator take this type from here, since model.ts also imports the limits. */
export type CorrelatedOutputs = typeof outputs
