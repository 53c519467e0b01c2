import { useEffect, type JSX } from 'react'
import { clamp } from '../../core/arrays'
import { useTheme } from '../components/theme'
import { useSize } from '../components/use-size'
import { MOST_ROWS } from './paint-blocks'
import { paintPath, pathMargins } from './paint-path'
import { paintQueue } from './paint-queue'
import { Painter } from './painter'
import type { AnimationPlayer } from './player'

interface Props {
  player: AnimationPlayer
  /** 0 while paused. */
  speed: number
}

/** The animated queue over its sample path. */
export function AnimationCanvas({ player, speed }: Props): JSX.Element {
  const [ref, { width, height }] = useSize<HTMLDivElement>()
  const theme = useTheme()
  const { animation, timeline } = player

  useEffect(() => {
    const canvas = ref.current!.querySelector('canvas')!
    const ratio = Math.max(2, devicePixelRatio)
    Object.assign(canvas, { width: width * ratio, height: height * ratio })
    const context = canvas.getContext('2d')!
    context.scale(ratio, ratio)
    const painter = new Painter(context, theme, animation)
    const unit = theme.fontSize
    let last = performance.now()
    let painted = ''
    let request = requestAnimationFrame(function frame(time) {
      // A tab that was hidden goes on where it stopped.
      player.advance((speed * clamp(time - last, 0, 100)) / 1000)
      last = time
      request = requestAnimationFrame(frame)
      if (painted === (painted = `${timeline.now} ${timeline.end}`)) return
      context.clearRect(0, 0, width, height)
      // In a low window the path, which tells more, takes the queue's place.
      const room = (height - pathMargins(painter, timeline)) / unit
      const queueHeight = unit * (room > 16 ? 7.6 : room > 10.5 ? 6.6 : 0.2)
      if (queueHeight > unit)
        paintQueue(painter, timeline, {
          left: unit,
          top: 0.3 * unit,
          width: width - 2 * unit,
          height: queueHeight,
        })
      paintPath(painter, timeline, {
        left: unit,
        top: queueHeight,
        width: width - 2 * unit,
        height: height - queueHeight,
      })
    })
    return () => cancelAnimationFrame(request)
  }, [player, animation, timeline, speed, theme, width, height, ref])

  const { interleave = 1 } = animation
  const rowsShown = interleave > MOST_ROWS ? `, and ${MOST_ROWS} are shown` : ''
  const key =
    animation.buffer === 'fluid'
      ? ['● good burst', '✕ bad burst', '○ refused burst']
      : [...(animation.streams?.map((name, i) => `${'●▲■'[i % 3]} ${name}`) ?? ['● delivered']), '✕ lost']
  return (
    <div className="chart">
      <div className="canvas" ref={ref}>
        <canvas
          role="img"
          aria-label={`An animated ${animation.buffer === 'channel' ? 'channel' : 'queue'}, and its sample path: ${animation.level} over time. The results so far are in the table.`}
        />
      </div>
      <div className="chart-key">
        {[
          ...key,
          ...(animation.shading ? [`shaded: ${animation.shading}`] : []),
          ...(interleave > 1 ? [`blocks: ${interleave} rows take the packets in turn${rowsShown}`] : []),
          ...(animation.marksJumps ? ['thick line: the jump that starts it'] : []),
        ].map((entry) => (
          <span key={entry}>{entry}</span>
        ))}
      </div>
    </div>
  )
}
