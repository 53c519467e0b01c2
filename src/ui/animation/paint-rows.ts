import { groupBy, sum } from '../../core/arrays'
import type { AnimationSpec } from '../../schema/animation'
import { fillBlock, interleaverHeight, labelBlock, paintInterleaver } from './paint-blocks'
import type { Painter } from './painter'
import type { Timeline } from './timeline'

type Row = 'arrivals' | 'independent' | 'source' | 'cross' | 'blocks'

/** Where a row is drawn. `start` is the time at its left end. */
interface Place {
  left: number
  top: number
  width: number
  start: number
  xOf(time: number): number
}

type Span<T> = T & { left: number; width: number }

/** Each event with the part of the canvas over which it holds. */
export function spans<T extends { time: number }>(
  list: T[],
  now: number,
  xOf: (time: number) => number,
  left: number,
): Span<T>[] {
  return list
    .map((event, i) => {
      const from = Math.max(left, xOf(event.time))
      return { ...event, left: from, width: xOf(Math.min(now, list[i + 1]?.time ?? now)) - from }
    })
    .filter(({ width }) => width > 0)
}

function rowsOf(animation: AnimationSpec, { sources, crossSources }: Timeline): Row[] {
  const rows: Row[] = ['arrivals']
  if (animation.showsIndependent) rows.push('independent')
  if (sources.some(({ label }) => label)) rows.push('source')
  if (crossSources.some(({ label }) => label)) rows.push('cross')
  if (animation.histogram?.item === 'block') rows.push('blocks')
  return rows
}

/** In units of the font size. */
function rowHeight({ isSlotted, interleave }: AnimationSpec, row: Row): number {
  if (row === 'blocks' && interleave) return interleaverHeight(interleave)
  return isSlotted && (row === 'arrivals' || row === 'independent') ? 2.8 : 1.9
}

/** In units of the font size. */
export const rowsHeight = (animation: AnimationSpec, timeline: Timeline): number =>
  sum(rowsOf(animation, timeline).map((row) => rowHeight(animation, row)))

export const rowLabelWidth = ({ animation, context }: Painter, timeline: Timeline): number =>
  Math.max(...rowsOf(animation, timeline).map((row) => context.measureText(row).width))

function paintArrivals(
  painter: Painter,
  { packets, now }: Timeline,
  row: Row,
  { top, start, xOf }: Place,
): void {
  const { animation, theme } = painter
  const unit = theme.fontSize
  const isOwn = row === 'arrivals'
  const seen = packets.filter(
    ({ time, isLostIndependently }) =>
      time >= start && time <= now && (isOwn || isLostIndependently !== undefined),
  )
  for (const [time, batch] of groupBy(seen, (packet) => packet.time)) {
    const pitch = Math.min(0.56, 2.1 / (batch.length - 1))
    batch.forEach(({ lostAt, fate, stream, isLostIndependently }, rank) => {
      const isLost = isOwn ? lostAt! <= now : isLostIndependently
      const shown = isLost ? 'lost' : isOwn ? fate : 'kept'
      const yOf = (one: string): number =>
        top + unit * (animation.isSlotted ? 0.4 + pitch * rank : one === 'kept' ? 0.65 : 1.35)
      // The cross has the colour of a loss, so the stream's own sign stays beside or under it.
      if (isLost && animation.streams && !animation.hasCrossTraffic)
        painter.packet(xOf(time), yOf('kept'), 0.23 * unit, 'kept', stream)
      painter.packet(xOf(time), yOf(shown), (shown === 'kept' ? 0.23 : 0.27) * unit, shown, stream)
    })
  }
}

function paintRow(painter: Painter, timeline: Timeline, row: Row, place: Place): void {
  const { animation, theme } = painter
  const { now, blocks } = timeline
  const { left, top, width, xOf } = place
  const unit = theme.fontSize
  const band = { top: top + 0.25 * unit, height: (rowHeight(animation, row) - 0.5) * unit }
  const middle = top + 0.95 * unit
  painter.text(row, left - 6, middle, 'right')
  if (row === 'arrivals' || row === 'independent') paintArrivals(painter, timeline, row, place)
  else if (row !== 'blocks') {
    const states: { time: number; label: string; shortLabel: string; intensity: number }[] =
      row === 'source' ? timeline.sources : timeline.crossSources
    for (const span of spans(states, now, xOf, left)) {
      painter.fill({ ...span, ...band }, theme.muted, 0.06 + 0.3 * span.intensity)
      const words = [span.label, span.shortLabel].find((text) => painter.fits(text, span.width))
      if (words) painter.text(words, span.left + span.width / 2, middle, 'center', theme.ink)
    }
  } else if (animation.interleave) paintInterleaver(painter, timeline, { ...band, left, width }, xOf)
  else {
    // A block is recorded when it ends, so each span belongs to the next event.
    const begun = blocks.map((block, i) => ({
      ...block,
      endsAt: block.time,
      time: Math.max(blocks[i - 1]?.time ?? 0, timeline.latest(timeline.changes, block.time)?.time ?? 0),
    }))
    for (const block of spans(begun, now, xOf, left).filter(({ endsAt }) => endsAt <= now)) {
      const box = { ...band, left: block.left + 1, width: Math.max(1, xOf(block.endsAt) - block.left - 2) }
      fillBlock(painter, box, block)
      labelBlock(painter, box, block)
    }
  }
}

/** The rows under the sample path: the arrivals, the states of the sources, and the blocks. */
export function paintRows(painter: Painter, timeline: Timeline, place: Place): void {
  let { top } = place
  for (const row of rowsOf(painter.animation, timeline)) {
    paintRow(painter, timeline, row, { ...place, top })
    top += rowHeight(painter.animation, row) * painter.theme.fontSize
  }
}
