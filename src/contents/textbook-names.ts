/** The names that textbooks and engineers use for what LossLab has. The search finds things by these too. */
import type { PageId } from '../models/pages'
import type { ModelId, OutputKey, PathOf } from '../models/registry'

export const MODEL_NAMES: Record<ModelId, string> = {
  'deadline-discrete': 'Geo/D/1, D^[X]/D/1, discrete time, batch arrivals, real-time traffic',
  'deadline-continuous':
    'M/M/1, M/D/1, M/G/1, G/M/1, GI/M/1, D/M/1, virtual waiting time, unfinished work, excess delay',
  'bounded-wait': 'G/M/c, M/M/c, impatient customers, balking, reneging, bounded waiting time',
  'overflow-continuous': 'G/M/c/K, GI/M/1/K, M/M/1/K, M/M/c/K, M/D/1/1, finite buffer, tail drop, drop tail',
  'overflow-discrete':
    'D^[X]/D/1/K, FIFO, FCFS, LIFO, LCFS, push-out, drop from front, random drop, queue discipline',
  'correlated-arrivals':
    'D-BMAP/D/1/K, MMPP/D/1/K, Markov modulated, on/off sources, ATM multiplexer, cell loss, burstiness',
  'block-continuous':
    'M/M/1/K, IPP/M/1/K, forward error correction, FEC, erasure code, Reed-Solomon, redundancy',
  'block-variable': 'M^[X]/M/1/K, bulk arrivals, message loss, VBBL, VPPL',
  'block-slotted': 'D^[X]/D/1/K, forward error correction, FEC, discrete time',
  'fluid-goodput':
    'early packet discard, EPD, partial packet discard, PPD, selective message discarding, TMDF, PTMDF, dam',
  'streams-continuous':
    'MMPP/M/1/K, Markov modulated Poisson process, partial buffer sharing, space priority, PASTA, multiplexing',
  'streams-discrete':
    'MMBP/Geo/1/K, Markov modulated Bernoulli process, partial buffer sharing, space priority',
  queue: 'Kendall notation, birth-death process, call centre',
  channel:
    'Gilbert-Elliott model, Gilbert model, Bernoulli losses, forward error correction, FEC, interleaving, erasure channel',
}

/** By the key of an output, or the path of a parameter. */
export const TERM_NAMES: Partial<Record<OutputKey<ModelId> | PathOf<ModelId>, string>> = {
  load: 'rho, traffic intensity, offered load, erlangs',
  capacity: 'buffer size, queue size, system size',
  waitingPlaces: 'buffer size, waiting room',
  arrivalRate: 'lambda',
  serviceRate: 'mu, link rate, bandwidth',
  servers: 'channels, lines, trunks, agents',
  deadline: 'delay bound, playout delay',
  parity: 'redundancy, FEC',
  lossProbability: 'blocking probability, drop probability, loss rate, packet loss ratio, cell loss ratio',
  conditionalLossProbability: 'conditional loss probability',
  meanLossRun: 'burst length, consecutive losses, loss gap',
  lossRunPmf: 'burst length distribution',
  utilization: 'utilization, carried load',
  meanWait: 'Wq, waiting time, queueing delay, bufferbloat',
  waitTail: 'waiting time distribution, delay variation, jitter, service level',
  dropping: 'random early detection, RED, tail drop, active queue management',
  meanSystemTime: 'W, sojourn time, response time, latency, Little’s law',
  meanInSystem: 'L, queue length, customers in the system, Little’s law',
  meanOccupancy: 'L, mean queue length',
  occupancyPmf: 'stationary distribution, steady state, queue length distribution, state probabilities',
  arrivalOccupancyPmf: 'PASTA, Poisson arrivals see time averages',
  waitProbability: 'Erlang C formula, delay probability',
  decodedLossProbability: 'residual loss',
}

export const SYSTEM_NAMES: Partial<Record<string, string>> = {
  'M/G/1': 'Pollaczek-Khinchine formula',
  'Erlang B': 'Erlang loss system, M/M/c/c',
  'Erlang C': 'Erlang delay system, M/M/c',
}

export const METHOD_NAMES: Partial<Record<PageId, string>> = {
  'loss-periods': 'absorbing Markov chain, DTMC absorption, first passage time, phase-type',
  'correlated-arrivals': 'R-matrix recursion, matrix-geometric, matrix-analytic, GTH elimination',
  'block-loss': 'binomial distribution, recursion',
  'fluid-goodput': 'Volterra integral equation, Volterra iteration, Neumann series, level crossing',
  'stream-mixing': 'R-matrix recursion, quasi-birth-death process, QBD',
}
