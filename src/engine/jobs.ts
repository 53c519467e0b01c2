import type { ModelId } from '../models/registry'
import { change, transfer } from '../scenario/change'
import type { ResolvedScenario } from '../scenario/scenario'
import { readOutput } from '../schema/output-values'
import type { OutputRef } from '../schema/outputs'
import type { Changes } from '../schema/paths'
import type { Result } from './result'

/** One scenario to solve. Its changes are made where it runs, so that planning a sweep costs next to nothing. */
export interface Job {
  scenario: ResolvedScenario
  model?: ModelId
  changes: Changes[]
  outputs: string[]
  /** The path that its sweep varies, if the points share their lower levels. The largest should be solved first. */
  sharedSweep?: string
}

/** `scenario` is what the changes led to; `invalid` says why they are not allowed. */
export type JobResult = { scenario: ResolvedScenario; result: Result } | { invalid: string }

/** A sweep holds every other parameter where it is, so a change may be refused. */
export function scenarioOfJob({ scenario, model, changes }: Job): ResolvedScenario {
  return changes.reduce(
    (before, step) => change(before, step, 'hold'),
    transfer(scenario, model ?? scenario.model),
  )
}

/** The value at a point, or why there is none. */
export function valueOf(jobResult: JobResult, point: OutputRef): number | string {
  if ('invalid' in jobResult) return jobResult.invalid
  return (
    readOutput(jobResult.result, point) ??
    jobResult.result.absent?.[point.output] ??
    `The output has no value at ${point.at}.`
  )
}
