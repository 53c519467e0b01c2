import type { Jumps } from '../../../schema/model'
import { justBelow } from '../../shared/parameters'
import type { DeadlineContinuous } from './params'

/** These count loss periods. In M/D/1 with μh < 1, a packet that finds the queue empty starts one. */
const OF_PERIODS = /LossPeriod|lossPeriod|[iI]nitialJump/

export function jumps(p: DeadlineContinuous, output: string, swept?: string): Jumps | undefined {
  const { serviceRate, deadline } = p
  // The dam chain moves in steps. Short ones fall between the points of the curve.
  const isCoarseDam = /^dam.*Cdf$/.test(output) && p.step * serviceRate >= 0.5
  if (!swept && (output === 'lossRunCdf' || isCoarseDam)) return { after: [], isStaircase: true }
  if (p.service.kind !== 'deterministic' || !OF_PERIODS.test(output)) return undefined
  if (swept === 'deadline') return { after: [justBelow(1 / serviceRate)] }
  if (swept === 'serviceRate') return { after: [justBelow(1 / deadline)] }
  return !swept && output === 'initialJumpCdf'
    ? { after: [justBelow(1 / serviceRate - deadline)] }
    : undefined
}
