import { clamp } from '../../core/arrays'
import { formatNumber } from '../../core/format'
import type { AnimationSpec } from '../../schema/animation'
import { colourOf } from '../components/theme'
import { formatClock } from './format-clock'
import { CHANNEL_STATES } from './paint-channel'
import { paintRows, rowLabelWidth, rowsHeight, spans } from './paint-rows'
import { MOST_CIRCLES } from './paint-servers'
import type { Box, Painter } from './painter'
import type { Timeline } from './timeline'

/** The height of all that stands over and under the path itself, in units of the font size. */
export const pathMargins = (animation: AnimationSpec, timeline: Timeline): number =>
  rowsHeight(animation, timeline) + 2.1

const LEVEL_STEP = 20

/** The ends of the axis. With many servers it follows the path, which would look flat on an axis from 0. */
function levelsInView(
  { top, servers = 0 }: AnimationSpec,
  corners: { time: number; level: number }[],
): [number, number] {
  if (servers <= MOST_CIRCLES) return [0, Math.max(top, ...corners.map(({ level }) => level))]
  // At time 0 the path jumps from 0 to the servers that start busy.
  const levels = corners
    .filter(({ time }, i) => time > 0 || i === corners.length - 1)
    .map(({ level }) => level / LEVEL_STEP)
  const lowest = Math.max(0, Math.ceil(Math.min(...levels)) - 1)
  return [LEVEL_STEP * lowest, LEVEL_STEP * Math.max(lowest + 1, Math.ceil(Math.max(...levels)))]
}

/** The sample path up to now, over rows for the arrivals, the source's state and the blocks. */
export function paintPath(painter: Painter, timeline: Timeline, area: Box): void {
  const { animation, theme, context } = painter
  const { now } = timeline
  const unit = theme.fontSize
  const left = area.left + rowLabelWidth(painter, timeline) + 8
  const top = area.top + 1.5 * unit
  const bottom = top + Math.max(2 * unit, area.height - unit * pathMargins(animation, timeline))
  // Where there is room, the guides are named beside the path. Otherwise they take the clock's place.
  const beside =
    area.width > 36 * unit
      ? Math.max(0, ...animation.guides.map(({ label }) => context.measureText(label).width)) + 0.6 * unit
      : 0
  const width = area.left + area.width - left - beside
  const window = animation.meanGap * clamp(width / unit, 20, 80)
  const start = Math.max(0, now - window)
  const xOf = (time: number): number => left + (width * (time - start)) / window

  const corners = [...timeline.levels.filter(({ time }) => time <= now), { time: now, level: timeline.level }]
  const [lowest, peak] = levelsInView(
    animation,
    corners.filter(({ time }) => time >= start),
  )
  const range = (peak - lowest) * 1.1
  const isInView = ({ level }: { level: number }): boolean => level >= lowest && level <= lowest + range
  const guides = animation.guides.filter(isInView)
  const yOf = (level: number): number => bottom - ((bottom - top) * (level - lowest)) / range

  for (const span of spans(timeline.periods, now, xOf, left))
    if (span.isLossy) painter.fill({ ...span, top, height: bottom - top }, theme.loss, 0.16)
  const heading = area.top + 0.6 * unit
  painter.text(animation.level, area.left, heading, 'left', theme.ink)
  painter.line(
    [
      [left, top],
      [left, bottom],
      [left + width, bottom],
    ],
    theme.muted,
    painter.thin,
  )
  if (animation.buffer === 'channel')
    CHANNEL_STATES.forEach((name, level) => painter.text(name, left - 6, yOf(level), 'right'))
  else painter.text(formatNumber(lowest), left - 6, bottom, 'right')
  // The capacity may be far out of view, and the axis still needs a scale.
  if (animation.servers && guides.every(({ level }) => Math.abs(yOf(level) - yOf(peak)) > 1.2 * unit))
    painter.text(formatNumber(peak), left - 6, yOf(peak), 'right')
  // Each part of the path has the guides that held at its time.
  timeline.changes.forEach((change, i) => {
    const from = Math.max(left, xOf(change.time))
    const to = Math.min(left + width, xOf(timeline.changes[i + 1]?.time ?? Infinity))
    // The last change may lie just ahead, and its guides must still be seen.
    const ends = i === timeline.changes.length - 1 ? [Math.min(from, to - unit), to] : [from, to]
    for (const { level } of ends[0]! < to ? change.guides.filter(isInView) : [])
      painter.line(
        ends.map((x) => [x, yOf(level)]),
        theme.muted,
        painter.thin,
        [5, 4],
      )
  })
  for (const { level } of guides) {
    const isClear = [lowest, ...guides.map((guide) => guide.level).filter((other) => other > level)].every(
      (other) => Math.abs(yOf(other) - yOf(level)) > 0.9 * unit,
    )
    if (isClear) painter.text(formatNumber(level), left - 6, yOf(level), 'right')
  }
  context.save()
  context.beginPath()
  context.rect(left, area.top, width + unit, area.height)
  context.clip()
  painter.line(
    corners.map(({ time, level }) => [xOf(time), yOf(Math.max(level, lowest))]),
    colourOf(theme, 0),
  )
  for (const { time } of timeline.periods.filter(
    (period) => animation.marksJumps && period.isLossy && period.time >= start && period.time <= now,
  )) {
    const reached = timeline.levels.findLast((corner) => corner.time <= time)!.level
    painter.line(
      [
        [xOf(time), yOf((timeline.latest(timeline.changes, time) ?? animation).guides[0]!.level)],
        [xOf(time), yOf(reached)],
      ],
      theme.loss,
      1.8 * theme.lineWidth,
    )
  }
  context.restore()
  if (beside > 0)
    guides.forEach(({ label, level }, i) => {
      const under = yOf(guides[i + 1]?.level ?? Infinity) + 1.2 * unit
      painter.text(label, left + width + 0.6 * unit, Math.max(yOf(level), under), 'left', theme.ink)
    })
  paintRows(painter, timeline, { left, top: bottom + 0.4 * unit, width, start, xOf })
  const clock = animation.isInSeconds
    ? formatClock(now, animation.meanGap)
    : formatNumber(animation.isSlotted || now > 1000 ? Math.floor(now) : now)
  if (beside === 0 && guides.length > 0) {
    const after = area.left + context.measureText(`${animation.level} `).width
    painter.text(`(dashed: ${guides.map(({ label }) => label).join(', ')})`, after, heading)
  } else painter.text(`${animation.isSlotted ? 'slot' : 'time'} ${clock} →`, left + width, heading, 'right')
}
