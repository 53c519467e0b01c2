// The home page needs one buffer, and must not wait for all the solvers to load.
import { Random } from '../core/simulation/random'
import { SimulatedBuffer } from '../models/shared/simulated-buffer'
import { serve } from './serve'

/** What a packet met. */
export interface Arrival {
  /** The packets that were there before it. */
  found: number
  isLost: boolean
}

const random = new Random(1)
let buffer: SimulatedBuffer | undefined
let now = 0

const api = {
  /** The next arrivals at an M/M/1/K queue, one at each of these loads. */
  arrivals(capacity: number, loads: number[]): Arrival[] {
    const queue = (buffer ??= new SimulatedBuffer(capacity, 1, { random }))
    return loads.map((load) => {
      queue.serveUntil((now += random.exponential(1 / load)))
      return { found: queue.packets.length, isLost: !queue.offer(now) }
    })
  },
}

export type HomeApi = typeof api
serve(api)
