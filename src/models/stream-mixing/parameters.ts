import type { NumberSpec, ParameterSpec } from '../../schema/parameters'
import { glossary } from '../shared/glossary'
import { realNumber, wholeNumber } from '../shared/parameters'
import { STREAM_OCCUPANCY_KEYS } from './outputs'
import { hasTieRule, type Stream, type Streams } from './params'

/** The parameters of both models. In slotted time every rate is a probability per slot. */
export function streamParameters(isSlotted: boolean): Record<keyof Streams, ParameterSpec<Streams>> {
  const most = isSlotted ? 1 : 1e6
  const rateAtWhich = isSlotted ? 'The probability in each slot that' : 'The rate at which'
  const arrivalRate = (state: number, initial: number): NumberSpec<unknown> => ({
    label: `Rate in state ${state}`,
    help: `${rateAtWhich} one source sends while it is in state ${state}.`,
    ...realNumber(0, most, initial, { min: 0, max: 1 }),
  })
  const switchRate = (from: number, symbol: string, initial: number): NumberSpec<unknown> => ({
    label: `Switch ${from} → ${3 - from}`,
    symbol,
    help: `${rateAtWhich} a source leaves state ${from}.`,
    ...realNumber(1e-12, most, initial, { min: 1e-4, max: 1, log: true }),
    orZero: true,
  })
  return {
    streams: {
      label: 'Streams',
      help: 'Each stream is a group of independent, identical sources with two states.',
      type: 'list',
      length: { min: 1, max: STREAM_OCCUPANCY_KEYS.length },
      default: [
        { arrivalRate1: 0.04, arrivalRate2: 0.04, switchRate12: 0.5, switchRate21: 0.5 },
        {},
      ] satisfies Partial<Stream>[],
      item: {
        label: 'Stream',
        help: 'A group of independent, identical sources with two states.',
        type: 'group',
        parameters: {
          arrivalRate1: arrivalRate(1, 0),
          arrivalRate2: arrivalRate(2, 0.8),
          switchRate12: switchRate(1, 'α', 0.01),
          switchRate21: switchRate(2, 'β', 0.19),
          count: {
            label: 'Sources',
            help: 'How many independent copies of the source make up the stream.',
            ...wholeNumber(1, 100, 1, 30),
          },
          priority: {
            label: 'Priority',
            help: 'A low-priority packet is refused at or above the priority threshold. Choosing Low shows the slider for that threshold.',
            type: 'choice',
            options: { high: 'High', low: 'Low' } satisfies Record<Stream['priority'], string>,
            default: 'high',
          },
        } satisfies Record<keyof Stream, ParameterSpec<Streams>>,
      },
    },
    serviceRate: {
      ...glossary.serviceRate,
      ...(isSlotted && {
        label: 'Service probability',
        symbol: 's',
        help: 'The probability that a busy server completes a packet in a slot.',
      }),
      ...realNumber(1e-100, isSlotted ? 1 : 1e100, 0.8, { min: 0.05, max: 1 }),
    },
    capacity: {
      ...glossary.capacity,
      ...wholeNumber(1, 2000, 10, 40),
      sharesLevels: () => true,
      bound: { text: 'at least the threshold', of: (p) => ({ min: p.threshold }) },
    },
    threshold: {
      label: 'Priority threshold',
      symbol: 'θ',
      unit: 'packets',
      help: 'A low-priority packet that finds at least this many packets is lost. If this equals the capacity, priority has no effect.',
      ...wholeNumber(1, 2000, 10, 40),
      follows: 'capacity' satisfies keyof Streams,
      spansBound: true,
      sharesLevels: () => true,
      hasNoEffect: (p) => p.streams.every(({ priority }) => priority === 'high'),
      bound: { text: 'at most the capacity', of: (p) => ({ max: p.capacity }) },
    },
    tieLossProbability: {
      label: 'Stream 1 loses a tie',
      help: 'The probability that the packet of stream 1 is the one that is lost when both streams send and only one place is free.',
      ...realNumber(0, 1, 0.5),
      applies: isSlotted
        ? { text: 'there are two streams of one source each', of: hasTieRule }
        : { text: 'slotted time only; this model ignores it', of: () => false },
    },
  }
}
