import { sum } from '../core/arrays'
import type { TraceAnalysis } from '../trace/analysis'
import { analyse, examine, type Examined } from '../trace/analyze'
import type { Source } from '../trace/input/source'
import type { TraceOptions } from '../trace/options'
import { markedLines, readTrace, type MarkedLine, type Trace } from '../trace/readers/read'
import { select } from '../trace/select'
import { predict, type LossFigures } from '../trace/statistics/channel'
import { timelineOf, type Timeline } from '../trace/timeline'
import { catchIssues, serve, type ValueOrIssues } from './serve'

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer }

/** Each call brings all that it needs, so that a new worker can answer it too. */
export interface TraceJob {
  /** The same for the same file. */
  id: number
  file: Blob
  options: TraceOptions
}

export interface TraceResult extends Omit<TraceAnalysis, 'lossRuns'> {
  hasTimes: boolean
  runCount: number
  longestRun: number
  /** The share of losses in each of equally long parts of the trace. */
  strip: Float32Array
  packetsPerCell: number
  /** What each fit predicts. */
  predictions: LossFigures[]
}

/** How a file was read, and its result unless there is a question. */
export interface TraceOutcome extends Omit<Trace, 'flows' | 'meanings'> {
  hasLines: boolean
  result?: TraceResult
}

const MOST_CELLS = 2000
/** A read from a Blob has a fixed cost, so the readers' small chunks are cut from larger ones. */
const BLOCK = 1 << 21

function sourceOfBlob(file: Blob, onRead: (bytes: number) => void = () => {}): Source {
  let block = { from: 0, bytes: new Uint8Array() }
  const slice = (from: number, to: number): Uint8Array => {
    if (from < block.from || to > block.from + block.bytes.length) {
      block = {
        from,
        bytes: new Uint8Array(new FileReaderSync().readAsArrayBuffer(file.slice(from, from + BLOCK))),
      }
      onRead(block.bytes.length)
    }
    return block.bytes.subarray(from - block.from, to - block.from)
  }
  return { size: file.size, slice }
}

let read: { key: string; trace: Trace; examined?: { key: string; value: Examined } } | undefined

/** A file is read again only when an option of its reading changes. */
function traceOf({ id, file, options }: TraceJob, report?: (share: number) => void): Trace {
  const key = JSON.stringify([id, options.lostDigit, options.columns, options.lostValues, options.trustLines])
  let bytes = 0
  if (read?.key !== key) {
    read = undefined
    // A table is read twice.
    read = {
      key,
      trace: readTrace(
        sourceOfBlob(file, (more) => report?.(Math.min(2, (bytes += more) / file.size) / 4)),
        options,
      ),
    }
  }
  return read.trace
}

/** The tests and fits are kept too, so that changing the code's sizes is quick. */
function examinedOf(job: TraceJob, report?: (share: number) => void): Examined {
  const trace = traceOf(job)
  const key = JSON.stringify([job.options.flow, job.options.direction, job.options.maxDelay])
  if (read!.examined?.key !== key)
    read!.examined = { key, value: examine(select(trace, job.options), (share) => report?.((1 + share) / 2)) }
  return read!.examined.value
}

function resultOf(trace: Trace, examined: Examined, options: TraceOptions): TraceResult {
  const { lossRuns, ...rest } = analyse(trace, examined, options)
  const { pattern, times } = examined.selection
  const packetsPerCell = Math.ceil(pattern.length / MOST_CELLS)
  const cell = (i: number): Uint8Array => pattern.subarray(i * packetsPerCell, (i + 1) * packetsPerCell)
  return {
    ...rest,
    hasTimes: times !== undefined,
    runCount: lossRuns.length,
    longestRun: lossRuns.reduce((a, b) => Math.max(a, b), 0),
    strip: new Float32Array(Math.ceil(pattern.length / packetsPerCell)).map(
      (_, i) => sum(cell(i)) / cell(i).length,
    ),
    packetsPerCell,
    predictions: rest.fits.map((fit) =>
      predict(fit, rest.independent.lossRunPmf.length, rest.blockSize, rest.parity),
    ),
  }
}

const api = {
  analyse: (job: TraceJob, progress: MessagePort): ValueOrIssues<TraceOutcome> =>
    catchIssues(() => {
      const report = (share: number): void => progress.postMessage(share)
      const trace = traceOf(job, report)
      const { format, clock, question, ignored, notes, lostDigit, table, fateValues } = trace
      return {
        ...{ format, clock, question, ignored, notes, lostDigit, table, fateValues },
        hasLines: trace.meanings.length > 0,
        result: question ? undefined : resultOf(trace, examinedOf(job, report), job.options),
      }
    }),
  timeline: (job: TraceJob, range?: [number, number]): Timeline =>
    timelineOf(examinedOf(job).selection, range),
  lines: (job: TraceJob, from: number, most: number, meaning?: number): MarkedLine[] =>
    markedLines(sourceOfBlob(job.file), traceOf(job).meanings, from, most, meaning),
}

export type TraceApi = typeof api

serve(api)
