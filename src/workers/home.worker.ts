// The home page needs one simulator, and must not wait for all the solvers to load.
import { lossPattern, shuffled } from '../engine/loss-pattern'
import { simulator } from '../models/loss-periods/deadline-discrete/simulator'
import { serve } from './serve'

const QUEUE = { batch: { kind: 'poisson' }, load: 0.8, deadline: 5, discardLate: false, horizon: 1 } as const

const api = {
  strips(seed: number, packets: number): { queue: Uint8Array; independent: Uint8Array } {
    const queue = lossPattern((context) => simulator(QUEUE, context), seed, packets)
    return { queue, independent: shuffled(queue, seed) }
  },
}

export type HomeApi = typeof api

serve(api)
