import type { Claim, Paper, Printed, Probe } from '../description/paper'
import { settingOf } from '../scenario/change'
import { resolve } from '../scenario/resolve'
import { valueOf } from './drawing'
import type { Job, Outcome } from './jobs'
import { judge, type Verdict } from './printed'

export const probeJob = ({ model, set, output }: Probe): Job => ({
  base: settingOf(model, set),
  changes: [],
  outputs: [output],
})

export interface Check {
  numbers: (Printed & { model: string; ours?: number; verdict: Verdict })[]
  claims: (Claim & { values: number[]; isUpheld: boolean })[]
}

/** What must be solved to check a paper, and the check as made from the outcomes. */
export function paperCheck({ printed, claims }: Paper): { jobs: Job[]; check(outcomes: Outcome[]): Check } {
  const printedJobs = printed.map(({ model, params, values }) => ({
    base: resolve({ model, params }),
    changes: [],
    outputs: [...new Set(values.map(({ output }) => output))],
  }))
  return {
    jobs: [...printedJobs, ...claims.flatMap(({ probes }) => probes.map(probeJob))],
    check(outcomes) {
      let next = printed.length
      return {
        numbers: printed.flatMap(({ model, values }, i) =>
          values.map((value) => {
            const found = valueOf(outcomes[i]!, value)
            const ours = typeof found === 'number' ? found : undefined
            return { ...value, model, ours, verdict: judge(value, ours ?? NaN) }
          }),
        ),
        claims: claims.map((claim) => {
          const values = claim.probes.map((probe) => valueOf(outcomes[next++]!, probe) as number)
          return { ...claim, values, isUpheld: claim.holds(values) }
        }),
      }
    },
  }
}
