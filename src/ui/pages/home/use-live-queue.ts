import { useEffect, useRef, useState } from 'react'
import type { Arrival, HomeApi } from '../../../workers/home.worker'
import { ManagedWorker, withRetries } from '../../../workers/managed'

export const CAPACITY = 10
/** The packets that are kept, which is as many as a wide window shows. */
const KEPT = 90
/** A burst is this many packets at this load, which overflows even an empty buffer. */
const BURST = new Array<number>(16).fill(20)
/** In milliseconds. */
const GAP = 140
const BURST_GAP = 45

const worker = new ManagedWorker<HomeApi>(
  () => new Worker(new URL('../../../workers/home.worker.ts', import.meta.url), { type: 'module' }),
)

export interface NumberedArrival extends Arrival {
  number: number
}

export interface LiveQueue {
  /** The latest packets, oldest first. */
  packets: NumberedArrival[]
  error?: string
  sendBurst(): void
  /** While the queue is paused, shows at once what this load does. */
  skipAhead(load: number): void
}

export function useLiveQueue(load: number, isRunning: boolean): LiveQueue {
  const [packets, setPackets] = useState<NumberedArrival[]>([])
  const [error, setError] = useState<string>()
  const waiting = useRef({ load, burst: [] as number[] })
  useEffect(() => void (waiting.current.load = load), [load])

  const [send] = useState(() => (loads: number[], signal = new AbortController().signal): void => {
    const append = (arrivals: Arrival[]): void =>
      setPackets((before) => {
        const first = (before.at(-1)?.number ?? -1) + 1
        return [...before, ...arrivals.map((arrival, i) => ({ ...arrival, number: first + i }))].slice(-KEPT)
      })
    withRetries(() => worker.call((remote) => remote.arrivals(CAPACITY, loads), signal)).then(
      append,
      ({ message }: Error) => signal.aborted || setError(message),
    )
  })
  const fill = (at: number, signal?: AbortSignal): void => send(new Array<number>(KEPT).fill(at), signal)

  useEffect(() => {
    const controller = new AbortController()
    fill(waiting.current.load, controller.signal)
    return () => controller.abort()
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the strip is filled once
  }, [])

  useEffect(() => {
    if (!isRunning || error) return
    let timer = setTimeout(function next() {
      const { burst } = waiting.current
      if (!document.hidden) send([burst.shift() ?? waiting.current.load])
      timer = setTimeout(next, burst.length > 0 ? BURST_GAP : GAP)
    }, GAP)
    return () => clearTimeout(timer)
  }, [isRunning, error, send])

  return {
    packets,
    error,
    sendBurst: () => (isRunning ? void (waiting.current.burst = [...BURST]) : send(BURST)),
    skipAhead: fill,
  }
}
