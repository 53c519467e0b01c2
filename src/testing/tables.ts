/** The parts of home-made tables, for a pattern in which 1 is lost. */
import { each, text } from './traces'

export const PATTERN = '100011000010001110000011'
export const rtt = (i) => (20 + ((7 * i) % 13) + 0.1).toFixed(1)
export const stamp = (i) => `2025-03-01 10:00:${String(i).padStart(2, '0')}`
export const table = (heading, row, pattern = PATTERN) => text(heading, each(pattern, row))
