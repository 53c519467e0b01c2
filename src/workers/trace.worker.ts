import { sum } from '../core/arrays'
import { analyse, type TraceAnalysis, type TraceOptions } from '../trace/analyze'
import { readTrace, type Trace } from '../trace/readers/read'
import { predict, type LossFigures } from '../trace/statistics/channel'
import { fitChannels, type Fit } from '../trace/statistics/fit'
import { catchIssues, serve, type ValueOrIssues } from './serve'

export interface TraceResult extends Omit<TraceAnalysis, 'lossRuns'> {
  isBinary: boolean
  runCount: number
  longestRun: number
  /** The share of losses in each of equally long parts of the trace. */
  strip: Float32Array
  packetsPerCell: number
  /** What each fit predicts. */
  predictions: LossFigures[]
}

const MOST_CELLS = 2000

let current: { id: number; trace: Trace; fits: Map<string, Fit[]> } | undefined

const api = {
  /** The file is read once per id and each flow is fitted once, so that changing the code's sizes is quick. */
  analyse(
    id: number,
    file: Blob,
    options: TraceOptions,
    progress: MessagePort,
  ): Promise<ValueOrIssues<TraceResult>> {
    const report = (share: number): void => progress.postMessage(share)
    const bytes = current?.id === id ? Promise.resolve(undefined) : file.arrayBuffer()
    return bytes.then((buffer) =>
      catchIssues(() => {
        if (buffer)
          current = {
            id,
            trace: readTrace(new Uint8Array(buffer), (share) => report(share / 2)),
            fits: new Map(),
          }
        const { trace, fits } = current!
        const key = JSON.stringify([options.flow, options.lostDigit])
        const { analysis, pattern } = analyse(trace, options, (fates, runs) => {
          if (!fits.has(key))
            fits.set(
              key,
              fitChannels(fates, runs, (share) => report((1 + share) / 2)),
            )
          return fits.get(key)!
        })
        const { lossRuns, ...rest } = analysis
        const packetsPerCell = Math.ceil(pattern.length / MOST_CELLS)
        const cell = (i: number): Uint8Array => pattern.subarray(i * packetsPerCell, (i + 1) * packetsPerCell)
        return {
          ...rest,
          isBinary: trace.isBinary,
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
      }),
    )
  },
}

export type TraceApi = typeof api

serve(api)
