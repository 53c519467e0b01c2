import type { Remote } from 'comlink'
import type { Recording } from '../../engine/recorded-simulation'
import { models } from '../../models/registry'
import { openSession, simulationWorker } from '../../workers/engine'
import { WorkerDied } from '../../workers/managed'
import type { ValueOrIssues } from '../../workers/serve'
import type { AnimationRequest, SimulationApi } from '../../workers/simulation.worker'
import { Timeline } from './timeline'

/** The mean gaps between arrivals that pass in a second at normal speed. */
export const PACE = 6
/** The mean gaps that are kept behind the present moment, and that are fetched ahead of it. */
const BEHIND = 100
const AHEAD = 120
/** A fast-forward shows a picture at each such growth of the count, for at least so many milliseconds. */
const GROWTH = 1.3
const PICTURE_TIME = 70

/** The part of a run that has one set of parameters. */
interface Run {
  request: AnimationRequest
  meanGap: number
  isSlotted?: boolean
  controller: AbortController
  onProblem(error: Error): void
  /** The worker that holds the run. Another would start it from the beginning. */
  remote?: Remote<SimulationApi>
  fetching?: Promise<void>
  /** A skip or a fast-forward is under way, until this is aborted. */
  skip?: AbortController
}

/** Plays a run: it fetches steps from the worker ahead of time and moves the present through them. */
export class AnimationPlayer {
  readonly timeline = new Timeline()
  private run!: Run
  private changes = 0

  /**
   * Starts the run, or goes on from the present state of the queue with these parameters.
   *
   * @param onProblem gets an error if the run cannot go on
   */
  play(recording: Recording, onProblem: Run['onProblem']): void {
    const { model, params } = recording.scenario
    const animation = models[model].animation(params)
    const start = this.timeline.changeTo(animation)
    // With one seed, each step of a drag would draw the same first arrivals again.
    const seed = start ? (recording.seed % 2 ** 32) + 2 ** 32 * ++this.changes : recording.seed
    const controller = new AbortController()
    const request = { ...recording, seed, start, id: openSession(controller.signal) }
    const { meanGap, isSlotted } = animation
    this.run = { request, meanGap, isSlotted, onProblem, controller }
    void this.fetch(this.run)
  }

  close(): void {
    this.run.controller.abort()
  }

  advance(seconds: number): void {
    const { timeline, run } = this
    if (run.skip) return
    this.moveTo(Math.min(timeline.end, timeline.now + seconds * PACE * run.meanGap))
    if (timeline.end - timeline.now < AHEAD * run.meanGap) void this.fetch(run)
  }

  /** On by one slot, or to the next arrival. */
  async step(): Promise<void> {
    const { timeline, run } = this
    const next = (): number | undefined =>
      run.isSlotted ? Math.floor(timeline.now + 0.02) + 0.99 : timeline.nextArrival
    if (await this.fetchUntil(run, () => next()! <= timeline.end)) timeline.now = next()!
  }

  /** Moves on by so many mean gaps at once. */
  async runFor(gaps: number): Promise<void> {
    const { timeline, run } = this
    const goal = timeline.now + gaps * run.meanGap
    if (await this.fetchUntil(run, () => timeline.end >= goal)) timeline.now = goal
  }

  /** Returns false if it gave up, which it does after a moment. */
  skipToLoss(): Promise<boolean> {
    const { timeline } = this
    return this.skipping(async (run) => {
      if (timeline.nextLoss === undefined) {
        const skipped = await this.ask(run, (remote) => remote.skipToLoss(run.request))
        if (!skipped) return true
        timeline.add(skipped)
      }
      const loss = timeline.nextLoss
      this.moveTo(loss ?? timeline.end)
      return loss !== undefined
    })
  }

  /** Runs on until so many packets are counted. It starts slowly, so that the histogram is seen to form. */
  fastForward(packets: number): Promise<void> {
    const { timeline } = this
    return this.skipping(async (run, signal) => {
      for (let done = timeline.tallies?.packets ?? 0; done < packets && !signal.aborted;) {
        const goal = Math.min(packets, Math.max(200, GROWTH * done))
        const pause = new Promise((resolve) => setTimeout(resolve, PICTURE_TIME))
        const skipped = await this.ask(run, (remote) => remote.skipToPackets(run.request, goal))
        if (!skipped) return
        timeline.add(skipped)
        this.moveTo(timeline.end)
        done = skipped.packets
        await pause
      }
    })
  }

  stopSkipping(): void {
    this.run.skip?.abort()
  }

  private async skipping<T>(action: (run: Run, signal: AbortSignal) => Promise<T>): Promise<T> {
    const { run } = this
    const { signal } = (run.skip = new AbortController())
    await run.fetching
    return action(run, signal).finally(() => (run.skip = undefined))
  }

  private moveTo(time: number): void {
    this.timeline.now = time
    this.timeline.forgetBefore(time - BEHIND * this.run.meanGap)
  }

  /** Returns false if the run has been closed. */
  private async fetchUntil(run: Run, isEnough: () => boolean): Promise<boolean> {
    const { signal } = run.controller
    while (!isEnough() && !signal.aborted) await this.fetch(run)
    return !signal.aborted
  }

  private fetch(run: Run): Promise<void> {
    return (run.fetching ??= this.ask(run, (remote) => remote.steps(run.request, 60)).then((steps) => {
      for (const recordedStep of steps ?? []) this.timeline.add(recordedStep)
      run.fetching = undefined
    }))
  }

  private async ask<T>(
    run: Run,
    action: (remote: Remote<SimulationApi>) => Promise<ValueOrIssues<T>>,
  ): Promise<T | undefined> {
    const { controller, onProblem } = run
    try {
      const reply = await simulationWorker.call(
        (remote) => ((run.remote ??= remote) === remote ? action(remote) : Promise.reject(new WorkerDied())),
        controller.signal,
      )
      if ('value' in reply) return controller.signal.aborted ? undefined : reply.value
      throw new Error(reply.issues[0]!.message)
    } catch (error) {
      if (!controller.signal.aborted) onProblem(error as Error)
      controller.abort()
      return undefined
    }
  }
}
