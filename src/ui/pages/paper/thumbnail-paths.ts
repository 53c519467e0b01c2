import { pointsOf, withBreaks, type ChartData } from '../../../charts/chart-data'
import { clamp } from '../../../core/arrays'
import { barWidthOf, fraction, hasBars, xScaleOf, yScaleOf } from '../../chart/scales'

export const WIDTH = 200
export const HEIGHT = 70

/** An SVG path for each line of a chart. It has the gaps that the full chart has. */
export function pathsOf(chart: ChartData): string[] {
  const xScale = xScaleOf(chart)
  const yScale = yScaleOf(chart)
  const across = (x: number): string => (WIDTH * fraction(xScale, x)).toFixed(1)
  const down = (y: number): string => (HEIGHT * (1 - clamp(fraction(yScale, y), -1, 1))).toFixed(1)
  if (!hasBars(chart))
    return chart.lines.map((line) => {
      const { x, y } = withBreaks(line, yScale.isLog)
      const command = (i: number): string => (i === 0 || y[i - 1] === null ? 'M' : 'L')
      return y
        .map((value, i) => (value === null ? '' : `${command(i)}${across(x[i]!)} ${down(value)}`))
        .join('')
    })
  const barWidth = barWidthOf(chart)
  return chart.lines.map((line, i) =>
    pointsOf(line)
      .map(({ x, y }) => {
        const left = x + (i - chart.lines.length / 2) * barWidth
        return `M${across(left)} ${down(y)}L${across(left + 0.8 * barWidth)} ${down(y)}V${HEIGHT}H${across(left)}z`
      })
      .join(''),
  )
}
