import type { Line } from './chart-data'

/** A line from numbers that come from no plan. It stands apart, so that a worker can use it without loading the papers. */
export function lineOf(label: string, x: number[], y: (number | null)[], look: Partial<Line> = {}): Line {
  return { label, x, y, role: 'exact', colour: 0, isDiscrete: false, printed: [], ...look }
}
