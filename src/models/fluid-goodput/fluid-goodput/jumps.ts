import type { Jumps } from '../../../schema/model'
import { justBelow } from '../../shared/parameters'
import { meanJumpOf, type FluidGoodput } from './params'

const FREE_OF_THRESHOLD = ['load', 'optimalThreshold', 'maxSourceGoodput']

export function jumps(p: FluidGoodput, output: string, swept?: string): Jumps | undefined {
  const isByThreshold = swept ? swept === 'threshold' : output.endsWith('Curve')
  if (isByThreshold && !FREE_OF_THRESHOLD.includes(output))
    return { after: [0], firstPoint: 'At exactly K = 0 nothing is accepted, so the curve jumps there.' }
  const isFixed = p.burst.kind === 'deterministic'
  if (!swept && output.endsWith('Density')) {
    const levels = [...(isFixed ? [meanJumpOf(p)] : []), ...(p.formula === 'exact' ? [] : [p.threshold])]
    return { after: levels.map(justBelow) }
  }
  if (!isFixed || !/good/i.test(output)) return undefined
  // No burst is good once its fixed size is more than the buffer.
  const limits: Partial<Record<string, number>> = {
    buffer: justBelow(meanJumpOf(p)),
    meanBurstLength: p.buffer / (p.peakRate - p.serviceRate),
    peakRate: p.serviceRate + p.buffer / p.meanBurstLength,
    serviceRate: justBelow(p.peakRate - p.buffer / p.meanBurstLength),
  }
  const limit = limits[swept ?? '']
  return limit === undefined ? undefined : { after: [limit] }
}
