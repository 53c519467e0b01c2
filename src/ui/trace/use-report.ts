import { transfer } from 'comlink'
import { useEffect, useState } from 'react'
import type { TraceOptions } from '../../trace/analyze'
import { reportDeath, simulationWorker } from '../../workers/engine'
import { ManagedWorker, persevere } from '../../workers/managed'
import type { Refusable } from '../../workers/serve'
import type { TraceApi, TraceReport } from '../../workers/trace.worker'
import type { TraceView } from './trace-link'

const SIMULATED_PACKETS = 10_000

export type Source = { id: number; name: string } & (
  { file: Blob } | { simulated: NonNullable<TraceView['simulated']> }
)

export interface Request {
  source: Source
  options: TraceOptions
}

export interface Reported {
  /** The last trace that could be read; it stays when a later one cannot. */
  shown?: Request & { report: TraceReport }
  isBusy: boolean
  done?: number
  error?: string
  cancel(): void
}

const worker = new ManagedWorker<TraceApi>(
  () => new Worker(new URL('../../workers/trace.worker.ts', import.meta.url), { type: 'module' }),
  reportDeath,
)

async function fileOf(source: Source, signal: AbortSignal): Promise<Blob> {
  if ('file' in source) return source.file
  const { setting, seed } = source.simulated
  const pattern = await simulationWorker.call(
    (remote) => remote.lossPattern(setting, seed, SIMULATED_PACKETS),
    signal,
  )
  if (pattern.length < 2) throw new Error('Packets are too far apart at these parameters to make a trace.')
  return new Blob([pattern.join('')])
}

/** Reads and analyses a trace in a worker. `request` must be memoised. */
export function useReport(request: Request | undefined): Reported {
  const [shown, setShown] = useState<Reported['shown']>()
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
      const file = await fileOf(wanted.source, signal)
      const { port1, port2 } = new MessageChannel()
      port1.onmessage = ({ data }: MessageEvent<number>) =>
        signal.aborted || setStatus({ request: wanted, done: data })
      const answer = await worker
        .call<Refusable<TraceReport>>(
          (remote) => remote.analyse(wanted.source.id, file, wanted.options, transfer(port2, [port2])),
          signal,
        )
        .finally(() => port1.close())
      if ('issues' in answer) throw new Error(answer.issues[0]!.message)
      setShown({ ...wanted, report: answer.value })
      setStatus({ request: wanted, isOver: true })
    }
    persevere(() => analyse(request)).catch(
      (error: Error) =>
        signal.aborted ||
        setStatus({ request, isOver: true, error: `${request.source.name}: ${error.message}` }),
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
