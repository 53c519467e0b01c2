/** How long a superseded task may go on before it is dropped without having shown anything. */
const PATIENCE = 200

export interface TaskContext {
  signal: AbortSignal
  /** Whether a newer task is waiting. */
  isSuperseded(): boolean
  /** Says that the task has shown something, so that it may be dropped at once for a newer one. */
  shown(): void
}

type Task = (context: TaskContext) => Promise<void>

/**
 * One task running and one waiting; a newer task replaces the waiting one. The running task is allowed to show its
 * first result, so that a chart keeps moving during a drag, and the last task always runs.
 */
export class LatestTaskRunner {
  private running: { controller: AbortController; hasShown: boolean } | undefined
  private waiting: Task | undefined
  private timer: ReturnType<typeof setTimeout> | undefined

  run(task: Task): void {
    this.waiting = task
    if (!this.running || this.running.hasShown) this.next()
    else this.timer ??= setTimeout(() => this.next(), PATIENCE)
  }

  cancel(): void {
    this.waiting = undefined
    this.next()
  }

  private next(): void {
    clearTimeout(this.timer)
    this.running?.controller.abort()
    const task = this.waiting
    this.timer = this.running = this.waiting = undefined
    if (!task) return
    const running = { controller: new AbortController(), hasShown: false }
    this.running = running
    const shown = (): void => {
      running.hasShown = true
      if (this.running === running && this.waiting) this.next()
    }
    void task({
      signal: running.controller.signal,
      isSuperseded: () => this.waiting !== undefined,
      shown,
    }).finally(shown)
  }
}
