import type { Job, JobResult } from '../engine/jobs'
import { lossPattern } from '../engine/loss-pattern'
import { RecordedSimulation, type Recording } from '../engine/recorded-simulation'
import { runJob } from '../engine/run-job'
import { SimulationRunSet, type SimulationResult } from '../engine/simulation-run-set'
import { startSimulation } from '../engine/start-simulation'
import { methodSteps } from '../methods/steps'
import { models } from '../models/registry'
import type { ResolvedScenario } from '../scenario/scenario'
import { catchIssues, serve, timeLimit } from './serve'

/** Sessions by a number of the caller's choice. Only the latest few can still be wanted. */
class Sessions<T> {
  private readonly open = new Map<number, T>()

  get(id: number, create: () => T): T {
    const session = this.open.get(id) ?? create()
    this.open.delete(id)
    this.open.set(id, session)
    if (this.open.size > 4) this.open.delete(this.open.keys().next().value!)
    return session
  }
}

export interface RunsRequest {
  id: number
  jobs: Job[]
  seed: number
  packets: number
}

export type AnimationRequest = Recording & { id: number }

const runSets = new Sessions<SimulationRunSet>()
const recordings = new Sessions<RecordedSimulation>()
const recordingOf = (request: AnimationRequest): RecordedSimulation =>
  recordings.get(request.id, () => new RecordedSimulation(request))

const api = {
  /** Solves the first job, and as many more as fit in a short slice of time. */
  solve(jobs: Job[]): JobResult[] {
    const isOutOfTime = timeLimit(25)
    const jobResults: JobResult[] = []
    for (const job of jobs) if (jobResults.push(runJob(job)) && isOutOfTime()) break
    return jobResults
  },

  simulate(
    { id, jobs, seed, packets }: RunsRequest,
    withResults: boolean,
  ): { done: number; results?: SimulationResult[] } {
    const runs = runSets.get(id, () => new SimulationRunSet(jobs, seed, packets))
    const done = runs.advance(timeLimit(60))
    return { done, results: withResults || done === 1 ? runs.results() : undefined }
  },

  steps: (request: AnimationRequest, count: number) => catchIssues(() => recordingOf(request).next(count)),

  skipToLoss: (request: AnimationRequest) =>
    catchIssues(() => recordingOf(request).untilLoss(timeLimit(1500))),

  skipToPackets: (request: AnimationRequest, packets: number) =>
    catchIssues(() => recordingOf(request).untilPackets(packets, timeLimit(100))),

  methodSteps,

  lossPattern: (scenario: ResolvedScenario, seed: number, packets: number): Uint8Array =>
    lossPattern(
      (context) => startSimulation(scenario, context),
      seed,
      packets,
      models[scenario.model].animation(scenario.params).tagged,
    ),
}

export type EngineApi = typeof api

serve(api)
