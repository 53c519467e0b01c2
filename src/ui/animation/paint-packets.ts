import type { Painter } from './painter'
import type { Timeline } from './timeline'

/** How long an arriving packet is in view, in mean gaps between arrivals. */
export const APPROACH = 5
/** The same for a lost packet. */
const FALL = 4

/** Packets on their way to the entrance at the height `middle`, and lost packets falling away from it or from `fallsAt`. */
export function paintMovingPackets(
  painter: Painter,
  timeline: Timeline,
  from: number,
  entrance: number,
  middle: number,
  fallsAt = entrance,
): void {
  const { animation, theme, context } = painter
  const { now } = timeline
  const unit = theme.fontSize
  let previous = NaN
  let rank = 0
  for (const { time, lostAt, fate, stream } of timeline.packets) {
    // The packets of one batch travel side by side.
    ;[rank, previous] = [time === previous ? rank + 1 : 0, time]
    const ahead = (time - now) / (APPROACH * animation.meanGap)
    const since = (now - (fate === 'refused' ? time : lostAt!)) / (FALL * animation.meanGap)
    if (ahead > 0 && ahead < 1 && rank < 5) {
      painter.packet(
        entrance - unit - ahead * (entrance - unit - from),
        middle + (rank % 2 ? -1 : 1) * Math.ceil(rank / 2) * 0.85 * unit,
        0.36 * unit,
        'kept',
        stream,
      )
    } else if (since >= 0 && since < 1 && !animation.servesLate) {
      context.globalAlpha = 1 - since * since
      const x = fallsAt - unit - (rank % 8) * unit
      const y = middle + (fallsAt === entrance ? 1 : 2) * unit + since * 1.4 * unit
      painter.packet(x, y, 0.4 * unit, fate === 'refused' ? fate : 'lost', stream)
      context.globalAlpha = 1
    }
  }
}
