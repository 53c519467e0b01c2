import { gridOver } from '../engine/grid'
import type { Job } from '../engine/jobs'
import { models } from '../models/registry'
import type { Curve, Plot, Variation } from '../papers/figure'
import { numericParameterAt, type NumericParameter } from '../scenario/change'
import type { ResolvedScenario } from '../scenario/scenario'
import type { OutputRef } from '../schema/outputs'
import type { Changes, Params } from '../schema/paths'
import { sharedChanges } from './provenance'

/** Where a number comes from: an output of the job with this index. */
export interface JobOutputRef extends OutputRef {
  job: number
}

export interface PlannedPoint extends JobOutputRef {
  /** Undefined where the output is a whole series. */
  x?: number
  /** The job whose same output this one is divided by. */
  divisor?: number
  /** A long sweep is simulated at about nine of its points. */
  isSimulated: boolean
}

/** A curve that may have parameters of its own, as a pinned one does. */
export type PlannedCurve = Curve & { params?: Params }

export interface Plan {
  scenario: ResolvedScenario
  plot: Plot
  /** The swept parameter, if it applies. */
  parameter?: NumericParameter
  /** Those of the coarse curve come first. */
  jobs: Job[]
  coarseJobs: number
  curves: { curve: PlannedCurve; points: PlannedPoint[] }[]
}

/** Collects jobs; those of one scenario are joined, so that it is solved once for all its outputs. */
class JobList {
  readonly jobs: Job[] = []
  private readonly indices = new Map<string, number>()

  add(job: Omit<Job, 'outputs'>, output: string, key = JSON.stringify(job)): number {
    if (!this.indices.has(key)) this.indices.set(key, this.jobs.push({ ...job, outputs: [] }) - 1)
    const index = this.indices.get(key)!
    if (!this.jobs[index]!.outputs.includes(output)) this.jobs[index]!.outputs.push(output)
    return index
  }
}

function xValues(
  plot: Plot,
  parameter: NumericParameter | undefined,
  isSlow: boolean,
): (Partial<Variation> & { x?: number; isCoarse: boolean; isSimulated?: boolean })[] {
  const { x } = plot
  if (x.kind === 'series') return [{ isCoarse: true }]
  if (x.kind === 'cases')
    return x.cases.map((variation, index) => ({ ...variation, x: index, isCoarse: true }))
  if (!parameter) return []
  const grid = Array.isArray(x.over) ? x.over : gridOver(x.over, parameter.integer, x.crowd === 'high')
  // A coarse curve has nine points; seven in a family, and five where points are slow, as those of a list are.
  const step = Math.ceil(
    (grid.length - 1) / (isSlow || Array.isArray(x.over) ? 4 : plot.curves.length > 2 ? 6 : 8),
  )
  const isCoarse = (i: number): boolean =>
    parameter.isCostly
      ? i < 2 || grid[i] === parameter.value
      : grid.length <= 9 || i % step === 0 || i === grid.length - 1
  const isSimulated = (i: number): boolean =>
    grid.length <= 15 || i % Math.min(6, Math.ceil(grid.length / 9)) === 0 || i === grid.length - 1
  const points = grid.map((value, i) => ({ x: value, isCoarse: isCoarse(i), isSimulated: isSimulated(i) }))
  // The present value is computed too, so that it can be marked on the curve.
  const now = parameter.value ?? NaN
  if (!Array.isArray(x.over) && now > grid[0]! && now < grid.at(-1)! && !grid.includes(now))
    points.push({ x: now, isCoarse: true, isSimulated: true })
  // A slow solve at the present value is shared with the summary, which changes nothing either.
  const changeTo = (value: number): Changes | undefined =>
    parameter.isCostly && value === now ? undefined : { [x.vary]: value }
  return points.sort((a, b) => a.x - b.x).map((point) => ({ ...point, set: changeTo(point.x) }))
}

/**
 * What has to be solved to draw a plot.
 *
 * @param besides further outputs, wanted at the scenario as all the curves change it; if there are any, job 0 has them
 */
export function planPlot(scenario: ResolvedScenario, plot: Plot, besides: string[] = []): Plan {
  const parameter = plot.x.kind === 'sweep' ? numericParameterAt(scenario, plot.x.vary) : undefined
  const xs = xValues(plot, parameter, models[scenario.model].isSlow?.(scenario.params) ?? false)
  const list = new JobList()
  const curves: Plan['curves'] = plot.curves.map((curve) => ({ curve, points: [] }))
  let coarseJobs = 0
  const shared = [sharedChanges(plot)].filter((changes) => Object.keys(changes).length > 0)
  for (const output of besides)
    list.add({ scenario, changes: shared }, output, JSON.stringify([undefined, undefined, shared]))

  function addPoint({ curve, points }: Plan['curves'][number], point: (typeof xs)[number]): void {
    if (point.x! > curve.upTo!) return
    const output = (point.output ?? curve.output ?? plot.output)!
    const add = (more?: Changes): number => {
      const model = point.model ?? curve.model
      const changes = [curve.set, more, point.set].filter((step) => step !== undefined)
      const start = curve.params ? { model: scenario.model, params: curve.params } : scenario
      return list.add(
        { scenario: start, model, changes },
        output,
        JSON.stringify([curve.params, model, changes]),
      )
    }
    points.push({
      x: point.x,
      isSimulated: point.isSimulated ?? true,
      output,
      at: point.at ?? curve.at,
      job: add(),
      divisor: curve.relativeTo && add(curve.relativeTo),
    })
  }

  const sharedSweep = parameter?.sharesLevels?.(scenario.params) && parameter.path
  for (const isCoarse of [true, false]) {
    const points = xs.filter((point) => point.isCoarse === isCoarse)
    // Shared levels are kept for only a few curves at a time, and the largest point has all of them.
    if (sharedSweep)
      for (const curve of curves) for (const point of points.toReversed()) addPoint(curve, point)
    else for (const point of points) for (const curve of curves) addPoint(curve, point)
    if (isCoarse) coarseJobs = list.jobs.length
  }
  for (const { points } of curves) points.sort((a, b) => a.x! - b.x!)
  const jobs = sharedSweep ? list.jobs.map((job) => ({ ...job, sharedSweep })) : list.jobs
  return { scenario, plot, parameter, jobs, coarseJobs, curves }
}
