import type { Box, Painter } from './painter'
import type { Timeline } from './timeline'

/**
 * A queue with a deadline. Each packet is as wide as its work, so the end of the queue is the wait of the next
 * arrival, and a packet that joins beyond the deadline is late. Returns where the deadline is, and the server's colour.
 */
export function paintWork(
  painter: Painter,
  timeline: Timeline,
  box: Box,
): { deadline: number; server?: string } {
  const { animation, theme } = painter
  const unit = theme.fontSize
  const { level } = timeline
  const right = box.left + box.width
  const middle = box.top + box.height / 2
  // The scale changes in steps, so that it stands still most of the time.
  const span = animation.top * 1.5 ** Math.max(0, Math.ceil(Math.log(level / animation.top) / Math.log(1.5)))
  const xOf = (work: number): number => right - (box.width * Math.max(0, work)) / span

  const line = timeline.lineAt(timeline.now)
  let server = line.length > 0 ? painter.colourOf(0) : undefined
  let end = level
  for (const { work, isLate } of line.toReversed()) {
    if (end <= 0) break
    const width = xOf(end - work) - xOf(end)
    const gap = Math.min(1, width / 6)
    server = isLate ? theme.loss : painter.colourOf(0)
    painter.fill(
      { left: xOf(end) + gap, top: box.top + 3, width: width - 2 * gap, height: box.height - 6 },
      server,
    )
    const mark = isLate && ['late', '✕'].find((text) => painter.fits(text, width))
    if (mark) painter.text(mark, xOf(end) + width / 2, middle, 'center', theme.paper)
    end -= work
  }

  const { label, level: wait } = animation.guides[0]!
  const deadline = xOf(wait)
  painter.threshold(deadline, box)
  painter.text(label, deadline, box.top - unit, 'center', theme.ink)
  painter.text(`${line.length} present`, right - 0.5 * unit, box.top + box.height + 0.9 * unit, 'right')
  return { deadline, server }
}
