import { useRef, type JSX } from 'react'
import type { AnimationSpec } from '../../schema/animation'
import { streamColour } from '../../schema/outputs'
import { colourOf, useTheme, type Theme } from '../components/theme'
import { MOST_ROWS } from './paint-blocks'
import { paintPath, pathMargins } from './paint-path'
import { paintQueue } from './paint-queue'
import { Painter } from './painter'
import type { AnimationPlayer } from './player'
import { useCanvas } from './use-canvas'

/** In units of the font size: the queue, and the least that the path needs. */
const QUEUE_HEIGHT = 5.9
const PATH_HEIGHT = 3.6

/** Each sign with its colour, and what it means. */
function keyOf({ buffer, streams, servesLate }: AnimationSpec, theme: Theme): [string, string, string][] {
  const kept = colourOf(theme, 0)
  if (buffer === 'fluid')
    return [
      ['●', kept, 'good burst'],
      ['✕', theme.loss, 'overflowed'],
      ['○', theme.muted, 'refused'],
    ]
  return [
    ...(streams ?? [buffer === 'work' ? 'on time' : 'delivered']).map((name, i): [string, string, string] => [
      '●▲■'[i % 3]!,
      colourOf(theme, streamColour(i)),
      name,
    ]),
    [
      '✕',
      theme.loss,
      buffer !== 'work' ? 'lost' : servesLate ? 'late, so lost' : 'would be late, so dropped',
    ],
  ]
}

/** The animated queue over its sample path. */
export function AnimationCanvas({
  player,
  animation,
}: {
  player: AnimationPlayer
  animation: AnimationSpec
}): JSX.Element {
  const theme = useTheme()
  const painted = useRef('')
  const ref = useCanvas((context, { width, height }, isNew) => {
    const { timeline } = player
    if (painted.current === (painted.current = `${timeline.now} ${timeline.end}`) && !isNew) return
    context.clearRect(0, 0, width, height)
    // In a low window all is drawn smaller, and nothing is left out.
    const needed = QUEUE_HEIGHT + PATH_HEIGHT + pathMargins(animation, timeline)
    const unit = Math.min(theme.fontSize, height / needed)
    const painter = new Painter(context, { ...theme, fontSize: unit }, animation)
    const top = unit * Math.min(QUEUE_HEIGHT + 1.2, QUEUE_HEIGHT + (height / unit - needed) / 4)
    const sides = { left: 0.5 * unit, width: width - unit }
    paintQueue(painter, timeline, { ...sides, top: top / 2 - 3.25 * unit, height: top })
    paintPath(painter, timeline, { ...sides, top, height: height - top })
  })

  const { interleave = 1, shading, marksJumps, buffer } = animation
  const rowsShown = interleave > MOST_ROWS ? `, and ${MOST_ROWS} are shown` : ''
  return (
    <div className="chart">
      <div className="canvas" ref={ref}>
        <canvas
          role="img"
          aria-label={`An animated ${buffer === 'channel' ? 'channel' : 'queue'}, and its sample path: ${animation.level} over time. The results so far are in the table.`}
        />
      </div>
      <div className="chart-key">
        {keyOf(animation, theme).map(([sign, color, meaning]) => (
          <span key={meaning}>
            <span style={{ color }}>{sign}</span> {meaning}
          </span>
        ))}
        {shading && <span>shaded: {shading}</span>}
        {buffer === 'work' && <span className="detail">a packet’s width is its work</span>}
        {interleave > 1 && <span>blocks: {`${interleave} rows take the packets in turn${rowsShown}`}</span>}
        {marksJumps && <span className="detail">thick line: the jump that starts a loss period</span>}
      </div>
    </div>
  )
}
