import { useRef, type JSX, type KeyboardEvent, type PointerEvent } from 'react'
import type { ChartData } from '../../../charts/chart-data'
import { clamp, indexOfLeast } from '../../../core/arrays'
import { formatNumber } from '../../../core/format'
import { heightOf, valueAtHeight, type SketchSolution } from '../../../exercises/sketch'
import type { PlotlyFigure } from '../../chart/Plot'
import { fraction } from '../../chart/scales'
import '../../styles/sketch.css'

interface Props {
  figure: PlotlyFigure
  chart: ChartData
  solution: SketchSolution
  /** Undefined until a point has been moved. */
  values?: number[]
  /** Without it, the sketch is only shown. */
  onChange?(values: number[]): void
}

/** In pixels: how far to the side of the axes a stroke may begin, and how near a point is held. */
const MARGIN_X = -12
const GRIP = 14
/** In shares of the axis. */
const KEY_STEPS: Record<string, number> = { ArrowUp: 0.025, ArrowDown: -0.025, Home: -1, End: 1 }

/** The student's curve, over the chart. A stroke moves each point that it passes. */
export function Sketch({
  figure: { layout },
  chart,
  solution: { x, axis },
  values,
  onChange,
}: Props): JSX.Element {
  const { l, r, t, b } = layout.margin as Record<'l' | 'r' | 't' | 'b', number>
  const width = layout.width! - l - r
  const height = layout.height! - t - b
  const xScale = { isLog: layout.xaxis!.type === 'log', range: layout.xaxis!.range as [number, number] }
  const shown = values ?? x.map(() => valueAtHeight(axis, 0.5))
  const lefts = x.map((at) => width * fraction(xScale, at))
  const tops = shown.map((value) => height * (1 - heightOf(axis, value)))
  const valueAt = (share: number): number => valueAtHeight(axis, clamp(share, 0, 1))
  const last = useRef<{ left: number; top: number; values: number[] }>(undefined)

  function draw(event: PointerEvent<SVGRectElement>): void {
    const box = event.currentTarget.getBoundingClientRect()
    const left = event.clientX - box.left + MARGIN_X
    const top = event.clientY - box.top
    const from = last.current ?? { left, top, values: shown }
    const nearest = indexOfLeast(lefts.map((at) => Math.abs(at - left)))
    const next = from.values.map((value, i) => {
      const share = (lefts[i]! - from.left) / (left - from.left)
      if (share >= 0 && share <= 1) return valueAt(1 - (from.top + share * (top - from.top)) / height)
      // A point follows the pointer that is on it or comes towards it, and stays once the stroke has gone on.
      const follows = Math.abs(lefts[i]! - left) <= Math.max(GRIP, Math.abs(lefts[i]! - from.left))
      return i === nearest && follows ? valueAt(1 - top / height) : value
    })
    last.current = { left, top, values: next }
    onChange!(next)
  }

  function onKey(event: KeyboardEvent<SVGElement>, i: number): void {
    const step = KEY_STEPS[event.key]
    const sibling = {
      ArrowLeft: event.currentTarget.previousSibling,
      ArrowRight: event.currentTarget.nextSibling,
    }[event.key]
    if (step) onChange!(shown.with(i, valueAt(heightOf(axis, shown[i]!) + step * (event.shiftKey ? 4 : 1))))
    else if (sibling) (sibling as SVGElement).focus()
    else return
    event.preventDefault()
    event.stopPropagation()
  }

  return (
    <svg className="sketch" style={{ left: l, top: t, width, height }} role="group" aria-label="Your sketch">
      {onChange && (
        <rect
          x={MARGIN_X}
          width={width - 2 * MARGIN_X}
          height={height}
          onPointerDown={(event) => {
            event.currentTarget.setPointerCapture(event.pointerId)
            last.current = undefined
            draw(event)
          }}
          onPointerMove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && draw(event)}
        />
      )}
      <polyline points={lefts.map((left, i) => `${left},${tops[i]}`).join(' ')} />
      <g>
        {x.map((at, i) => (
          <circle
            key={i}
            cx={lefts[i]}
            cy={tops[i]}
            r={onChange ? 8 : 4}
            {...(onChange && {
              role: 'slider',
              tabIndex: 0,
              'aria-label': `${chart.y.label} at ${chart.x.names?.[at] ?? `${chart.x.label} ${formatNumber(at)}`}`,
              'aria-orientation': 'vertical',
              'aria-valuemin': axis.ends[0],
              'aria-valuemax': axis.ends[1],
              'aria-valuenow': shown[i],
              'aria-valuetext': formatNumber(shown[i]!),
              onKeyDown: (event: KeyboardEvent<SVGElement>) => onKey(event, i),
            })}
          />
        ))}
      </g>
      {!onChange && (
        <text x={lefts[2]! + 8} y={tops[2]! + (tops[2]! < 30 ? 22 : -10)}>
          your sketch
        </text>
      )}
    </svg>
  )
}
