import type { AnimationSpec } from '../../schema/animation'
import { newSession, simulationWorker } from '../../workers/engine'
import type { AnimationRequest } from '../../workers/engine.worker'
import type { ValueOrIssues } from '../../workers/serve'
import { Timeline } from './timeline'

/** The mean gaps between arrivals that pass in a second at normal speed. */
const PACE = 6
/** The mean gaps that are kept behind the present moment, and that are fetched ahead of it. */
const BEHIND = 100
const AHEAD = 120

/** Plays one run: it fetches steps from the worker ahead of time and moves the present through them. */
export class AnimationPlayer {
  readonly timeline = new Timeline()
  private readonly request: AnimationRequest
  private readonly controller = new AbortController()
  private fetching: Promise<void> | undefined
  private isSkipping = false

  /** @param onProblem gets an error if the run cannot go on */
  constructor(
    request: Omit<AnimationRequest, 'id'>,
    readonly animation: AnimationSpec,
    private readonly onProblem: (error: Error) => void,
  ) {
    this.request = { ...request, id: newSession() }
  }

  close(): void {
    this.controller.abort()
  }

  advance(seconds: number): void {
    const { timeline, animation } = this
    if (this.isSkipping) return
    timeline.now = Math.min(timeline.end, timeline.now + seconds * PACE * animation.meanGap)
    timeline.forgetBefore(timeline.now - BEHIND * animation.meanGap)
    if (timeline.end - timeline.now < AHEAD * animation.meanGap) void this.fetch()
  }

  /** On by one slot, or to the next arrival. */
  async step(): Promise<void> {
    const { timeline, animation } = this
    const next = (): number | undefined =>
      animation.isSlotted ? Math.floor(timeline.now + 0.02) + 0.99 : timeline.nextArrival
    while (!(next()! <= timeline.end) && !this.controller.signal.aborted) await this.fetch()
    timeline.now = next() ?? timeline.now
  }

  /** Returns whether a loss was found; the search gives up after a moment. */
  async skipToLoss(): Promise<boolean> {
    const { timeline } = this
    this.isSkipping = true
    await this.fetching
    if (timeline.nextLoss === undefined) {
      const skipped = await this.ask((remote) => remote.skipToLoss(this.request))
      if (skipped) timeline.add(skipped.recordedStep)
    }
    const loss = timeline.nextLoss
    timeline.now = loss ?? timeline.end
    this.isSkipping = false
    return loss !== undefined
  }

  /** Moves on by so many mean gaps at once. */
  async runFor(gaps: number): Promise<void> {
    const goal = this.timeline.now + gaps * this.animation.meanGap
    while (this.timeline.end < goal && !this.controller.signal.aborted) await this.fetch()
    this.timeline.now = goal
  }

  private fetch(): Promise<void> {
    return (this.fetching ??= this.ask((remote) => remote.steps(this.request, 60)).then((steps) => {
      for (const recordedStep of steps ?? []) this.timeline.add(recordedStep)
      this.fetching = undefined
    }))
  }

  private async ask<T>(
    action: Parameters<typeof simulationWorker.call<ValueOrIssues<T>>>[0],
  ): Promise<T | undefined> {
    try {
      const reply = await simulationWorker.call(action, this.controller.signal)
      if ('value' in reply) return reply.value
      throw new Error(reply.issues[0]!.message)
    } catch (error) {
      if (!this.controller.signal.aborted) this.onProblem(error as Error)
      this.close()
      return undefined
    }
  }
}
