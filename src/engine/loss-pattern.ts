import { EventRecorder } from '../core/simulation/event-recorder'
import { Random } from '../core/simulation/random'
import { Tally } from '../core/simulation/tally'
import type { Simulation, SimulationContext } from '../schema/simulator'

const MOST_STEPS = 2e6

/**
 * One entry per packet in order of arrival, 1 for lost. It is shorter than asked if packets are too sparse to reach.
 *
 * @param stream the only stream to record, if not all
 */
export function lossPattern(
  start: (context: SimulationContext) => Simulation,
  seed: number,
  packets: number,
  stream?: number,
): Uint8Array {
  const pattern = new Uint8Array(packets)
  const places = new Map<number, number>()
  const recorder = new EventRecorder((event) => {
    if (event.type !== 'packet' || (stream !== undefined && event.stream !== stream)) return
    if (!places.has(event.index)) places.set(event.index, places.size)
    // Writes past the end are dropped.
    pattern[places.get(event.index)!] = Number(event.fate === 'lost')
  })
  const simulation = start({ random: new Random(seed), tally: new Tally(), recorder })
  // The margin lets the last packets be pushed out too.
  for (let step = 0; step < MOST_STEPS && places.size < packets + 100; step++) simulation.step()
  return pattern.slice(0, places.size)
}
