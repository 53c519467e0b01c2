import { defineModel, metric } from '../../../schema/define'
import { glossary } from '../../shared/glossary'
import { erlangKind, finiteBufferAnimation, realNumber } from '../../shared/parameters'
import * as shared from '../shared-description'

export type BlockContinuous = shared.FixedBlocks & {
  crossLoad: number
  arrivals:
    | { kind: 'poisson' }
    | { kind: 'deterministic' }
    | { kind: 'erlang'; stages: number }
    | { kind: 'ipp'; meanOn: number; meanOff: number }
}

const PERIOD = { min: 1, max: 1000, log: true }
/** Keeps 0.8 − 0.8 and its like from coming out just below 0. */
const rounded = (load: number): number => Number(load.toFixed(12)) + 0
const takesCrossTraffic = (p: BlockContinuous): boolean =>
  p.arrivals.kind === 'poisson' || p.arrivals.kind === 'ipp'

export const model = defineModel<BlockContinuous>()({
  id: 'block-continuous',
  title: 'Fixed blocks, continuous time',
  about:
    'A flow shares an exponential server and M places with Poisson cross traffic. Every n consecutive packets of the flow form a block, of which r are parity. The unit of time is the mean service time.',
  parameters: {
    capacity: shared.capacityParameter(200, 20, 60),
    ...shared.blockParameters(10, 0),
    load: shared.dataLoadParameter('with parity the sent load is at most 50', () => 50),
    crossLoad: {
      label: 'Cross load',
      help: 'The load of all other flows, which is Poisson and carries no parity.',
      ...realNumber(0, 50, 0, { min: 0, max: 1.5 }),
      applies: { text: 'arrivals are Poisson or on/off', of: takesCrossTraffic },
    },
    arrivals: {
      ...glossary.arrivals,
      type: 'variant',
      default: 'poisson',
      kinds: {
        poisson: { label: 'Poisson' },
        ipp: {
          label: 'On/off Poisson (IPP)',
          parameters: {
            meanOn: {
              label: 'Mean on time',
              symbol: '1/α',
              help: 'How long the flow sends at its peak rate, in service times.',
              ...realNumber(1e-100, 1e6, 10, PERIOD),
            },
            meanOff: {
              label: 'Mean off time',
              symbol: '1/β',
              help: 'How long the flow is silent, in service times; 0 gives a Poisson flow.',
              ...realNumber(0, 1e6, 20, PERIOD),
            },
          },
        },
        deterministic: { label: 'Deterministic' },
        erlang: erlangKind(100),
      },
    },
  },
  derivedParameters: {
    totalLoad: {
      label: 'Total load',
      symbol: 'ρ',
      help: 'The flow’s data load plus the cross load; moving it changes the cross load.',
      range: { min: 0.001, max: 100 },
      slider: { min: 0.1, max: 1.5 },
      applies: takesCrossTraffic,
      get: (p) => rounded(p.load + p.crossLoad),
      set: (p, total) => ({ load: Math.min(p.load, total), crossLoad: rounded(Math.max(0, total - p.load)) }),
    },
    flowLoad: {
      label: 'Flow’s part of the load',
      symbol: 'ρₛ',
      help: 'The flow’s data load; the cross load makes up the rest of a fixed total.',
      range: { min: 0.001, max: 50 },
      slider: { min: 0.01, max: 1 },
      applies: takesCrossTraffic,
      get: (p) => p.load,
      set: (p, load) => ({ load, crossLoad: rounded(p.load + p.crossLoad - load) }),
    },
  },
  controls: ['load', 'capacity', 'blockSize', 'parity'],
  outputs: {
    ...shared.fixedBlockOutputs,
    meanPacketGap: metric({
      label: 'Mean packet gap',
      unit: 'packets',
      help: 'The mean losses in a row from any packet on, counting 0 if it is accepted (Eq. 10). It is not the mean run.',
      log: true,
    }),
    occupancyPmf: shared.occupancyOutput('The law of the number of packets that a packet of the flow finds.'),
  },
  defaultOutput: 'blockLossPmf',
  summary: shared.fixedBlockSummary,
  animation: (p) => ({
    ...finiteBufferAnimation('M', p.capacity, 1 / (shared.sentLoadOf(p) + p.crossLoad)),
    counting: shared.counting,
    ...(p.crossLoad > 0 && { streams: ['The flow', 'Cross traffic'], tagged: 0 }),
  }),
  animationDefaults: { capacity: 4, parity: 2 },
})
