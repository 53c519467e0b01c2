import { withScratch } from '../core/scratch'
import { writeChanges } from '../scenario/change'
import { orError, ScenarioError } from '../scenario/error'
import { scenarioOfJob, type Job, type JobResult } from './jobs'
import { computeOutputs } from './solve'

export function runJob(job: Job): JobResult {
  const scenario = orError(() => scenarioOfJob(job))
  if (scenario instanceof ScenarioError) return { invalid: scenario.issues[0]!.message }
  // The sweep may end past what is allowed.
  const end = job.sweepEnd && orError(() => writeChanges(scenario, job.sweepEnd!))
  const sweepEnd = end instanceof ScenarioError ? undefined : end
  return { scenario, result: withScratch(() => computeOutputs(scenario, job.outputs, sweepEnd)) }
}
