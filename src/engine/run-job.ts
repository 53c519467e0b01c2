import { orError, ScenarioError } from '../scenario/error'
import { settingOfJob, type Job, type Outcome } from './jobs'
import { answer } from './solve'

export function runJob(job: Job): Outcome {
  const setting = orError(() => settingOfJob(job))
  return setting instanceof ScenarioError
    ? { invalid: setting.issues[0]!.message }
    : { setting, answer: answer(setting, job.outputs) }
}
