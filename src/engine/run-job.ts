import { withScratch } from '../core/scratch'
import { orError, ScenarioError } from '../scenario/error'
import { scenarioOfJob, type Job, type JobResult } from './jobs'
import { computeOutputs } from './solve'

export function runJob(job: Job): JobResult {
  const scenario = orError(() => scenarioOfJob(job))
  if (scenario instanceof ScenarioError) return { invalid: scenario.issues[0]!.message }
  return { scenario, result: withScratch(() => computeOutputs(scenario, job.outputs, job.sharedSweep)) }
}
