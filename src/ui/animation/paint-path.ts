import { clamp, groupBy } from '../../core/arrays'
import { formatNumber } from '../../core/format'
import { colourOf } from '../components/theme'
import type { Box, Painter } from './painter'
import type { Timeline } from './timeline'

type Span<T> = T & { left: number; width: number }

/** Each event with the part of the canvas over which it holds. */
function spans<T extends { time: number }>(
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

function rowsOf({ sources, blocks }: Timeline): string[] {
  return ['arrivals', ...(sources.length > 0 ? ['source'] : []), ...(blocks.length > 0 ? ['blocks'] : [])]
}

const rowHeight = ({ animation, theme }: Painter, row: string): number =>
  (row === 'arrivals' && animation.isSlotted ? 3 : 1.9) * theme.fontSize

/** The height of all that stands over and under the path itself. */
export const pathMargins = (painter: Painter, timeline: Timeline): number =>
  rowsOf(timeline).reduce((total, row) => total + rowHeight(painter, row), 3.5 * painter.theme.fontSize)

/** The sample path up to now, over rows for the arrivals, the source's state and the blocks. */
export function paintPath(painter: Painter, timeline: Timeline, area: Box): void {
  const { animation, theme, context } = painter
  const { now } = timeline
  const unit = theme.fontSize
  const left = area.left + 4.4 * unit
  const top = area.top + 1.5 * unit
  const bottom = top + Math.max(2 * unit, area.height - pathMargins(painter, timeline))
  // Where there is room, the guides are named beside the path and not on it.
  const beside =
    area.width > 36 * unit
      ? Math.max(...animation.guides.map(({ label }) => context.measureText(label).width)) + 0.6 * unit
      : 0
  const width = area.width - 4.4 * unit - beside
  const window = animation.meanGap * clamp(width / unit, 20, 80)
  const start = Math.max(0, now - window)
  const xOf = (time: number): number => left + (width * (time - start)) / window

  const corners = [...timeline.levels.filter(({ time }) => time <= now), { time: now, level: timeline.level }]
  const highest =
    Math.max(animation.top, ...corners.flatMap(({ time, level }) => (time >= start ? level : []))) * 1.1
  const yOf = (level: number): number => bottom - ((bottom - top) * level) / highest

  for (const span of spans(timeline.periods, now, xOf, left))
    if (span.isLossy) painter.fill({ ...span, top, height: bottom - top }, theme.loss, 0.16)
  painter.text(animation.level, area.left, area.top + 0.6 * unit, 'left', theme.ink)
  painter.line(
    [
      [left, top],
      [left, bottom],
      [left + width, bottom],
    ],
    theme.muted,
    painter.thin,
  )
  painter.text('0', left - 6, bottom, 'right')
  for (const { level } of animation.guides) {
    painter.line(
      [
        [left, yOf(level)],
        [left + width, yOf(level)],
      ],
      theme.muted,
      painter.thin,
      [5, 4],
    )
    const isClear = [
      0,
      ...animation.guides.map((guide) => guide.level).filter((other) => other > level),
    ].every((other) => Math.abs(yOf(other) - yOf(level)) > 0.9 * unit)
    if (isClear) painter.text(formatNumber(level), left - 6, yOf(level), 'right')
  }
  context.save()
  context.beginPath()
  context.rect(left, area.top, width + unit, area.height)
  context.clip()
  painter.line(
    corners.map(({ time, level }) => [xOf(time), yOf(level)]),
    colourOf(theme, 0),
  )
  for (const { time } of timeline.periods.filter(
    (period) => animation.marksJumps && period.isLossy && period.time <= now,
  )) {
    const reached = timeline.levels.findLast((corner) => corner.time <= time)!.level
    painter.line(
      [
        [xOf(time), yOf(animation.guides[0]!.level)],
        [xOf(time), yOf(reached)],
      ],
      theme.loss,
      1.8 * theme.lineWidth,
    )
  }
  context.restore()
  animation.guides.forEach(({ label, level }, i) => {
    const isCrowded = yOf(level) - yOf(animation.guides[i + 1]?.level ?? Infinity) < 1.4 * unit
    if (beside > 0) {
      const under = yOf(animation.guides[i + 1]?.level ?? Infinity) + 1.2 * unit
      return painter.text(label, left + width + 0.6 * unit, Math.max(yOf(level), under), 'left', theme.ink)
    }
    const middle = yOf(level) + (isCrowded ? 0.8 : -0.8) * unit
    painter.fill(
      {
        left: left + 3,
        top: middle - 0.6 * unit,
        width: context.measureText(label).width + 6,
        height: 1.2 * unit,
      },
      theme.paper,
      0.85,
    )
    painter.text(label, left + 6, middle, 'left', theme.ink)
  })

  let y = bottom + 0.4 * unit
  for (const row of rowsOf(timeline)) {
    const band = { top: y + 0.25 * unit, height: 1.4 * unit }
    const middle = y + 0.95 * unit
    painter.text(row, left - 6, middle, 'right')
    if (row === 'arrivals') {
      const seen = timeline.packets.filter(({ time }) => time >= start && time <= now)
      for (const [time, batch] of groupBy(seen, (packet) => packet.time)) {
        const pitch = Math.min(0.56, 2.5 / (batch.length - 1))
        batch.forEach(({ lostAt, fate, stream }, rank) => {
          const shown = lostAt! <= now ? 'lost' : fate
          const level = animation.isSlotted
            ? y + (0.4 + pitch * rank) * unit
            : middle + (shown === 'kept' ? -0.3 : 0.4) * unit
          painter.packet(xOf(time), level, (shown === 'kept' ? 0.23 : 0.27) * unit, shown, stream)
        })
      }
    } else if (row === 'source') {
      for (const span of spans(timeline.sources, now, xOf, left)) {
        painter.fill({ ...span, ...band }, theme.muted, 0.06 + 0.3 * span.intensity)
        const words = [span.label, span.shortLabel].find((text) => painter.fits(text, span.width))
        if (words) painter.text(words, span.left + span.width / 2, middle, 'center', theme.ink)
      }
    } else {
      // A block is recorded when it ends, so each span belongs to the next event.
      const begun = timeline.blocks.map((block, i) => ({
        ...block,
        endsAt: block.time,
        time: timeline.blocks[i - 1]?.time ?? 0,
      }))
      for (const { endsAt, failed, lost, left: from } of spans(begun, now, xOf, left).filter(
        (block) => block.endsAt <= now,
      )) {
        const box = { ...band, left: from + 1, width: Math.max(1, xOf(endsAt) - from - 2) }
        painter.fill(
          box,
          failed ? theme.loss : lost > 0 ? colourOf(theme, 2) : theme.muted,
          lost > 0 ? 0.3 : 0.12,
        )
        const words = (
          failed
            ? [`failed: ${lost} lost`, 'failed', '✕']
            : lost > 0
              ? [`repaired: ${lost} lost`, 'repaired', '✓']
              : ['intact']
        ).find((text) => painter.fits(text, box.width))
        if (words) painter.text(words, box.left + box.width / 2, middle, 'center', theme.ink)
      }
    }
    y += rowHeight(painter, row)
  }
  painter.text(
    `${animation.isSlotted ? 'slot' : 'time'} ${formatNumber(animation.isSlotted || now > 1000 ? Math.floor(now) : now)} →`,
    left + width,
    y + 0.8 * unit,
    'right',
  )
}
