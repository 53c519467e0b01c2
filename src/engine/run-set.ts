import { orError, ScenarioError } from '../scenario/error'
import { settingOfJob, type Job } from './jobs'
import type { Report } from './overlay'
import { Run } from './simulate'

/** Simulations of several jobs that advance side by side, so that all their intervals tighten together. */
export class RunSet {
  private readonly runs: (Run | ScenarioError)[]

  constructor(
    private readonly jobs: Job[],
    seed: number,
    packets: number,
  ) {
    // Seeds of their own, or neighbouring points would all err to the same side.
    this.runs = jobs.map((job, i) => orError(() => new Run(settingOfJob(job), seed + i, packets, true)))
  }

  /** Returns the share of the work that is done. */
  advance(isOutOfTime: () => boolean): number {
    const live = this.runs.filter((run) => run instanceof Run).filter((run) => this.wanted(run).length > 0)
    const share = (run: Run): number => run.counted / run.packets
    const least = (): Run | undefined =>
      live.reduce<Run | undefined>((a, b) => (a && share(a) <= share(b) ? a : b), undefined)
    for (let run = least(); run && share(run) < 1 && !isOutOfTime(); run = least()) run.advance(5000)
    return live.length > 0 ? live.reduce((total, run) => total + share(run), 0) / live.length : 1
  }

  reports(): Report[] {
    return this.runs.map((run) => {
      if (run instanceof ScenarioError) return { outputs: [], packets: 0, refused: run.issues[0]!.message }
      const outputs = this.wanted(run)
      return { outputs, packets: Math.round(run.counted), estimates: run.estimates(outputs) }
    })
  }

  private wanted(run: Run): string[] {
    return this.jobs[this.runs.indexOf(run)]!.outputs.filter((key) => run.outputs.includes(key))
  }
}
