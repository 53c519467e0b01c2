import { formatNumber } from '../../core/format'
import type { Box, Painter } from './painter'

export const MOST_CIRCLES = 48

/** A circle for each server in a grid that fills the box, or one bar where they are too many to tell apart. */
export function paintServers(
  painter: Painter,
  box: Box,
  servers: number,
  present: number,
  streams: number[],
): void {
  const { theme } = painter
  const busy = Math.min(present, servers)
  if (servers > MOST_CIRCLES) {
    painter.fill(box, theme.grid)
    painter.fill({ ...box, width: (box.width * busy) / servers }, painter.colourOf(0))
    return
  }
  const pitchOf = (rows: number): number => Math.min(box.height / rows, box.width / Math.ceil(servers / rows))
  const rows = [2, 3, 4, 5, 6].reduce((best, count) => (pitchOf(count) > pitchOf(best) ? count : best), 1)
  const pitch = pitchOf(rows)
  const left = box.left + (box.width - pitch * Math.ceil(servers / rows)) / 2
  const top = box.top + (box.height - pitch * rows) / 2
  for (let i = 0; i < servers; i++) {
    const x = left + pitch * (Math.floor(i / rows) + 0.5)
    const y = top + pitch * ((i % rows) + 0.5)
    painter.circle(x, y, 0.44 * pitch, i < busy ? painter.colourOf(streams[i] ?? 0) : theme.paper)
    if (i < busy) painter.markStream(x, y, pitch, streams[i])
  }
}

/** The width that `paintServers` needs. */
export const serversWidth = (servers: number, unit: number): number =>
  unit * Math.min(9, 2.9 * Math.sqrt(servers) * (servers > 1 ? 1.3 : 1))

export const serversLabel = (servers: number, present: number): string =>
  servers === 1
    ? 'server'
    : `${formatNumber(Math.min(present, servers))} of ${formatNumber(servers)} servers busy`
