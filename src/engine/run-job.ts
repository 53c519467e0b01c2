import { orError, ScenarioError } from '../scenario/error'
import { scenarioOfJob, type Job, type JobResult } from './jobs'
import { computeOutputs } from './solve'

export function runJob(job: Job): JobResult {
  const scenario = orError(() => scenarioOfJob(job))
  return scenario instanceof ScenarioError
    ? { invalid: scenario.issues[0]!.message }
    : { scenario, result: computeOutputs(scenario, job.outputs) }
}
