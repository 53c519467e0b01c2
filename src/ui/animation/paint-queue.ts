import { formatNumber } from '../../core/format'
import { colourOf } from '../components/theme'
import { paintChannel } from './paint-channel'
import { paintMovingPackets } from './paint-packets'
import { paintBufferOutline, paintCells } from './paint-places'
import { paintStation } from './paint-station'
import { paintWork } from './paint-work'
import type { Box, Painter } from './painter'
import type { Timeline } from './timeline'

function paintTank(painter: Painter, timeline: Timeline, box: Box): void {
  const { animation, theme } = painter
  const filled = box.width * Math.min(1, timeline.level / animation.top)
  painter.fill({ ...box, left: box.left + box.width - filled, width: filled }, colourOf(theme, 0), 0.75)
  painter.threshold(box.left + box.width * (1 - animation.guides[0]!.level / animation.top), box)
  painter.text(
    `level ${formatNumber(timeline.level, 2)}`,
    box.left + box.width,
    box.top - theme.fontSize,
    'right',
  )
}

/** Returns whether the server is busy. The first place is the one in service. */
function paintPlaces(painter: Painter, timeline: Timeline, box: Box): boolean {
  const { animation, theme } = painter
  const { count = 0, streams = [] } = timeline.latest(timeline.queues) ?? {}
  const places = animation.buffer as number
  paintCells(painter, box, places, count, streams)
  for (const { level } of animation.guides.slice(0, -1))
    painter.threshold(box.left + box.width * (1 - level / places), box)
  painter.text(`${count} of ${places} present`, box.left + box.width, box.top - theme.fontSize, 'right')
  return count > 0
}

/** The system as it is now: packets on their way in, the buffer, the server, and lost packets falling away. */
export function paintQueue(painter: Painter, timeline: Timeline, area: Box): void {
  const { animation, theme } = painter
  if (animation.buffer === 'channel') return paintChannel(painter, timeline, area)
  if (animation.servers) return paintStation(painter, timeline, area, animation.servers)
  const unit = theme.fontSize
  const wanted =
    typeof animation.buffer === 'number' ? Math.max(5 * unit, animation.buffer * 3 * unit) : Infinity
  const width = Math.min(wanted, 0.52 * area.width)
  const box = {
    left: area.left + 0.84 * area.width - width - unit,
    top: area.top + 2 * unit,
    width,
    height: 2.8 * unit,
  }
  const middle = box.top + box.height / 2
  const right = box.left + width
  const bottom = box.top + box.height

  painter.rule(area.left, box.left - 6, middle)
  painter.rule(right, area.left + area.width, middle)
  if (animation.buffer === 'fluid') paintTank(painter, timeline, box)
  const work = animation.buffer === 'work' ? paintWork(painter, timeline, box) : undefined
  const isBusy =
    animation.buffer === 'fluid' ? timeline.level > 0 : !work && paintPlaces(painter, timeline, box)
  paintBufferOutline(painter, timeline, box)

  painter.circle(
    right + 2 * unit,
    middle,
    1.3 * unit,
    work?.server ?? (isBusy ? colourOf(theme, 0) : theme.paper),
  )
  painter.text(
    animation.buffer === 'fluid' ? 'drain' : 'server',
    right + 2 * unit,
    bottom + 0.9 * unit,
    'center',
  )
  const source = timeline.latest(timeline.sources)
  painter.text(source?.label ? `source: ${source.label}` : 'arrivals', area.left, box.top - unit)
  paintMovingPackets(painter, timeline, area.left, box.left, middle, work?.deadline)
}
