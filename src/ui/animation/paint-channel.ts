import { APPROACH, paintMovingPackets } from './paint-packets'
import type { Box, Painter } from './painter'
import type { Timeline } from './timeline'

export const CHANNEL_STATES = ['good', 'bad']

/** A channel holds no packets. It is drawn as its two states, with the present one filled. */
export function paintChannel(painter: Painter, timeline: Timeline, area: Box): void {
  const { animation, theme } = painter
  const unit = theme.fontSize
  const box = {
    left: area.left + area.width / 2 - 4.5 * unit,
    top: area.top + 2 * unit,
    width: 9 * unit,
    height: 2.8 * unit,
  }
  const middle = box.top + box.height / 2
  const right = box.left + box.width
  const end = area.left + area.width
  painter.rule(area.left, box.left - 6, middle)
  painter.rule(right + 6, end, middle)
  painter.text('sent', area.left, box.top - unit)
  painter.text('channel', box.left + box.width / 2, box.top - unit, 'center')
  painter.text('received', end, box.top - unit, 'right')

  const state = timeline.latest(timeline.queues)?.count ?? 0
  CHANNEL_STATES.forEach((name, i) => {
    const half = { ...box, left: box.left + (i * box.width) / 2 + 1, width: box.width / 2 - 2 }
    painter.fill(half, i !== state ? theme.grid : i === 0 ? painter.colourOf(0) : theme.ink)
    painter.text(name, half.left + half.width / 2, middle, 'center', i === state ? theme.paper : theme.muted)
  })
  paintMovingPackets(painter, timeline, area.left, box.left, middle)
  for (const { time, fate } of timeline.packets) {
    const gone = (timeline.now - time) / (APPROACH * animation.meanGap)
    if (fate === 'kept' && gone >= 0 && gone < 1)
      painter.packet(right + unit + gone * (end - right - unit), middle, 0.36 * unit, fate, 0)
  }
}
