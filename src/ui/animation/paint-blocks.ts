import { colourOf } from '../components/theme'
import type { Box, Painter } from './painter'
import type { Timeline } from './timeline'

/** More rows of an interleaver than this are too thin to see. */
export const MOST_ROWS = 12

interface Outcome {
  lost: number
  failed: boolean
}

export function fillBlock(painter: Painter, box: Box, { lost, failed }: Outcome): void {
  const { theme } = painter
  painter.fill(box, failed ? theme.loss : lost > 0 ? colourOf(theme, 2) : theme.muted, lost > 0 ? 0.3 : 0.12)
}

/** The longest words for the outcome that fit, in the middle of the box. */
export function labelBlock(painter: Painter, box: Box, { lost, failed }: Outcome): void {
  const words = (
    failed
      ? [`failed: ${lost} lost`, 'failed', '✕']
      : lost > 0
        ? [`repaired: ${lost} lost`, 'repaired', '✓']
        : ['intact']
  ).find((text) => painter.fits(text, box.width))
  if (words)
    painter.text(words, box.left + box.width / 2, box.top + box.height / 2, 'center', painter.theme.ink)
}

/** In units of the font size. */
export const interleaverHeight = (interleave: number): number => 0.5 + Math.min(1.4 * interleave, 5.2)

/** A row of blocks for each row of the interleaver, with its lost packets, so that a run is seen to be shared out. */
export function paintInterleaver(
  painter: Painter,
  { blocks, packets, now }: Timeline,
  area: Box,
  xOf: (time: number) => number,
): void {
  const { animation, theme } = painter
  const unit = theme.fontSize
  const rows = Math.min(animation.interleave!, MOST_ROWS)
  const pitch = area.height / rows
  const radius = Math.min(0.27 * unit, 0.4 * pitch)
  const margin = 0.4 * (xOf(animation.meanGap) - xOf(0))
  for (let row = 0; row < rows; row++) {
    const band = { top: area.top + row * pitch, height: pitch - (rows > 4 ? 1 : 2) }
    const middle = band.top + band.height / 2
    const own = packets.filter(
      (packet) => packet.row === row && packet.time <= now && xOf(packet.time) >= area.left,
    )
    const losses = own.filter(({ fate }) => fate === 'lost').map(({ time }) => xOf(time))
    const ended = blocks.filter((block) => block.row === row && block.time <= now)
    for (const block of ended) {
      const left = Math.max(area.left, xOf(block.start!) - Math.min(margin, radius))
      const right = xOf(block.time) + Math.min(margin, radius)
      if (right <= left) continue
      fillBlock(painter, { ...band, left, width: right - left }, block)
      if (pitch < 1.2 * unit) continue
      const edges = [left, ...losses.filter((x) => x > left && x < right), right]
      const free = edges
        .slice(1)
        .map((x, i) => ({ ...band, left: edges[i]! + radius, width: x - edges[i]! - 2 * radius }))
      labelBlock(
        painter,
        free.reduce((a, b) => (b.width > a.width ? b : a)),
        block,
      )
    }
    // The packets of a block that has not ended show how the rows take turns.
    for (const { time, fate } of own)
      if (fate === 'kept' && time > (ended.at(-1)?.time ?? -Infinity))
        painter.packet(xOf(time), middle, 0.6 * radius, fate, 0)
    for (const x of losses) painter.packet(x, middle, radius, 'lost', 0)
  }
}
