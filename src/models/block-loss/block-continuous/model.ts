import { defineModel, metric } from '../../../schema/define'
import type { NumberSpec } from '../../../schema/parameters'
import type { Changes } from '../../../schema/paths'
import { blockParameters } from '../../shared/blocks'
import { glossary } from '../../shared/glossary'
import { blockHistogram } from '../../shared/histograms'
import { erlangKind, finiteBufferAnimation, realNumber } from '../../shared/parameters'
import * as shared from '../shared-description'

export type OnOffPeriods = { meanOn: number; meanOff: number }

export type BlockContinuous = shared.FixedBlocks & {
  crossLoad: number
  arrivals:
    | { kind: 'poisson' }
    | { kind: 'deterministic' }
    | { kind: 'erlang'; stages: number }
    | ({ kind: 'ipp' } & OnOffPeriods)
}

const PERIOD_SLIDER = { min: 1, max: 1000, log: true }

const onOffParameters: Record<keyof OnOffPeriods, NumberSpec<unknown>> = {
  meanOn: {
    label: 'Mean on time',
    symbol: '1/α',
    help: 'The mean length of a period in which the flow sends, in mean service times.',
    ...realNumber(1e-100, 1e6, 10, PERIOD_SLIDER),
  },
  meanOff: {
    label: 'Mean off time',
    symbol: '1/β',
    help: 'The mean length of a period in which the flow sends nothing, in mean service times. With 0, the flow is Poisson.',
    ...realNumber(0, 1e6, 20, PERIOD_SLIDER),
  },
}

/** Keeps a difference of equal loads from being just below 0. Adding 0 turns −0 into 0. */
const rounded = (load: number): number => Number(load.toFixed(12)) + 0
const takesCrossTraffic = (p: BlockContinuous): boolean =>
  p.arrivals.kind === 'poisson' || p.arrivals.kind === 'ipp'

export const model = defineModel<BlockContinuous>()({
  id: 'block-continuous',
  title: 'Fixed blocks, continuous time',
  about:
    'A flow and Poisson cross traffic share one server with exponential service times, and room for M packets. Every n consecutive packets of the flow form a block, and r of them are parity packets. The unit of time is the mean service time.',
  parameters: {
    capacity: shared.capacityParameter(200, 20, 60),
    ...blockParameters(10, 0),
    load: shared.dataLoadParameter('the load with the parity packets is at most 50', () => 50),
    crossLoad: {
      label: 'Cross load',
      help: 'The load of all other flows. Their packets arrive as a Poisson process and have no parity.',
      ...realNumber(0, 50, 0, { min: 0, max: 1.5 }),
      applies: { text: 'arrivals are Poisson or on/off', of: takesCrossTraffic },
    },
    arrivals: {
      ...glossary.arrivals,
      type: 'variant',
      default: 'poisson',
      kinds: {
        poisson: { label: 'Poisson' },
        ipp: { label: 'On/off Poisson', parameters: onOffParameters },
        deterministic: { label: 'Deterministic' },
        erlang: erlangKind(100),
      },
    },
  },
  derivedParameters: {
    totalLoad: {
      label: 'Total load',
      symbol: 'ρ',
      help: 'The flow’s data load plus the cross load. Moving it changes the cross load, and the flow’s load once the cross load is 0.',
      range: { min: 0.001, max: 100 },
      slider: { min: 0.1, max: 1.5 },
      applies: takesCrossTraffic,
      get: (p) => rounded(p.load + p.crossLoad),
      set: (p, total): Changes<BlockContinuous> => ({
        load: Math.min(p.load, total),
        crossLoad: rounded(Math.max(0, total - p.load)),
      }),
    },
    flowLoad: {
      label: 'Flow’s part of the load',
      symbol: 'ρₛ',
      help: 'The flow’s data load. Moving it also changes the cross load, so that the total stays the same.',
      range: { min: 0.001, max: 50 },
      slider: { min: 0.01, max: 1 },
      applies: takesCrossTraffic,
      get: (p) => p.load,
      set: (p, load): Changes<BlockContinuous> => ({ load, crossLoad: rounded(p.load + p.crossLoad - load) }),
    },
  },
  controls: ['load', 'capacity', 'blockSize', 'parity'],
  outputs: {
    ...shared.fixedBlockOutputs,
    meanPacketGap: metric({
      label: 'Mean packet gap',
      unit: 'packets',
      help: 'The mean number of losses in a row, counted from a randomly chosen packet (Eq. 10). Unlike the mean loss run, it counts 0 if that packet is accepted.',
      log: true,
    }),
    occupancyPmf: shared.occupancyOutput(
      'The distribution of the number of packets in the system just before a packet of the flow arrives.',
    ),
  },
  defaultOutput: 'blockLossPmf',
  summary: shared.fixedBlockSummary,
  animation: (p) => ({
    ...finiteBufferAnimation('M', p.capacity, 1 / (shared.sentLoadOf(p) + p.crossLoad)),
    histogram: blockHistogram(p.blockSize),
    counting: shared.countingNote,
    ...(p.crossLoad > 0 && { streams: ['the flow', 'cross traffic'], hasCrossTraffic: true, tagged: 0 }),
  }),
  animationDefaults: { capacity: 4, parity: 2 },
})
