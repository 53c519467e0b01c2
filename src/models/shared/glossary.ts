import type { Term } from '../../schema/parameters'

/** The terms that several models share. A term that only one model uses stands in its description. */
export const glossary = {
  load: {
    label: 'Load',
    symbol: 'ρ',
    help: 'Work offered per unit of time, as a multiple of what can be served.',
  },
  capacity: {
    label: 'Capacity',
    symbol: 'K',
    unit: 'packets',
    help: 'The most packets that the system holds, the one in service included.',
  },
  serviceRate: {
    label: 'Service rate',
    symbol: 'μ',
    help: 'Packets that a busy server completes per unit of time.',
  },
  horizon: {
    label: 'Longest length shown',
    help: 'Where laws with no last value are cut off. It changes no value.',
  },
  at: {
    label: 'Points to evaluate',
    help: 'The x values of the continuous curves. Leave empty for an automatic grid.',
  },
  batch: { label: 'Batches', help: 'The law of the number of packets that arrive in one slot.' },
  arrivals: { label: 'Arrivals', help: 'The law of the time between two arrivals.' },
  stages: {
    label: 'Stages',
    symbol: 'k',
    help: 'Exponential stages in a row; more stages make the time more regular.',
  },
  scv: {
    label: 'Variability',
    symbol: 'c²',
    help: 'Variance over squared mean; it is 1 for the exponential law.',
  },
  trials: {
    label: 'Sources',
    symbol: 'ν',
    help: 'Independent sources, each sending at most one packet in a slot.',
  },
  pmf: { label: 'Batch probabilities', help: 'The probabilities of 0, 1, 2, … packets in a slot.' },

  lossProbability: { label: 'Loss probability', help: 'The share of all offered packets that is lost.' },
  conditionalLossProbability: {
    label: 'Loss after a loss',
    help: 'The probability that a packet is lost, given that the packet before it was lost.',
  },
  meanLossRun: { label: 'Mean loss run', unit: 'packets', help: 'The mean number of packets lost in a row.' },
  lossRunPmf: { label: 'Loss run length', help: 'The law of the number of packets lost in a row.' },
  independentMeanLossRun: {
    label: 'Mean run if independent',
    unit: 'packets',
    help: 'The mean loss run if each packet were lost by its own coin toss, at the same rate.',
  },
  independentLossRunPmf: {
    label: 'If losses were independent',
    help: 'The law of the loss run if each packet were lost by its own coin toss, at the same rate.',
  },
  meanSuccessRun: {
    label: 'Mean success run',
    unit: 'packets',
    help: 'The mean number of packets that get through between two loss runs.',
  },
  burstRatio: {
    label: 'Burst ratio',
    help: 'The mean loss run over that of independent losses at the same rate; above 1, losses cluster.',
  },
  utilization: { label: 'Utilisation', help: 'The share of time in which the server is busy.' },
  meanOccupancy: {
    label: 'Mean occupancy',
    unit: 'packets',
    help: 'The mean number of packets in the system.',
  },
  meanWait: { label: 'Mean wait', help: 'The mean time from arrival to the start of service.' },
  meanBusyPeriod: { label: 'Mean busy period', help: 'The mean length of an unbroken stretch of service.' },
  meanIdlePeriod: { label: 'Mean idle period', help: 'The mean time between two busy periods.' },
  busyPeriodPmf: {
    label: 'Busy period length',
    help: 'The law of the length of an unbroken stretch of service.',
  },
  idlePeriodPmf: { label: 'Idle period length', help: 'The law of the time between two busy periods.' },
} satisfies Record<string, Term>
