import { Random } from '../core/simulation/random'
import { Tally } from '../core/simulation/tally'
import type { Setting } from '../description/model'
import { Narrator } from '../description/narrator'
import { indexOfX, type Reading } from '../description/outputs'
import type { Happening, Simulation } from '../description/simulator'
import { simulatorOf } from '../papers/machinery'
import { refuse } from '../scenario/error'

/** One step of a watched simulation, or many that were skipped over. */
export interface Frame {
  happenings: Happening[]
  /** Arrivals since the start. */
  packets: number
  /** The running value of each reading, where there is one yet. */
  tallies: (number | undefined)[]
}

/** The happenings that a skip keeps, to draw what led up to the loss. */
const KEPT = 4000

const isLoss = (happening: Happening): boolean => happening.type === 'packet' && happening.fate === 'lost'

/** A simulation told step by step, for the animation. */
export class Replay {
  private readonly tally = new Tally()
  private readonly simulation: Simulation
  private happenings: Happening[] = []
  private packets = 0

  constructor(
    setting: Setting,
    seed: number,
    variant: number,
    private readonly readings: Reading[],
  ) {
    const watch = new Narrator((happening) => this.happenings.push(happening), variant)
    this.simulation = simulatorOf(setting.model)(setting.params, {
      random: new Random(seed),
      tally: this.tally,
      watch,
    })
    if ((this.simulation.effort ?? 1) > 1e4) {
      refuse(
        'params',
        'Packets are too far apart to watch here: each takes more than 10,000 slots or switches of the source.',
      )
    }
  }

  next(count: number): Frame[] {
    return Array.from({ length: count }, () => {
      this.packets += this.simulation.step()
      return this.frame()
    })
  }

  /** Runs on to the next step with a loss, or until `isOutOfTime` says so. */
  untilLoss(isOutOfTime: () => boolean): { frame: Frame; found: boolean } {
    for (let step = 1; ; step++) {
      const before = this.happenings.length
      this.packets += this.simulation.step()
      const found = this.happenings.slice(before).some(isLoss)
      if (this.happenings.length > 2 * KEPT) this.forget()
      if (found || (step % 256 === 0 && isOutOfTime())) return { frame: this.frame(), found }
    }
  }

  /** Drops the oldest happenings, but for the last of each kind that sets a lasting state. */
  private forget(): void {
    const dropped = this.happenings.splice(0, this.happenings.length - KEPT)
    const lasting = ['period', 'source'].flatMap(
      (type) => dropped.findLast((happening) => happening.type === type) ?? [],
    )
    this.happenings.unshift(...lasting.sort((a, b) => a.time - b.time))
  }

  private frame(): Frame {
    const totals = this.tally.read()
    const tallies = this.readings.map(({ output, at }) => {
      const statistic = this.simulation.statistics[output]
      const point =
        statistic && 'points' in statistic ? statistic.points[indexOfX(statistic.x, at!)] : statistic
      return point && point.events(totals) > 0 && Number.isFinite(point.value(totals))
        ? point.value(totals)
        : undefined
    })
    return { happenings: this.happenings.splice(0), packets: this.packets, tallies }
  }
}
