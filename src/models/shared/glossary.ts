import type { Term } from '../../schema/parameters'

/** The terms that several models share. A term that only one model uses stands in its description. */
export const glossary = {
  load: {
    label: 'Load',
    symbol: 'ρ',
    help: 'The rate at which work arrives, divided by the rate at which it can be served.',
  },
  capacity: {
    label: 'Capacity',
    symbol: 'K',
    unit: 'packets',
    help: 'The largest number of packets in the system, including the one in service.',
  },
  serviceRate: {
    label: 'Service rate',
    symbol: 'μ',
    help: 'The mean number of packets that a busy server completes per unit of time.',
  },
  service: {
    label: 'Service times',
    help: 'The distribution of the time that the server needs for one packet.',
  },
  servers: {
    label: 'Servers',
    symbol: 'c',
    help: 'The number of packets that can be in service at the same time.',
  },
  horizon: {
    label: 'Longest length shown',
    help: 'Distributions that have no largest value are shown up to this length. It does not change any result.',
  },
  at: {
    label: 'Points to evaluate',
    help: 'The x values of the continuous curves. Leave it empty to have them chosen automatically.',
  },
  batch: { label: 'Batches', help: 'The distribution of the number of packets that arrive in one slot.' },
  arrivals: { label: 'Arrivals', help: 'The distribution of the time between two arrivals.' },
  stages: {
    label: 'Stages',
    symbol: 'k',
    help: 'The time is the sum of this many exponential times. More stages make it more regular.',
  },
  scv: {
    label: 'Variability',
    symbol: 'c²',
    help: 'The variance divided by the square of the mean. It is 1 for the exponential distribution.',
  },
  trials: {
    label: 'Sources',
    symbol: 'ν',
    help: 'The number of independent sources. Each sends at most one packet in a slot.',
  },
  pmf: { label: 'Batch probabilities', help: 'The probabilities of 0, 1, 2, … packets in a slot.' },

  lossProbability: { label: 'Loss probability', help: 'The fraction of all arriving packets that is lost.' },
  conditionalLossProbability: {
    label: 'Loss after a loss',
    help: 'The probability that a packet is lost, given that the packet before it was lost.',
  },
  meanLossRun: { label: 'Mean loss run', unit: 'packets', help: 'The mean number of packets lost in a row.' },
  lossRunPmf: { label: 'Loss run length', help: 'The distribution of the number of packets lost in a row.' },
  independentMeanLossRun: {
    label: 'Mean run if independent',
    unit: 'packets',
    help: 'The mean loss run if each packet were lost independently, with the same loss probability.',
  },
  independentLossRunPmf: {
    label: 'If losses were independent',
    help: 'The distribution of the length of a loss run if each packet were lost independently, with the same loss probability.',
  },
  meanSuccessRun: {
    label: 'Mean success run',
    unit: 'packets',
    help: 'The mean number of packets that are delivered between two loss runs.',
  },
  burstRatio: {
    label: 'Burst ratio',
    help: 'The mean loss run, divided by that of independent losses with the same loss probability. Above 1, losses cluster.',
  },
  utilization: { label: 'Utilisation', help: 'The fraction of time in which the server is busy.' },
  meanOccupancy: {
    label: 'Mean occupancy',
    unit: 'packets',
    help: 'The mean number of packets in the system.',
  },
  meanWait: { label: 'Mean wait', help: 'The mean time from arrival to the start of service.' },
  meanBusyPeriod: {
    label: 'Mean busy period',
    help: 'The mean length of a period in which the server works without a break.',
  },
  meanIdlePeriod: { label: 'Mean idle period', help: 'The mean time between two busy periods.' },
  busyPeriodPmf: {
    label: 'Busy period length',
    help: 'The distribution of the length of a period in which the server works without a break.',
  },
  idlePeriodPmf: {
    label: 'Idle period length',
    help: 'The distribution of the time between two busy periods.',
  },
} satisfies Record<string, Term>
