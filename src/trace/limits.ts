import { refuse } from '../scenario/error'

export const LARGEST_TRACE = 200_000_000

const LIMITS = {
  bytes: [LARGEST_TRACE, 'be at most 200 MB, also after decompression'],
  lines: [12_000_000, 'have at most 12,000,000 lines'],
  packets: [10_000_000, 'have at most 10,000,000 packets, lost ones included'],
  flows: [1000, 'have at most 1,000 hosts or streams'],
} as const

export function checkLimit(kind: keyof typeof LIMITS, count: number): void {
  const limit = LIMITS[kind]
  if (!(count <= limit[0])) refuse('trace', `A trace must ${limit[1]}.`)
}
