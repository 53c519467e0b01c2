import type { Scene } from '../../description/simulator'
import { newSession, simulationWorker } from '../../workers/engine'
import type { ReplayRequest } from '../../workers/engine.worker'
import type { Refusable } from '../../workers/serve'
import { Timeline } from './timeline'

/** In mean gaps between arrivals: what passes in a second at normal speed, and how much is kept behind and ahead. */
const [PACE, BEHIND, AHEAD] = [6, 100, 120]

/** Plays one run: it fetches steps from the worker ahead of time and moves the present through them. */
export class Player {
  readonly timeline = new Timeline()
  private readonly request: ReplayRequest
  private readonly controller = new AbortController()
  private fetching: Promise<void> | undefined
  private isSkipping = false

  /** @param onProblem gets an error if the run cannot go on */
  constructor(
    request: Omit<ReplayRequest, 'id'>,
    readonly scene: Scene,
    private readonly onProblem: (error: Error) => void,
  ) {
    this.request = { ...request, id: newSession() }
  }

  close(): void {
    this.controller.abort()
  }

  advance(seconds: number): void {
    const { timeline, scene } = this
    if (this.isSkipping) return
    timeline.now = Math.min(timeline.end, timeline.now + seconds * PACE * scene.meanGap)
    timeline.forgetBefore(timeline.now - BEHIND * scene.meanGap)
    if (timeline.end - timeline.now < AHEAD * scene.meanGap) void this.fetch()
  }

  /** On by one slot, or to the next arrival. */
  async step(): Promise<void> {
    const { timeline, scene } = this
    const next = (): number | undefined =>
      scene.isSlotted ? Math.floor(timeline.now + 0.02) + 0.99 : timeline.nextArrival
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
      if (skipped) timeline.add(skipped.frame)
    }
    const loss = timeline.nextLoss
    timeline.now = loss ?? timeline.end
    this.isSkipping = false
    return loss !== undefined
  }

  /** Moves on by so many mean gaps at once. */
  async runFor(gaps: number): Promise<void> {
    const goal = this.timeline.now + gaps * this.scene.meanGap
    while (this.timeline.end < goal && !this.controller.signal.aborted) await this.fetch()
    this.timeline.now = goal
  }

  private fetch(): Promise<void> {
    return (this.fetching ??= this.ask((remote) => remote.frames(this.request, 60)).then((frames) => {
      for (const frame of frames ?? []) this.timeline.add(frame)
      this.fetching = undefined
    }))
  }

  private async ask<T>(
    action: Parameters<typeof simulationWorker.call<Refusable<T>>>[0],
  ): Promise<T | undefined> {
    try {
      const answer = await simulationWorker.call(action, this.controller.signal)
      if ('value' in answer) return answer.value
      throw new Error(answer.issues[0]!.message)
    } catch (error) {
      if (!this.controller.signal.aborted) this.onProblem(error as Error)
      this.close()
      return undefined
    }
  }
}
