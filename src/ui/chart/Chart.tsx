import { useMemo, type JSX, type ReactNode } from 'react'
import type { ChartData, Line } from '../../charts/chart-data'
import { describeChart } from '../../charts/tables'
import { colourOf, useTheme, type Theme } from '../components/theme'
import { useSize } from '../components/use-size'
import { needsLegend, plotlyFigure } from './layout'
import { isDrawable, Plot, type PlotlyFigure } from './Plot'
import { hasBars, scaleNotes } from './scales'
import { HATCHES } from './traces'

const DASHES = {
  exact: undefined,
  independent: '7 4',
  approximate: '2 3',
  fitted: '7 3 2 3',
  printed: undefined,
}
const HATCH_PATHS: Record<string, string> = {
  '/': 'M6 12 14 0M14 12 22 0',
  '.': 'M9 6h2M17 6h2',
  '\\': 'M6 0l8 12M14 0l8 12',
  x: 'M8 0l12 12M20 0 8 12',
  '-': 'M4 6h20',
}

function Swatch({
  line,
  index,
  isBar,
  theme,
}: {
  line: Line
  index: number
  isBar: boolean
  theme: Theme
}): JSX.Element {
  const colour = colourOf(theme, line.colour)
  return (
    <svg viewBox="0 0 28 12" aria-hidden="true" stroke={colour} strokeWidth="2">
      {isBar ? (
        <rect x="4" width="20" height="12" fill={colour} stroke="none" />
      ) : (
        <path d="M0 6h28" strokeDasharray={DASHES[line.role]} />
      )}
      {isBar && (
        <path d={HATCH_PATHS[HATCHES[index % HATCHES.length]!]} stroke={theme.paper} strokeWidth="1.5" />
      )}
      {line.role === 'printed' && <circle cx="14" cy="6" r="4" fill={theme.paper} strokeWidth="1.5" />}
    </svg>
  )
}

/** What the markers on a chart mean. */
export function keyOf({ lines }: ChartData): string[] {
  const printed = lines.flatMap((line) => line.printed)
  const errata = [...new Set(printed.flatMap(({ erratum }) => erratum ?? []))]
  const pointer = errata.length > 0 ? ` (see ${errata.join(', ')} in Paper check)` : ''
  return [
    ...(lines.some(({ x, y, now }) => typeof y[x.indexOf(now!)] === 'number')
      ? ['◆ current parameters']
      : []),
    ...new Set(lines.flatMap(({ x, jumps }) => (x[0] === jumps?.after[0] && jumps?.firstPoint) || [])),
    ...(printed.length > 0 ? [`○ printed in the paper${pointer}`] : []),
    ...(lines.some(({ dots }) => dots?.x.length) ? ['● simulated, with 95% interval'] : []),
  ]
}

export function Chart({
  chart,
  isHidden,
  hides,
  notes = [],
  children,
}: {
  chart: ChartData
  isHidden?: boolean
  /** For a question. The curves do not tell their `values`; nor do empty axes, which fit them, tell their `scale`. */
  hides?: 'values' | 'scale'
  notes?: string[]
  /** What is laid over the chart. */
  children?(figure: PlotlyFigure): ReactNode
}): JSX.Element {
  const [ref, size] = useSize<HTMLDivElement>()
  const theme = useTheme()
  const figure = useMemo(() => {
    const whole = isDrawable(size) ? plotlyFigure(chart, size, theme, isHidden) : undefined
    if (!whole || !hides) return whole
    const yaxis = {
      ...whole.layout.yaxis,
      ...(hides === 'scale' && { showticklabels: false, showgrid: false, ticks: '' as const }),
    }
    return { ...whole, layout: { ...whole.layout, yaxis, hovermode: false as const } }
  }, [chart, size, theme, isHidden, hides])
  const hasLegend = needsLegend(chart, size, theme)
  const blank =
    chart.grid?.z.some((row) => row.includes(0)) && chart.y.log ? ['Blank cells have probability 0.'] : []
  const remarks = isHidden
    ? []
    : [...keyOf(chart), ...notes, ...chart.gaps.slice(0, 2), ...scaleNotes(chart), ...blank]
  const hasValues = chart.lines.some(
    ({ y, dots, printed }) => y.some((value) => value !== null) || dots?.x.length || printed.length,
  )
  const isEmpty = !isHidden && !hasValues && !chart.grid && chart.gaps.length > 0
  return (
    <div className={isEmpty ? 'chart empty' : isHidden ? 'chart is-hidden' : 'chart'}>
      <div
        className="canvas"
        ref={ref}
        role="img"
        aria-label={
          isHidden
            ? `Empty axes: ${chart.y.label} against ${chart.x.label}`
            : describeChart(chart, hides ? 1 : 3)
        }
      >
        <Plot figure={figure} />
      </div>
      {figure && children?.(figure)}
      {hides === 'scale' && <p className="awaited muted">The chart appears when you have answered.</p>}
      <div className="chart-key">
        {hasLegend &&
          !isEmpty &&
          !isHidden &&
          chart.lines.map((line, index) => (
            <span key={index} className="legend">
              <Swatch line={line} index={index} isBar={hasBars(chart)} theme={theme} />
              {line.label}
            </span>
          ))}
        {remarks.map((remark) => (
          <span key={remark}>{remark}</span>
        ))}
      </div>
    </div>
  )
}
