import type { Data, LayoutAxis } from 'plotly.js'
import { integers } from '../../../core/arrays'
import { formatNumber, plural } from '../../../core/format'
import { DAY, type ClockKind } from '../../../trace/input/clock'
import { dayOf, showTime, timeOfDay } from '../../../trace/time-text'
import type { Timeline } from '../../../trace/timeline'
import { axisOf, layoutOf } from '../../chart/layout'
import type { PlotlyFigure } from '../../chart/Plot'
import { colourOf, type Theme } from '../../components/theme'
import type { Size } from '../../components/use-size'

/** The usual steps of a clock, in seconds. */
const STEPS = [
  0.001, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200,
  21_600, 43_200,
]
/** Where the axis of losses may end. */
const TOPS = [0.05, 0.1, 0.25, 0.5, 1]
const TITLES = { elapsed: 'Time (s)', utc: 'Time (UTC)', written: 'Time' }

/** Plotly's own time axis needs a date, which many logs lack. */
function clockTicks([from, to]: Timeline['range'], most: number, origin: number): Partial<LayoutAxis> {
  const least = (to - from) / most
  const step = STEPS.find((one) => one >= least) ?? DAY * Math.ceil(least / DAY)
  const times = integers(Math.ceil(from / step), Math.floor(to / step)).map((n) => n * step)
  const textOf = (time: number, i: number): string => {
    if (step >= DAY) return dayOf(time)
    const clock = timeOfDay(time, Math.max(0, Math.ceil(-Math.log10(step) - 1e-9))).slice(
      0,
      step >= 60 ? 5 : undefined,
    )
    return to > DAY && (i === 0 || dayOf(time) !== dayOf(times[i - 1]!))
      ? `${clock}<br>${dayOf(time)}`
      : clock
  }
  return { tickvals: times.map((time) => time - origin), ticktext: times.map(textOf), tickangle: 0 }
}

/** What is subtracted from each time for drawing, since Plotly rounds seconds since 1970. */
export const originOf = ({ whole }: Timeline, clock?: ClockKind): number =>
  clock && clock !== 'elapsed' ? Math.floor(whole[0]) : 0

/** Delay above, loss below. Without `clock`, x counts packets. */
export function timelineFigure(
  timeline: Timeline,
  { clock, hasDelays, maxDelay }: { clock?: ClockKind; hasDelays: boolean; maxDelay?: number },
  size: Size,
  theme: Theme,
): PlotlyFigure {
  const { bins, range, width } = timeline
  const { fontSize } = theme
  const origin = originOf(timeline, clock)
  const placeOf = (x: number): string =>
    clock ? showTime(x, clock) : `Packet ${formatNumber(Math.round(x), 8)}`
  const losses = bins.filter(({ lost }) => lost > 0)
  const delays = bins.flatMap(({ x, delay }) => (delay ? [{ x, ...delay }] : []))
  const highest = Math.max(0, ...losses.map(({ lost, sent }) => lost / sent)) || 1
  const top = TOPS.find((share) => share >= highest)!
  const color = colourOf(theme, 0)
  const data = [
    {
      type: 'bar',
      x: losses.map(({ x }) => x - origin),
      y: losses.map(({ lost, sent }) => lost / sent),
      // A single loss among thousands must still be seen.
      marker: { color: theme.loss, line: { color: theme.loss, width: 1 } },
      width,
      hovertext: losses.map(
        ({ x, lost, sent }) => `${placeOf(x)}: ${formatNumber(lost)} of ${plural(sent, 'packet')} lost`,
      ),
      hoverinfo: 'text',
    },
    {
      type: 'scatter',
      mode: 'markers',
      yaxis: 'y2',
      x: delays.map(({ x }) => x - origin),
      y: delays.map(({ mean }) => mean),
      marker: { color, size: delays.length > 100 ? 3.5 : 6 },
      error_y: {
        type: 'data',
        symmetric: false,
        array: delays.map(({ most, mean }) => most - mean),
        arrayminus: delays.map(({ least, mean }) => mean - least),
        color: `${color}66`,
        thickness: 1.5,
        width: 0,
      },
      hovertext: delays.map(
        ({ x, least, most }) =>
          `${placeOf(x)}: ${least < most ? `${formatNumber(least)} to ` : ''}${formatNumber(most)} ms`,
      ),
      hoverinfo: 'text',
    },
  ] as Data[]
  const ticks = Math.max(2, Math.floor(size.width / (9 * fontSize)))
  return {
    data: hasDelays ? data : data.slice(0, 1),
    layout: {
      ...layoutOf(size, theme),
      margin: { l: 5 * fontSize, r: 2.2 * fontSize, t: fontSize, b: 4.2 * fontSize, pad: 0 },
      dragmode: 'zoom',
      hovermode: 'closest',
      xaxis: {
        ...axisOf(clock ? TITLES[clock] : 'Packet', theme, undefined, ticks),
        ...(clock && clock !== 'elapsed' ? clockTicks(range, ticks, origin) : { tickformat: ',~f' }),
        range: range.map((x) => x - origin),
        fixedrange: false,
        showgrid: false,
      },
      yaxis: {
        ...axisOf('Lost', theme),
        domain: [0, hasDelays ? 0.22 : 1],
        range: [0, top],
        tickvals: [0, top],
        ticktext: ['0%', `${100 * top}%`],
      },
      ...(hasDelays && {
        yaxis2: { ...axisOf('Delay (ms)', theme, undefined, 4), domain: [0.32, 1], rangemode: 'tozero' },
      }),
      shapes:
        maxDelay === undefined
          ? []
          : [
              {
                type: 'line',
                xref: 'paper',
                x0: 0,
                x1: 1,
                yref: 'y2',
                y0: maxDelay,
                y1: maxDelay,
                line: { color: theme.loss, width: 1, dash: 'dot' },
              },
            ],
    },
  }
}
