import { capacityOf, totalRateOf, type Queue } from './params'

/** All packets per second. For finite sources, which send less while their packets are present, it is a rough figure. */
export function typicalRateOf(p: Queue): number {
  if (p.traffic.kind !== 'finite') return totalRateOf(p)
  const { sources, sourceRate } = p.traffic
  const withoutWaiting = sources / (1 / sourceRate + 1 / p.serviceRate)
  const whenFull = (sources - capacityOf(p)) * sourceRate
  return Math.max(Math.min(withoutWaiting, p.servers * p.serviceRate), whenFull)
}
