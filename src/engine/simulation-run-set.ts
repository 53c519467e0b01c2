import { orError, ScenarioError } from '../scenario/error'
import { scenarioOfJob, type Job } from './jobs'
import type { Estimates } from './result'
import { SimulationRun } from './simulation-run'

/** What one simulated job has found so far. `outputs` are those that it can estimate. */
export interface SimulationResult {
  outputs: string[]
  packets: number
  estimates?: Estimates
  refused?: string
}

/** Simulations of several jobs that advance side by side, so that all their intervals tighten together. */
export class SimulationRunSet {
  private readonly runs: (SimulationRun | ScenarioError)[]

  constructor(
    private readonly jobs: Job[],
    seed: number,
    packets: number,
  ) {
    // Seeds of their own, or neighbouring points would all err to the same side.
    this.runs = jobs.map((job, i) =>
      orError(() => new SimulationRun(scenarioOfJob(job), seed + i, packets, true)),
    )
  }

  /** Returns the share of the work that is done. */
  advance(isOutOfTime: () => boolean): number {
    const live = this.runs
      .filter((run) => run instanceof SimulationRun)
      .filter((run) => this.wanted(run).length > 0)
    const share = (run: SimulationRun): number => run.counted / run.packets
    const least = (): SimulationRun | undefined =>
      live.reduce<SimulationRun | undefined>((a, b) => (a && share(a) <= share(b) ? a : b), undefined)
    for (let run = least(); run && share(run) < 1 && !isOutOfTime(); run = least()) run.advance(5000)
    return live.length > 0 ? live.reduce((total, run) => total + share(run), 0) / live.length : 1
  }

  results(): SimulationResult[] {
    return this.runs.map((run) => {
      if (run instanceof ScenarioError) return { outputs: [], packets: 0, refused: run.issues[0]!.message }
      const outputs = this.wanted(run)
      return { outputs, packets: Math.round(run.counted), estimates: run.estimates(outputs) }
    })
  }

  private wanted(run: SimulationRun): string[] {
    return this.jobs[this.runs.indexOf(run)]!.outputs.filter((key) => run.outputs.includes(key))
  }
}
