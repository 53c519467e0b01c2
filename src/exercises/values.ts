/** The numbers that questions ask for: computing them, naming them and showing them. */
import { resultConversion } from '../calculator/quantity-text'
import { pointLabel } from '../charts/explore'
import { showResult } from '../charts/search-marks'
import { formatNumber } from '../core/format'
import { valueOf, type Job, type JobResult } from '../engine/jobs'
import { models } from '../models/registry'
import { refuse, ScenarioError } from '../scenario/error'
import type { ResolvedScenario } from '../scenario/scenario'
import type { Output, OutputRef } from '../schema/outputs'
import type { Changes } from '../schema/paths'
import { scenarioFor, type Asked, type OutputSpec } from '../sharing/question'
import type { View } from '../sharing/view'

/** The workers in the app, and the solvers themselves in a test. */
export type Solve = (jobs: Job[]) => Promise<JobResult[]>

/** One number of a scenario's result. It rejects with a ScenarioError where there is none. */
export type Read = (scenario: ResolvedScenario, ref: OutputRef) => Promise<number>

export async function solveOne(
  solve: Solve,
  scenario: ResolvedScenario,
  outputs: string[],
  changes: Changes[] = [],
): Promise<Extract<JobResult, { result: unknown }>> {
  const [jobResult] = await solve([{ scenario, changes, outputs }])
  return 'invalid' in jobResult! ? refuse('', jobResult.invalid) : jobResult!
}

export const exactly =
  (solve: Solve): Read =>
  async (scenario, ref) => {
    const value = valueOf(await solveOne(solve, scenario, [ref.output]), ref)
    return typeof value === 'string' ? refuse(ref.output, value) : value
  }

export async function valueOfAsked(read: Read, scenario: ResolvedScenario, asked: Asked): Promise<number> {
  const part = async (spec: OutputSpec): Promise<number> => read(scenarioFor(scenario, spec), spec)
  const [value, divisor] = await Promise.all([part(asked), asked.dividedBy ? part(asked.dividedBy) : 1])
  return Number.isFinite(value / divisor)
    ? value / divisor
    : refuse('dividedBy', 'The number to divide by is 0 here.')
}

/** Undefined in place of a ScenarioError. */
export const orNone = <T>(attempt: Promise<T>): Promise<T | undefined> =>
  attempt.catch((error: unknown) => (error instanceof ScenarioError ? undefined : Promise.reject(error)))

export const outputOf = ({ scenario }: View, { output }: OutputRef): Output =>
  models[scenario.model].outputs[output]!

export const isProbability = (view: View, asked: Asked): boolean =>
  !asked.dividedBy && outputOf(view, asked).isProbability === true

/** The unit of a number on a paper's page, or of a count. The Calculator's times and rates have a conversion instead. */
export function plainUnitOf(view: View, asked: Asked): string | undefined {
  const output = outputOf(view, asked)
  return asked.dividedBy || output.type !== 'metric' || resultConversion(view, output)
    ? undefined
    : output.unit
}

export function showValue(view: View, asked: Asked, value: number): string {
  if (asked.dividedBy) return formatNumber(value, 4)
  const text = showResult(view, outputOf(view, asked), value)
  const unit = plainUnitOf(view, asked)
  return unit ? `${text} ${text === '1' ? unit.replace(/^(\w+)s$/, '$1') : unit}` : text
}

/** "Mean loss run", or for a point of a curve "Loss run length (packets lost in a row: 3)". */
export function nameOf(view: View, ref: OutputRef): string {
  const output = outputOf(view, ref)
  return output.type === 'series' ? pointLabel(view, output, ref.at!) : output.label
}
