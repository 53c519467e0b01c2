import { formatNumber } from '../../core/format'
import { colourOf } from '../components/theme'
import type { Box, Painter } from './painter'
import type { Timeline } from './timeline'

/** How long an arriving packet is in view, in mean gaps between arrivals. */
const APPROACH = 5
/** The same for a lost packet. */
const FALL = 4
const MOST_PLACES = 40

function paintTank(painter: Painter, timeline: Timeline, box: Box): void {
  const { animation, theme } = painter
  const filled = (box.width * timeline.level) / animation.top
  painter.fill({ ...box, left: box.left + box.width - filled, width: filled }, colourOf(theme, 0), 0.75)
  const threshold = box.left + box.width * (1 - animation.guides[0]!.level / animation.top)
  painter.line(
    [
      [threshold, box.top - 4],
      [threshold, box.top + box.height + 4],
    ],
    theme.ink,
    painter.thin,
    [4, 3],
  )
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
  const places =
    typeof animation.buffer === 'number' ? animation.buffer : Math.max(16, 8 * Math.ceil(count / 8))
  const pitch = box.width / places
  const gap = places > MOST_PLACES ? 0 : 3
  const cell = (i: number, length = 1): Box => ({
    left: box.left + box.width - (i + length) * pitch + gap / 2,
    top: box.top + 3,
    width: length * pitch - gap,
    height: box.height - 6,
  })
  if (places > 300) painter.fill(cell(0, count), colourOf(theme, 0))
  else {
    for (let i = 0; i < places; i++) {
      painter.fill(cell(i), i < count ? colourOf(theme, streams[i] ?? 0) : theme.grid)
      if (i < count && animation.streams && painter.fits('0', pitch - gap))
        painter.text(
          String(streams[i]! + 1),
          cell(i).left + (pitch - gap) / 2,
          box.top + box.height / 2,
          'center',
          theme.paper,
        )
    }
  }
  painter.text(
    `${count}${typeof animation.buffer === 'number' ? ` of ${places}` : ''} present`,
    box.left + box.width,
    box.top - theme.fontSize,
    'right',
  )
  return count > 0
}

/** The system as it is now: packets on their way in, the buffer, the server, and lost packets falling away. */
export function paintQueue(painter: Painter, timeline: Timeline, area: Box): void {
  const { animation, theme, context } = painter
  const { now } = timeline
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
  const isLossy = timeline.latest(timeline.periods)?.isLossy

  painter.line(
    [
      [area.left, middle],
      [box.left - 6, middle],
    ],
    theme.grid,
    painter.thin,
  )
  painter.line(
    [
      [right, middle],
      [area.left + area.width, middle],
    ],
    theme.grid,
    painter.thin,
  )
  if (animation.buffer === 'fluid') paintTank(painter, timeline, box)
  const isBusy = animation.buffer === 'fluid' ? timeline.level > 0 : paintPlaces(painter, timeline, box)
  painter.line(
    [
      [box.left, box.top],
      [right + 2, box.top],
      [right + 2, bottom],
      [box.left, bottom],
    ],
    isLossy ? theme.loss : theme.muted,
    isLossy ? theme.lineWidth : painter.thin,
  )

  context.beginPath()
  context.arc(right + 2 * unit, middle, 1.3 * unit, 0, 2 * Math.PI)
  Object.assign(context, {
    fillStyle: isBusy ? colourOf(theme, 0) : theme.paper,
    strokeStyle: theme.muted,
    lineWidth: painter.thin,
  }).fill()
  context.stroke()
  painter.text(
    animation.buffer === 'fluid' ? 'drain' : 'server',
    right + 2 * unit,
    bottom + 0.9 * unit,
    'center',
  )
  const source = timeline.latest(timeline.sources)
  painter.text(source ? `source: ${source.label}` : 'arrivals', area.left, box.top - unit)

  let previous = NaN
  let rank = 0
  for (const { time, lostAt, fate, stream } of timeline.packets) {
    // The packets of one batch travel side by side.
    ;[rank, previous] = [time === previous ? rank + 1 : 0, time]
    const ahead = (time - now) / (APPROACH * animation.meanGap)
    const since = (now - (fate === 'refused' ? time : lostAt!)) / (FALL * animation.meanGap)
    if (ahead > 0 && ahead < 1 && rank < 5) {
      painter.packet(
        box.left - unit - ahead * (box.left - unit - area.left),
        middle + (rank % 2 ? -1 : 1) * Math.ceil(rank / 2) * 0.85 * unit,
        0.36 * unit,
        'kept',
        stream,
      )
    } else if (since >= 0 && since < 1) {
      context.globalAlpha = 1 - since * since
      painter.packet(
        box.left - unit - (rank % 8) * unit,
        middle + unit + since * 2 * unit,
        0.4 * unit,
        fate === 'refused' ? fate : 'lost',
        stream,
      )
      context.globalAlpha = 1
    }
  }
}
