import { integers } from '../core/arrays'
import { Random } from '../core/simulation/random'

/** As netem does it: the loss by the present state, then the move. */
export function generate({ p, r, lossInBad, lossInGood }, length, seed) {
  const random = new Random(seed)
  let isBad = false
  return integers(1, length)
    .map(() => {
      const isLost = random.chance(isBad ? lossInBad : lossInGood)
      if (random.chance(isBad ? r : p)) isBad = !isBad
      return Number(isLost)
    })
    .join('')
}

export const independent = (loss, length, seed) => generate({ p: 0, r: 1, lossInGood: loss }, length, seed)

/** Outages of `packets` losses at the given places, over independent losses. */
export function withOutages(places, packets, loss, length, seed) {
  const fates = [...independent(loss, length, seed)]
  for (const place of places) fates.fill('1', Math.round(place), Math.round(place) + packets)
  return fates.join('')
}

/** A delay that wanders slowly, whatever is lost. */
export function wanderingDelays(length, seed) {
  const random = new Random(-seed)
  let level = 0
  return Float64Array.from({ length }, () => 30 + (level = 0.98 * level + random.uniform() - 0.5))
}

/** What the statistics take, from measurements such as "0110". */
export function selectionOf(measurements, more = {}) {
  const pattern = Uint8Array.from(measurements.join(''), Number)
  const starts = Uint32Array.from(measurements, (_, i) => measurements.slice(0, i).join('').length)
  return { pattern, unanswered: pattern, starts, ...more }
}
