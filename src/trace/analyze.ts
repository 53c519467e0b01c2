import { sum } from '../core/arrays'
import { independentChannel } from '../core/channel'
import { quote, refuse } from '../scenario/error'
import type { TraceAnalysis } from './analysis'
import { findingsOf } from './findings'
import { sourceOf, type Source } from './input/source'
import { checked, type TraceOptions } from './options'
import { readTrace, type Trace } from './readers/read'
import { select, type Selection } from './select'
import { anyDescribes } from './statistics/adequacy'
import { predict } from './statistics/channel'
import { delayTest } from './statistics/delay-test'
import { fitChannels } from './statistics/fit'
import { measure } from './statistics/measure'
import { outagesOf } from './statistics/outages'
import { findRecurrence, type Recurrence } from './statistics/period'
import { rateVaries } from './statistics/rate-test'
import { lossRunsOf, type LossRuns } from './statistics/runs'
import { runsTest } from './statistics/runs-test'

/** What the tests and fits find. It does not depend on the erasure code. */
export interface Examined {
  selection: Selection
  runs: LossRuns
  recurrence?: Recurrence
  tests: Pick<
    TraceAnalysis,
    'period' | 'rateVaries' | 'runsTest' | 'delayTest' | 'fits' | 'supportedModel' | 'isModelAdequate'
  >
}

export function examine(selection: Selection, onProgress?: (share: number) => void): Examined {
  const { pattern, starts, times, delays } = selection
  const runs = lossRunsOf(pattern)
  const recurrence = findRecurrence(pattern, runs, starts, times)
  const varies = rateVaries(pattern, starts)
  // Replies that were too late are slow by definition, so only the packets that never came are tested.
  const delay = delays && delayTest(selection.unanswered, delays)
  const fits =
    pattern.includes(0) && pattern.includes(1) ? fitChannels(pattern, runs.starts.length, onProgress) : []
  const tests = {
    ...(recurrence && { period: recurrence.period }),
    rateVaries: varies,
    runsTest: runsTest(pattern, varies ? starts : undefined),
    ...(delay && { delayTest: delay }),
    fits,
    ...(fits.length > 0 && {
      supportedModel: fits.reduce((a, b) => (b.bic < a.bic ? b : a)).model,
      isModelAdequate: !recurrence && !varies && anyDescribes(fits, pattern),
    }),
  }
  return { selection, runs, recurrence, tests }
}

function columnNames({ headings, columns }: NonNullable<Trace['table']>): TraceAnalysis['columns'] {
  return Object.fromEntries(
    Object.entries(columns).flatMap(([role, index]) =>
      index === undefined ? [] : [[role, headings[index] || index + 1]],
    ),
  )
}

export function analyse(
  trace: Trace,
  { selection, runs, recurrence, tests }: Examined,
  options: TraceOptions,
): TraceAnalysis {
  const { blockSize, parity, maxDelay } = checked(options)
  const { pattern, name, starts, directions } = selection
  const flows = trace.flows.map((flow) => flow.name)
  const sent = pattern.length
  const lost = sum(runs.lengths)
  const figures = measure(pattern, runs.lengths, blockSize, parity)
  const facts = {
    format: trace.format,
    flows,
    flow: name,
    ...(trace.table && { columns: columnNames(trace.table) }),
    ignored: trace.ignored,
    notes: [
      ...(flows.length > 1
        ? [
            `The file holds ${flows.length} hosts or streams, which are analysed separately. This result is for ${name}.`,
          ]
        : []),
      ...trace.notes,
      ...selection.notes,
    ],
    sent,
    lost,
    duplicates: selection.duplicates,
    reordered: selection.reordered,
    ...(maxDelay !== undefined && { late: lost - sum(selection.unanswered) }),
    ...(directions && { directions }),
    lossRuns: Array.from({ length: runs.lengths.length }, (_, run) => runs.lengths[run]!),
    outages: outagesOf(runs, starts, selection.times),
    blockSize,
    parity,
    ...figures,
    independent: predict(
      independentChannel(lost / sent),
      Math.max(5, figures.lossRunPmf.length),
      blockSize,
      parity,
    ),
    ...tests,
  }
  return { ...findingsOf(facts, starts.length, recurrence), ...facts }
}

export function analyseSource(
  source: Source,
  options: TraceOptions,
): { analysis: TraceAnalysis; clock: Trace['clock'] } {
  const trace = readTrace(source, checked(options))
  return { analysis: analyse(trace, examine(select(trace, options)), options), clock: trace.clock }
}

/**
 * Reads a measured trace, such as the output of ping, and says whether its losses cluster.
 *
 * @throws ScenarioError, naming the cause, if an option is wrong or the file cannot be read with certainty. The path of
 *   its issue is then the option that settles the doubt, or `trace` if none can.
 */
export function analyzeTrace(bytes: Uint8Array | ArrayBuffer, options: TraceOptions = {}): TraceAnalysis {
  if (!(bytes instanceof ArrayBuffer || bytes instanceof Uint8Array))
    refuse('trace', `A trace must be given as bytes (a Uint8Array); got ${quote(bytes)}.`)
  return analyseSource(sourceOf(bytes instanceof ArrayBuffer ? new Uint8Array(bytes) : bytes), options)
    .analysis
}
