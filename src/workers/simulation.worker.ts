import type { Job } from '../engine/jobs'
import { lossPattern } from '../engine/loss-pattern'
import { RecordedSimulation, type Recording } from '../engine/recorded-simulation'
import { SimulationRunSet, type SimulationResult } from '../engine/simulation-run-set'
import { startSimulation } from '../engine/start-simulation'
import { methodSteps } from '../methods/steps'
import { models } from '../models/registry'
import type { ResolvedScenario } from '../scenario/scenario'
import { catchIssues, serve, timeLimit } from './serve'

export interface RunsRequest {
  id: number
  jobs: Job[]
  seed: number
  packets: number
}

export type AnimationRequest = Recording & { id: number }

/** By a number of the caller's choice, until the caller closes it. */
const sessions = new Map<number, SimulationRunSet | RecordedSimulation>()

function sessionOf<T extends SimulationRunSet | RecordedSimulation>(id: number, create: () => T): T {
  if (!sessions.has(id)) sessions.set(id, create())
  return sessions.get(id) as T
}

const recordingOf = (request: AnimationRequest): RecordedSimulation =>
  sessionOf(request.id, () => new RecordedSimulation(request))

const api = {
  simulate(
    { id, jobs, seed, packets }: RunsRequest,
    withResults: boolean,
  ): { done: number; results?: SimulationResult[] } {
    const runs = sessionOf(id, () => new SimulationRunSet(jobs, seed, packets))
    const done = runs.advance(timeLimit(60))
    return { done, results: withResults || done === 1 ? runs.results() : undefined }
  },

  steps: (request: AnimationRequest, count: number) => catchIssues(() => recordingOf(request).next(count)),

  skipToLoss: (request: AnimationRequest) =>
    catchIssues(() => recordingOf(request).untilLoss(timeLimit(1500))),

  skipToPackets: (request: AnimationRequest, packets: number) =>
    catchIssues(() => recordingOf(request).untilPackets(packets, timeLimit(100))),

  close: (id: number): void => void sessions.delete(id),

  methodSteps,

  lossPattern: (scenario: ResolvedScenario, seed: number, packets: number): Uint8Array =>
    lossPattern(
      (context) => startSimulation(scenario, context),
      seed,
      packets,
      models[scenario.model].animation(scenario.params).tagged,
    ),
}

export type SimulationApi = typeof api

serve(api)
