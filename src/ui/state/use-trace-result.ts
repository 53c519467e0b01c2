import { transfer, type Remote } from 'comlink'
import { useEffect, useState } from 'react'
import type { TraceView } from '../../sharing/trace-link'
import { LARGEST_TRACE } from '../../trace/limits'
import type { TraceOptions } from '../../trace/options'
import { reportDeath, simulationWorker } from '../../workers/engine'
import { ManagedWorker, withRetries } from '../../workers/managed'
import type { ValueOrIssues } from '../../workers/serve'
import type { TraceApi, TraceJob, TraceOutcome } from '../../workers/trace.worker'

const SIMULATED_PACKETS = 10_000

export type TraceOrigin = { id: number; name: string } & (
  { file: Blob } | { simulated: NonNullable<TraceView['simulated']> }
)

export interface Request {
  origin: TraceOrigin
  options: TraceOptions
}

export type ShownTrace = Request & { job: TraceJob; outcome: TraceOutcome }

export interface TraceState {
  /** The last trace that could be read; it stays when a later one cannot. */
  shown?: ShownTrace
  isBusy: boolean
  done?: number
  error?: string
  cancel(): void
}

const worker = new ManagedWorker<TraceApi>(
  () => new Worker(new URL('../../workers/trace.worker.ts', import.meta.url), { type: 'module' }),
  reportDeath,
)

/** The browser refuses to read a file that has changed, and a log may still be growing. */
const copies = new WeakMap<Blob, Promise<Blob>>()

function copyOf(file: Blob): Promise<Blob> | Blob {
  if (file.size > LARGEST_TRACE) return file
  if (!copies.has(file)) copies.set(file, new Response(file.stream()).blob())
  return copies.get(file)!.catch(() => {
    throw new Error('The file could not be read. If it is still being written, open a copy of it.')
  })
}

async function fileOf(origin: TraceOrigin, signal: AbortSignal): Promise<Blob> {
  if ('file' in origin) return copyOf(origin.file)
  const { scenario, seed } = origin.simulated
  const pattern = await simulationWorker.call(
    (remote) => remote.lossPattern(scenario, seed, SIMULATED_PACKETS),
    signal,
  )
  if (pattern.length < 2) throw new Error('Packets are too far apart at these parameters to make a trace.')
  return new Blob([pattern.join('')])
}

/** Reads and analyses a trace in a worker. `request` must be memoised. */
export function useTraceResult(request: Request | undefined): TraceState {
  const [shown, setShown] = useState<TraceState['shown']>()
  const [status, setStatus] = useState<{
    request: Request
    done?: number
    isOver?: boolean
    error?: string
  }>()
  const own = status?.request === request ? status : undefined
  const isOver = own?.isOver === true

  useEffect(() => {
    if (!request || isOver) return
    const controller = new AbortController()
    const { signal } = controller
    async function analyse(wanted: Request): Promise<void> {
      const job = { id: wanted.origin.id, file: await fileOf(wanted.origin, signal), options: wanted.options }
      const { port1, port2 } = new MessageChannel()
      port1.onmessage = ({ data }: MessageEvent<number>) =>
        signal.aborted || setStatus({ request: wanted, done: data })
      const reply = await worker
        .call<ValueOrIssues<TraceOutcome>>((remote) => remote.analyse(job, transfer(port2, [port2])), signal)
        .finally(() => port1.close())
      if ('issues' in reply) throw new Error(reply.issues[0]!.message)
      setShown({ ...wanted, job, outcome: reply.value })
      setStatus({ request: wanted, isOver: true })
    }
    withRetries(() => analyse(request)).catch(
      (error: Error) =>
        signal.aborted ||
        setStatus({ request, isOver: true, error: `${request.origin.name}: ${error.message}` }),
    )
    return () => controller.abort()
  }, [request, isOver])

  return {
    shown,
    isBusy: request !== undefined && !isOver,
    done: own?.done,
    error: own?.error,
    cancel: () => setStatus({ request: request!, isOver: true, error: 'Cancelled.' }),
  }
}

/** A detail of the trace on show, from the worker. The last answer stays until the next comes. `ask` must be memoised. */
export function useTraceDetail<T>(ask: (remote: Remote<TraceApi>) => Promise<T>): T | Error | undefined {
  const [detail, setDetail] = useState<T | Error>()
  useEffect(() => {
    let isWanted = true
    // Aborting would stop the worker, which would then have to read the file again.
    withRetries(() => worker.call(async (remote) => (isWanted ? ask(remote) : undefined))).then(
      (value) => isWanted && setDetail(value),
      (error: Error) => isWanted && setDetail(error),
    )
    return () => void (isWanted = false)
  }, [ask])
  return detail
}
