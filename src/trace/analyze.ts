import { sum } from '../core/arrays'
import { unrepairedOf } from '../core/markov/loss-process'
import { quote, refuse } from '../scenario/error'
import { checkOptions } from '../scenario/options'
import { readTrace, type Trace } from './readers/read'
import { independentChannel } from '../core/channel'
import { predict, type LossFigures } from './statistics/channel'
import { fitChannels, type Fit } from './statistics/fit'
import { runsTest, type RunsTest } from './statistics/runs-test'

export interface TraceOptions {
  /** The host or stream, by name or by number from 1; the first if omitted. */
  flow?: string | number
  /** For 0/1 text: the digit that marks a lost packet; 1 if omitted. */
  lostDigit?: 0 | 1
  /** The erasure code: 10 packets in a block, of which 1 is parity, if omitted. */
  blockSize?: number
  parity?: number
}

export interface TraceAnalysis extends LossFigures {
  format: string
  /** Every host or stream of the file, and the one that was analysed. */
  flows: string[]
  flow: string
  ignored: Trace['ignored']
  notes: string[]
  sent: number
  lost: number
  duplicates: number
  /** The length of each run of lost packets, in sending order. */
  lossRuns: number[]
  blockSize: number
  parity: number
  /** The same figures for independent losses at the same rate. */
  independent: LossFigures
  runsTest: RunsTest
  /** Empty unless the trace has both lost and kept packets. */
  fits: Fit[]
  supportedModel?: Fit['model']
}

/** The distribution of runs is given up to this length. */
const LONGEST_RUN = 200

function lossRunsOf(pattern: Uint8Array): number[] {
  const runs: number[] = []
  for (let i = 0; i < pattern.length; i++) {
    if (pattern[i] && pattern[i - 1]) runs[runs.length - 1]!++
    else if (pattern[i]) runs.push(1)
  }
  return runs
}

function measure(pattern: Uint8Array, runs: number[], blockSize: number, parity: number): LossFigures {
  const lost = sum(runs)
  const runCounts = new Array<number>(
    Math.min(
      LONGEST_RUN,
      runs.reduce((a, b) => Math.max(a, b), 0),
    ),
  ).fill(0)
  for (const run of runs) if (run <= LONGEST_RUN) runCounts[run - 1]!++
  const blocks = Math.floor(pattern.length / blockSize)
  const blockCounts = new Array<number>(blocks > 0 ? blockSize + 1 : 0).fill(0)
  for (let block = 0; block < blocks; block++)
    blockCounts[sum(pattern, block * blockSize, (block + 1) * blockSize)]!++
  const blockLossPmf = blockCounts.map((count) => count / blocks)
  // The last packet has no successor.
  const followed = lost - pattern.at(-1)!
  return {
    lossProbability: lost / pattern.length,
    ...(lost > 0 && { meanLossRun: lost / runs.length }),
    ...(followed > 0 && { conditionalLossProbability: (lost - runs.length) / followed }),
    ...(lost > 0 &&
      lost < pattern.length && {
        burstRatio: ((lost / runs.length) * (pattern.length - lost)) / pattern.length,
      }),
    lossRunPmf: runCounts.map((count) => count / runs.length),
    blockLossPmf,
    ...(blocks > 0 && { decodedLossProbability: unrepairedOf(blockLossPmf, parity).packets }),
  }
}

function checked(options: TraceOptions): Required<TraceOptions> {
  checkOptions(options, ['flow', 'lostDigit', 'blockSize', 'parity'])
  const { flow = 1, lostDigit = 1, blockSize = 10, parity = blockSize === 1 ? 0 : 1 } = options
  const isWhole = (value: number, min: number, max: number): boolean =>
    Number.isInteger(value) && value >= min && value <= max
  if (!isWhole(lostDigit, 0, 1))
    refuse('lostDigit', `The digit for a lost packet must be 0 or 1; got ${quote(lostDigit)}.`)
  if (!isWhole(blockSize, 1, 256))
    refuse('blockSize', `Block size must be a whole number from 1 to 256; got ${quote(blockSize)}.`)
  if (!isWhole(parity, 0, blockSize - 1))
    refuse('parity', `Parity must be a whole number from 0 to ${blockSize - 1}; got ${quote(parity)}.`)
  return { flow, lostDigit, blockSize, parity }
}

/** Analyses one flow of a file that has been read. `fit` may be replaced, to cache it or to report progress. */
export function analyse(
  trace: Trace,
  options: TraceOptions,
  fit: (pattern: Uint8Array, runs: number) => Fit[] = fitChannels,
): { analysis: TraceAnalysis; pattern: Uint8Array } {
  const { flow: wanted, lostDigit, blockSize, parity } = checked(options)
  const flows = trace.flows.map(({ name }) => name)
  const flow =
    typeof wanted === 'number' ? trace.flows[wanted - 1] : trace.flows.find(({ name }) => name === wanted)
  if (!flow)
    refuse(
      'flow',
      `Flow must be a number from 1 to ${flows.length}, or one of ${flows.slice(0, 20).map(quote).join(', ')}; got ${quote(wanted)}.`,
    )
  const pattern = trace.isBinary && lostDigit === 0 ? flow.pattern.map((fate) => 1 - fate) : flow.pattern
  const lossRuns = lossRunsOf(pattern)
  const sent = pattern.length
  const lost = sum(lossRuns)
  const figures = measure(pattern, lossRuns, blockSize, parity)
  const fits = lost > 0 && lost < sent ? fit(pattern, lossRuns.length) : []

  const analysis: TraceAnalysis = {
    format: trace.format,
    flows,
    flow: flow.name,
    ignored: trace.ignored,
    notes: [
      ...(flows.length > 1
        ? [
            `The file holds ${flows.length} hosts or streams, which are analysed separately. This result is for ${flow.name}.`,
          ]
        : []),
      ...(trace.isBinary
        ? [`${lostDigit} is read as a lost packet, and ${1 - lostDigit} as one that arrived.`]
        : []),
      ...flow.notes,
    ],
    sent,
    lost,
    duplicates: flow.duplicates,
    lossRuns,
    blockSize,
    parity,
    ...figures,
    independent: predict(
      independentChannel(lost / sent),
      Math.max(5, figures.lossRunPmf.length),
      blockSize,
      parity,
    ),
    runsTest: runsTest(pattern),
    fits,
    ...(fits.length > 0 && { supportedModel: fits.reduce((a, b) => (b.bic < a.bic ? b : a)).model }),
  }
  return { analysis, pattern }
}

/**
 * Reads a measured trace, such as the output of ping, and says whether its losses cluster.
 *
 * @throws ScenarioError, naming the cause, if the file has no per-packet information or an option is wrong
 */
export function analyzeTrace(bytes: Uint8Array | ArrayBuffer, options: TraceOptions = {}): TraceAnalysis {
  if (!(bytes instanceof ArrayBuffer || bytes instanceof Uint8Array))
    refuse('trace', `A trace must be given as bytes (a Uint8Array); got ${quote(bytes)}.`)
  checked(options)
  return analyse(readTrace(bytes instanceof ArrayBuffer ? new Uint8Array(bytes) : bytes), options).analysis
}
