import { integers, tidy } from '../core/arrays'
import type { NumericParameter } from '../scenario/change'
import type { Slider } from '../schema/parameters'
import { gridOver } from './grid'

/** What to look for along a parameter. Links hold these ids. */
export const GOALS = ['least-below', 'most-below', 'least-above', 'most-above', 'lowest', 'highest'] as const
export type Goal = (typeof GOALS)[number]

/** `sign` is 1 where low values of the output are wanted. `side` is the end of the range that is preferred. */
export const DIRECTIONS: Record<Goal, { sign: 1 | -1; side?: 1 | -1 }> = {
  'least-below': { sign: 1, side: -1 },
  'most-below': { sign: 1, side: 1 },
  'least-above': { sign: -1, side: -1 },
  'most-above': { sign: -1, side: 1 },
  lowest: { sign: 1 },
  highest: { sign: -1 },
}

export interface SearchRequest {
  goal: Goal
  target: number
  parameter: Pick<NumericParameter, 'range' | 'integer'>
  /** The range on the chart. The search goes past it, to the parameter's limits, if the best value may lie there. */
  shown: Slider
}

export interface Sample {
  x: number
  y: number
}

export interface SearchResult {
  best?: Sample
  /** If the target is out of reach: where it comes nearest. */
  nearest?: Sample
  /** The least and greatest values that could be solved. */
  searched?: [number, number]
  /** The best value is the least (−1) or the greatest (1) that could be solved, and one beyond it might be better. */
  endsAt?: 1 | -1
  /** The target is met on several separate intervals, so it is not met everywhere beyond the best value. */
  hasSeveralIntervals?: boolean
  /** The result is the same everywhere but for rounding, so no value is the best. */
  isFlat?: boolean
}

/** Undefined where the parameters are not allowed or the output does not exist. */
export type Evaluate = (points: number[]) => Promise<(number | undefined)[]>

const SCAN = 97
const DIGITS = 6

/** From `from` outwards to `limit`, in growing steps. */
function beyond(from: number, limit: number, span: number, isInteger: boolean): number[] {
  const isShrinking = limit < from && limit >= 0 && !isInteger
  const points = integers(1, 24).map((k) =>
    isShrinking ? limit + (from - limit) / 2 ** k : from + Math.sign(limit - from) * span * (1.5 ** k - 1),
  )
  const inside = points
    .map((x) => (isInteger ? Math.round(x) : tidy(x)))
    .filter((x) => (limit - x) * (limit - from) > 0)
  return limit === from ? [] : [...inside, ...(Math.abs(limit) < 1e12 ? [limit] : [])]
}

/**
 * Answers a question about one parameter. It scans the whole range before it narrows down, so it does not take the
 * curve to be monotone; a feature narrower than the scan's step can escape it.
 */
export async function search(
  { goal, target, parameter, shown }: SearchRequest,
  evaluate: Evaluate,
): Promise<SearchResult> {
  const isInteger = parameter.integer === true
  const values = new Map<number, number | undefined>()
  async function sample(points: number[]): Promise<void> {
    const fresh = [...new Set(points)].filter((x) => !values.has(x))
    ;(await evaluate(fresh)).forEach((y, i) => values.set(fresh[i]!, y))
  }
  const tried = (): number[] => [...values.keys()].sort((a, b) => a - b)
  const samples = (): Sample[] =>
    tried().flatMap((x) => (values.get(x) === undefined ? [] : { x, y: values.get(x)! }))

  const { sign, side: preferred } = DIRECTIONS[goal]
  const meets = ({ y }: Sample): boolean => sign * y <= sign * target
  const extreme = (): Sample | undefined =>
    samples().reduce<Sample | undefined>(
      (best, one) => (best && sign * best.y <= sign * one.y ? best : one),
      undefined,
    )
  const isExtreme = preferred === undefined
  const bestSoFar = (): Sample | undefined =>
    isExtreme ? extreme() : preferred < 0 ? samples().find(meets) : samples().findLast(meets)
  const sides: (1 | -1)[] = isExtreme ? [-1, 1] : [preferred]

  await sample(gridOver(shown, isInteger, false, SCAN))
  const limits = [
    parameter.range.min ?? parameter.range.above ?? -Infinity,
    parameter.range.max ?? parameter.range.below ?? Infinity,
  ] as const
  for (const side of [1, -1] as const) {
    const [end, limit] = side < 0 ? [shown.min, limits[0]] : [shown.max, limits[1]]
    for (const x of beyond(end, limit, shown.max - shown.min, isInteger)) {
      const leader = bestSoFar()
      if (leader && !(sides.includes(side) && leader.x === tried().at(side < 0 ? 0 : -1))) break
      await sample([x])
    }
  }

  // With no point on target yet, a dip between the points may still reach it.
  for (let round = 0; round < 24; round++) {
    const leader = bestSoFar() ?? extreme()
    const all = tried()
    if (!leader) break
    const neighbours = (bestSoFar() ? sides : [-1, 1]).flatMap(
      (side) => all[all.indexOf(leader.x) + side] ?? [],
    )
    const between = neighbours.flatMap((x) => [1, 2, 3].map((k) => leader.x + ((x - leader.x) * k) / 4))
    const points = between
      .map((x) => (isInteger ? Math.round(x) : tidy(x, DIGITS)))
      .filter((x) => !values.has(x))
    if (points.length === 0) break
    await sample(points)
  }

  const found = samples()
  const intervals = found.filter((one, i) => meets(one) && !(i > 0 && meets(found[i - 1]!))).length
  const isEnd = (side: number): boolean => bestSoFar()?.x === found.at(side < 0 ? 0 : -1)?.x
  return {
    best: bestSoFar(),
    endsAt: bestSoFar() && sides.find(isEnd),
    nearest: bestSoFar() ? undefined : extreme(),
    searched: found.length > 0 ? [found[0]!.x, found.at(-1)!.x] : undefined,
    hasSeveralIntervals: !isExtreme && intervals > 1,
    isFlat: found.length > 1 && found.every(({ y }) => Math.abs(y - found[0]!.y) <= 1e-10 * Math.abs(y)),
  }
}
