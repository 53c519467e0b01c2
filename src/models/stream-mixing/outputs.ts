/** The outputs of both models. */
import { recordOf } from '../../core/arrays'
import { metric, pmf, probability, series } from '../../schema/define'
import type { Axis } from '../../schema/outputs'
import { glossary } from '../shared/glossary'
import { OCCUPANCY } from '../shared/parameters'
import type { Streams } from './params'

/** One output for each of the streams that a scenario can have, in their order. */
export const STREAM_OCCUPANCY_KEYS = [
  'arrivalOccupancyPmf1',
  'arrivalOccupancyPmf2',
  'arrivalOccupancyPmf3',
  'arrivalOccupancyPmf4',
  'arrivalOccupancyPmf5',
  'arrivalOccupancyPmf6',
  'arrivalOccupancyPmf7',
  'arrivalOccupancyPmf8',
  'arrivalOccupancyPmf9',
  'arrivalOccupancyPmf10',
] as const satisfies `arrivalOccupancyPmf${number}`[]

/** The stream that such an output is about, counted from 1. */
export const streamOf = (key: (typeof STREAM_OCCUPANCY_KEYS)[number]): number =>
  STREAM_OCCUPANCY_KEYS.indexOf(key) + 1

const STREAM: Axis = { label: 'Stream', discrete: true, nominal: true }

export const outputs = {
  lossProbability: probability({
    label: 'Overall loss',
    help: 'The fraction of the packets of all streams that is lost.',
  }),
  load: metric(glossary.load),
  utilization: probability({ ...glossary.utilization, log: false }),
  meanOccupancy: metric(glossary.meanOccupancy),
  lossByStream: series({
    x: STREAM,
    y: 'Loss probability',
    label: 'Loss',
    help: 'The fraction of a stream’s own packets that is lost.',
    isProbability: true,
    log: true,
    drawnWith: ['selfLossByStream'],
  }),
  selfLossByStream: series({
    x: STREAM,
    y: 'Loss probability',
    label: 'Self-loss',
    help: 'The loss that a stream would have if all sources were copies of its own source.',
    isProbability: true,
    log: true,
    role: 'approximate',
  }),
  penaltyRatioByStream: series({
    x: STREAM,
    y: 'Loss divided by self-loss',
    label: 'Penalty ratio',
    help: 'The loss divided by the self-loss. Above 1, the stream loses more with the other streams than with copies of itself.',
    log: true,
  }),
  meanRateByStream: series({
    x: STREAM,
    y: 'Mean rate',
    label: 'Mean rate',
    help: 'The mean rate of all the sources of a stream together.',
    log: false,
  }),
  occupancyPmf: pmf(OCCUPANCY, {
    label: 'Occupancy in time',
    help: 'The fraction of the time for which each number of packets is in the system.',
    complete: true,
  }),
  arrivalOccupancyPmf: pmf(OCCUPANCY, {
    label: 'Occupancy found by packets',
    help: 'The distribution of the number of packets in the system when a packet of any stream arrives.',
    complete: true,
    drawnWith: ['occupancyPmf'],
  }),
  ...recordOf(STREAM_OCCUPANCY_KEYS, (key) =>
    pmf(OCCUPANCY, {
      label: `Occupancy found by stream ${streamOf(key)}`,
      help: 'The distribution of the number of packets in the system when a packet of this stream arrives, even if it is then lost.',
      complete: true,
      drawnWith: ['occupancyPmf'],
      applies: (p: Streams) => streamOf(key) <= p.streams.length,
    }),
  ),
}

export type StreamOutputs = typeof outputs
