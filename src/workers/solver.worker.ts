import type { Job, JobResult } from '../engine/jobs'
import { runJob } from '../engine/run-job'
import { serve, timeLimit } from './serve'

const api = {
  /** Solves the first job, and as many more as fit in a short slice of time. */
  solve(jobs: Job[]): JobResult[] {
    const isOutOfTime = timeLimit(25)
    const jobResults: JobResult[] = []
    for (const job of jobs) if (jobResults.push(runJob(job)) && isOutOfTime()) break
    return jobResults
  },
}

export type SolverApi = typeof api

serve(api)
