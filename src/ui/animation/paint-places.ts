import { MOST_DRAWN_PLACES } from '../../schema/animation'
import type { Box, Painter } from './painter'
import type { Timeline } from './timeline'

const MOST_SPACED_PLACES = 40

/** The places of a buffer, of which `count` are taken, from the right. */
export function paintCells(
  painter: Painter,
  box: Box,
  places: number,
  count: number,
  streams: number[],
): void {
  const { animation, theme } = painter
  const pitch = box.width / places
  const gap = places > MOST_SPACED_PLACES ? 0 : 3
  const cell = (i: number, length = 1): Box => ({
    left: box.left + box.width - (i + length) * pitch + gap / 2,
    top: box.top + 3,
    width: length * pitch - gap,
    height: box.height - 6,
  })
  if (places > MOST_DRAWN_PLACES) return painter.fill(cell(0, count), painter.colourOf(0))
  for (let i = 0; i < places; i++) {
    painter.fill(cell(i), i < count ? painter.colourOf(streams[i] ?? 0) : theme.grid)
    if (i < count && animation.streams)
      painter.markStream(cell(i).left + (pitch - gap) / 2, box.top + box.height / 2, pitch - gap, streams[i])
  }
}

/** It is open to the left, and has the colour of a loss during a shaded interval. */
export function paintBufferOutline(
  painter: Painter,
  timeline: Timeline,
  { left, top, width, height }: Box,
): void {
  const { theme } = painter
  const isLossy = timeline.latest(timeline.periods)?.isLossy
  painter.line(
    [
      [left, top],
      [left + width + 2, top],
      [left + width + 2, top + height],
      [left, top + height],
    ],
    isLossy ? theme.loss : theme.muted,
    isLossy ? theme.lineWidth : painter.thin,
  )
}
