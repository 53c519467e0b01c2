import type { Setting } from '../description/model'
import type { Reading } from '../description/outputs'
import type { Job, Outcome } from '../engine/jobs'
import { lossPattern } from '../engine/loss-pattern'
import { Replay } from '../engine/replay'
import { runJob } from '../engine/run-job'
import { RunSet } from '../engine/run-set'
import { simulatorOf } from '../papers/machinery'
import { modelOf } from '../scenario/resolve'
import { refusable, serve, timeLimit } from './serve'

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

export interface ReplayRequest {
  id: number
  setting: Setting
  seed: number
  variant: number
  readings: Reading[]
}

const runSets = new Sessions<RunSet>()
const replays = new Sessions<Replay>()
const replayOf = ({ id, setting, seed, variant, readings }: ReplayRequest): Replay =>
  replays.get(id, () => new Replay(setting, seed, variant, readings))

const api = {
  /** Solves the first job, and as many more as fit in a short slice of time. */
  solve(jobs: Job[]): Outcome[] {
    const isOutOfTime = timeLimit(25)
    const outcomes: Outcome[] = []
    for (const job of jobs) if (outcomes.push(runJob(job)) && isOutOfTime()) break
    return outcomes
  },

  simulate(
    { id, jobs, seed, packets }: RunsRequest,
    withReports: boolean,
  ): { done: number; reports?: ReturnType<RunSet['reports']> } {
    const runs = runSets.get(id, () => new RunSet(jobs, seed, packets))
    const done = runs.advance(timeLimit(60))
    return { done, reports: withReports || done === 1 ? runs.reports() : undefined }
  },

  frames: (request: ReplayRequest, count: number) => refusable(() => replayOf(request).next(count)),

  skipToLoss: (request: ReplayRequest) => refusable(() => replayOf(request).untilLoss(timeLimit(1500))),

  lossPattern: ({ model, params }: Setting, seed: number, packets: number): Uint8Array =>
    lossPattern(simulatorOf(model), params, seed, packets, modelOf(model).scene(params).tagged),
}

export type EngineApi = typeof api

serve(api)
