/** The equations of "How it works", with the present numbers put in. */
import type { Job, JobResult } from '../engine/jobs'
import type { Equation, WorkedEquation } from '../papers/paper'
import { scenarioOf } from '../scenario/change'
import type { ResolvedScenario } from '../scenario/scenario'

export function equationJob({ example }: Equation, present: ResolvedScenario): Job {
  const { model, set, outputs } = example
  const changes = set?.(present.params, present.model)
  return changes
    ? { scenario: scenarioOf(model), changes: [changes], outputs }
    : { scenario: present, changes: [], outputs }
}

/** Without a formula if the equation does not hold at these values; `given` then says why. */
export function workedOut(
  { example }: Equation,
  jobResult: JobResult,
): Partial<WorkedEquation> & { given: string } {
  const reason = 'invalid' in jobResult ? jobResult.invalid : Object.values(jobResult.result.absent ?? {})[0]
  if ('invalid' in jobResult || reason) return { given: `It has no value at your parameters. ${reason}` }
  return example.show(jobResult.scenario.params, jobResult.result)
}
