import { formatNumber } from '../../core/format'
import { paintMovingPackets } from './paint-packets'
import { paintBufferOutline, paintCells } from './paint-places'
import { paintServers, serversLabel, serversWidth } from './paint-servers'
import type { Box, Painter } from './painter'
import type { Timeline } from './timeline'

/** A queue whose waiting places stand apart from its servers, as in the textbooks. */
export function paintStation(painter: Painter, timeline: Timeline, area: Box, servers: number): void {
  const { animation, theme } = painter
  const unit = theme.fontSize
  const { count = 0, streams = [] } = timeline.latest(timeline.queues) ?? {}
  const waiting = Math.max(0, count - servers)
  const limit = typeof animation.buffer === 'number' ? animation.buffer - servers : undefined
  const places = limit ?? Math.max(16, 8 * Math.ceil(waiting / 8))

  const end = area.left + area.width
  const row = { top: area.top + 2 * unit, height: 2.8 * unit }
  const middle = row.top + row.height / 2
  const groupWidth = Math.min(serversWidth(servers, unit), 0.27 * area.width)
  const group = { ...row, left: end - 0.06 * area.width - groupWidth, width: groupWidth }
  const width = Math.min(places * 3 * unit, 0.7 * (group.left - area.left) - unit)
  const buffer = { ...row, left: group.left - width - (places > 0 ? 0.7 * unit : 0), width }

  painter.rule(area.left, buffer.left - 6, middle)
  painter.rule(group.left + group.width + 6, end, middle)
  const ofLimit = limit === undefined ? '' : ` of ${formatNumber(limit)}`
  const text =
    places > 0 ? `${formatNumber(waiting)}${ofLimit} waiting${limit === undefined ? ', no limit' : ''}` : ''
  if (places > 0) {
    paintCells(painter, buffer, places, waiting, streams.slice(servers))
    paintBufferOutline(painter, timeline, buffer)
    painter.text(text, buffer.left + width, row.top - unit, 'right')
  }
  paintServers(painter, group, servers, count, streams)
  const label = serversLabel(servers, count)
  const centre = Math.min(group.left + group.width / 2, end - painter.context.measureText(label).width / 2)
  painter.text(label, centre, row.top + row.height + 0.9 * unit, 'center')

  const source = timeline.latest(timeline.sources)
  const heading = source?.label && `source: ${source.label}`
  const fits = heading && painter.fits(`${heading} ${text}`, buffer.left + width - area.left)
  painter.text(fits ? heading : 'arrivals', area.left, row.top - unit)
  paintMovingPackets(painter, timeline, area.left, buffer.left, middle)
}
