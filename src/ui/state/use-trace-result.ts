import { transfer } from 'comlink'
import { useEffect, useState } from 'react'
import type { TraceView } from '../../sharing/trace-link'
import type { TraceOptions } from '../../trace/analyze'
import { reportDeath, simulationWorker } from '../../workers/engine'
import { ManagedWorker, withRetries } from '../../workers/managed'
import type { ValueOrIssues } from '../../workers/serve'
import type { TraceApi, TraceResult } from '../../workers/trace.worker'

const SIMULATED_PACKETS = 10_000

export type TraceOrigin = { id: number; name: string } & (
  { file: Blob } | { simulated: NonNullable<TraceView['simulated']> }
)

export interface Request {
  origin: TraceOrigin
  options: TraceOptions
}

export interface TraceState {
  /** The last trace that could be read; it stays when a later one cannot. */
  shown?: Request & { result: TraceResult }
  isBusy: boolean
  done?: number
  error?: string
  cancel(): void
}

const worker = new ManagedWorker<TraceApi>(
  () => new Worker(new URL('../../workers/trace.worker.ts', import.meta.url), { type: 'module' }),
  reportDeath,
)

async function fileOf(origin: TraceOrigin, signal: AbortSignal): Promise<Blob> {
  if ('file' in origin) return origin.file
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
      const file = await fileOf(wanted.origin, signal)
      const { port1, port2 } = new MessageChannel()
      port1.onmessage = ({ data }: MessageEvent<number>) =>
        signal.aborted || setStatus({ request: wanted, done: data })
      const reply = await worker
        .call<ValueOrIssues<TraceResult>>(
          (remote) => remote.analyse(wanted.origin.id, file, wanted.options, transfer(port2, [port2])),
          signal,
        )
        .finally(() => port1.close())
      if ('issues' in reply) throw new Error(reply.issues[0]!.message)
      setShown({ ...wanted, result: reply.value })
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
