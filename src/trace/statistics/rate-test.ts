import { sum } from '../../core/arrays'
import { Random } from '../../core/simulation/random'

const SHUFFLES = 499
/** With this many shuffles as uneven as the trace, its p-value is above 1%. */
const TOO_MANY = 5
/** Parts must be long beside a burst, so there are only as many as a significant result needs. */
const FEWEST_PARTS = 3
const FEWEST_IN_ALL = 20
const LONG = 100
const SHORTEST_PART = 5
const MOST_MEASUREMENTS = 10_000

/**
 * Whether loss runs begin more often in some measurements than in others, at the 1% level. Counting the starts of runs,
 * and not the losses, keeps long runs from looking like a changed rate. Each measurement is cut into parts, and
 * Pearson's statistic is compared with its values when the parts are dealt out at random, which allows for bursts.
 */
export function rateVaries(pattern: Uint8Array, starts: Uint32Array): boolean {
  const parts: { chances: number; onsets: number }[] = []
  const sizes: number[] = []
  const wanted = Math.max(FEWEST_PARTS, Math.ceil(FEWEST_IN_ALL / starts.length))
  // A short measurement may lie wholly within one run, and then has few chances and a first loss that starts nothing.
  const isShort = pattern.length < LONG * starts.length
  for (let m = 0; m < starts.length && sizes.length < MOST_MEASUREMENTS; m++) {
    const packets = pattern.subarray(starts[m], starts[m + 1])
    const count = Math.min(wanted, Math.floor(packets.length / SHORTEST_PART))
    if (count < 2) continue
    const own = Array.from({ length: count }, () => ({ chances: 0, onsets: 0 }))
    for (let i = isShort ? 1 : 0; i < packets.length; i++) {
      if (packets[i - 1]) continue
      const part = own[Math.floor((i * count) / packets.length)]!
      part.chances++
      part.onsets += packets[i]!
    }
    parts.push(...own)
    sizes.push(count)
  }
  if (sizes.length < 2) return false

  const rate = sum(parts.map(({ onsets }) => onsets)) / sum(parts.map(({ chances }) => chances))
  if (!(rate > 0)) return false
  const unevenness = (): number => {
    let total = 0
    let at = 0
    for (const size of sizes) {
      let chances = 0
      let onsets = 0
      for (const end = at + size; at < end; at++) {
        chances += parts[at]!.chances
        onsets += parts[at]!.onsets
      }
      if (chances > 0) total += (onsets - rate * chances) ** 2 / (isShort ? size : chances)
    }
    return total
  }
  const observed = unevenness()
  const random = new Random(1)
  for (let shuffle = 0, asUneven = 0; shuffle < SHUFFLES; shuffle++) {
    for (let i = parts.length - 1; i > 0; i--) {
      const j = random.below(i + 1)
      ;[parts[i], parts[j]] = [parts[j]!, parts[i]!]
    }
    if (unevenness() >= observed * (1 - 1e-12) && ++asUneven === TOO_MANY) return false
  }
  return true
}
