import { valueOf, type Job, type JobResult } from '../engine/jobs'
import type { PaperId } from '../models/pages'
import type { ModelId } from '../models/registry'
import { claimsOf } from '../papers/errata-registry'
import type { Claim, Printed, Quantity } from '../papers/paper'
import { papers } from '../papers/registry'
import { scenarioOf } from '../scenario/change'
import { resolve } from '../scenario/resolve'
import { judge, type Verdict } from './printed'

export const quantityJob = ({ model, set, output }: Quantity): Job => ({
  scenario: scenarioOf(model, set),
  changes: [],
  outputs: [output],
})

export interface PaperCheckResult {
  numbers: (Printed & { model: ModelId; ours?: number; verdict: Verdict })[]
  claims: (Claim & { values: number[]; isUpheld: boolean })[]
}

/** What must be solved to check a paper, and the check as made from the results. */
export function paperCheck(page: PaperId): {
  jobs: Job[]
  check(jobResults: JobResult[]): PaperCheckResult
} {
  const { printed } = papers[page]
  const claims = claimsOf[page] ?? []
  const printedJobs = printed.map(({ model, params, values }) => ({
    scenario: resolve({ model, params }),
    changes: [],
    outputs: [...new Set(values.map(({ output }) => output))],
  }))
  return {
    jobs: [...printedJobs, ...claims.flatMap(({ quantities }) => quantities.map(quantityJob))],
    check(jobResults) {
      let next = printed.length
      return {
        numbers: printed.flatMap(({ model, values }, i) =>
          values.map((value) => {
            const found = valueOf(jobResults[i]!, value)
            const ours = typeof found === 'number' ? found : undefined
            return { ...value, model, ours, verdict: judge(value, ours ?? NaN) }
          }),
        ),
        claims: claims.map((claim) => {
          const values = claim.quantities.map((quantity) => valueOf(jobResults[next++]!, quantity) as number)
          return { ...claim, values, isUpheld: claim.holds(values) }
        }),
      }
    },
  }
}
