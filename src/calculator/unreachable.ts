import { formatProbability } from '../core/format'
import { hasFiniteSources, loadOf, type Queue } from '../models/calculator/queue/params'
import type { ResolvedScenario } from '../scenario/scenario'

/** Why no value of a parameter brings an output of a queue down to its target, where there is a simple reason. */
export function whyUnreachable(
  { model, params }: ResolvedScenario,
  output: string,
  path: string,
  target: number,
): string | undefined {
  if (model !== 'queue') return undefined
  const p = params as Queue
  if (output === 'meanSystemTime' && path !== 'serviceRate' && target < 1 / p.serviceRate)
    return 'The time in the system cannot be less than the service time.'
  if (path === 'servers' && p.service.kind !== 'exponential')
    return 'More than one server needs exponential service.'
  const isOverloaded = !hasFiniteSources(p) && loadOf(p) > 1
  return output === 'lossProbability' && path === 'capacity' && isOverloaded
    ? `The load is above 1, so every buffer loses at least ${formatProbability((loadOf(p) - 1) / loadOf(p))} of all packets.`
    : undefined
}
