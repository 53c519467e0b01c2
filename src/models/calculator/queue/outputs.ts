import { recordOf, keysOf } from '../../../core/arrays'
import { metric, pmf, probability, series } from '../../../schema/define'
import type { Params } from '../../../schema/paths'
import { noFecLossProbability } from '../../shared/blocks'
import { glossary } from '../../shared/glossary'
import { OCCUPANCY } from '../../shared/parameters'
import { codeOutputs, lossRunOutputs, PER_SECOND, SECONDS } from '../shared-description'
import { isUnlimited, takesCode, type Queue } from './params'

/** These outputs, offered in menus only where `applies` holds. */
function where<Group extends Record<string, object>>(applies: (p: Queue) => boolean, group: Group): Group {
  return recordOf(keysOf(group), (key) => ({
    ...group[key],
    applies: (params: Params) => applies(params as Queue),
  })) as unknown as Group
}

const { lossProbability, ...runOutputs } = lossRunOutputs

export const outputs = {
  ...where((p) => !isUnlimited(p), { lossProbability }),
  ...where((p) => p.crossRate > 0, {
    crossLossProbability: probability({
      label: 'Loss of the cross traffic',
      help: 'The fraction of the packets of the cross traffic that is lost.',
    }),
    overallLossProbability: probability({
      label: 'Loss of all traffic',
      help: 'The fraction of all packets that is lost, of the flow and the cross traffic together.',
    }),
  }),
  throughput: metric({
    label: 'Throughput',
    unit: PER_SECOND,
    help: 'The rate of all accepted packets, including parity and cross traffic.',
  }),
  utilization: probability({
    ...glossary.utilization,
    help: 'The mean fraction of the servers that are busy.',
    log: false,
  }),
  meanInSystem: metric({
    label: 'Mean number in the system',
    symbol: 'L',
    unit: 'packets',
    help: 'The mean number of packets that wait or are in service.',
  }),
  meanInQueue: metric({
    label: 'Mean number waiting',
    symbol: 'Lq',
    unit: 'packets',
    help: 'The mean number of packets that wait, without those in service.',
  }),
  meanSystemTime: metric({
    label: 'Mean time in the system',
    symbol: 'W',
    unit: SECONDS,
    help: 'The mean time from arrival to the end of service, over all accepted packets.',
  }),
  meanWait: metric({
    ...glossary.meanWait,
    symbol: 'Wq',
    unit: SECONDS,
    help: 'The mean time from arrival to the start of service, over all accepted packets.',
  }),
  waitProbability: probability({
    label: 'Probability of waiting',
    help: 'The fraction of the accepted packets that find every server busy.',
    log: false,
  }),
  offeredTraffic: metric({
    label: 'Offered traffic',
    symbol: 'a',
    unit: 'erlangs',
    help: 'The rate of all arrivals, including parity and cross traffic, times the mean service time.',
  }),
  load: metric({ ...glossary.load, help: 'The offered traffic, divided by the number of servers.' }),
  emptyProbability: probability({
    label: 'Time empty',
    help: 'The fraction of time in which no packet is present.',
  }),
  fullProbability: probability({
    label: 'Time full',
    help: 'The fraction of time in which every place is taken.',
  }),
  waitTail: series({
    label: 'Probability of a longer wait',
    help: 'The fraction of the accepted packets that wait longer than a given time.',
    x: { label: 'Wait', unit: SECONDS },
    y: 'Probability of a longer wait',
    isProbability: true,
    log: true,
  }),
  occupancyPmf: pmf(OCCUPANCY, {
    label: 'Occupancy',
    help: 'The fraction of time in which so many packets are present.',
  }),
  arrivalOccupancyPmf: pmf(OCCUPANCY, {
    label: 'Occupancy at arrivals',
    help: 'The distribution of the number of packets that a packet of the flow finds.',
  }),
  ...where((p) => !isUnlimited(p), runOutputs),
  ...where(takesCode, { ...codeOutputs, noFecLossProbability }),
}

export type QueueOutputs = typeof outputs
