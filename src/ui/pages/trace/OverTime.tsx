import { useCallback, useMemo, useRef, useState, type JSX } from 'react'
import { clamp } from '../../../core/arrays'
import { showNumber } from '../../../scenario/number-text'
import { parseTyped } from '../../../scenario/typed-number'
import type { Outage } from '../../../trace/statistics/outages'
import type { Timeline } from '../../../trace/timeline'
import type { TraceResult } from '../../../workers/trace.worker'
import { isDrawable, Plot } from '../../chart/Plot'
import { TextField } from '../../components/TextField'
import { useTheme } from '../../components/theme'
import { useSize } from '../../components/use-size'
import { useTraceDetail } from '../../state/use-trace-result'
import { Outages } from './Outages'
import type { Choices } from './TableChoices'
import { originOf, timelineFigure } from './timeline-figure'

type Range = Timeline['range']

/** The narrowest view, in the usual spacing of packets. */
const FEWEST_PACKETS = 8

/** The range moved and cut to fit the trace; undefined if it covers all of it. */
function fitted([from, to]: Range, [first, last]: Range, packets: number): Range | undefined {
  const span = Math.max(to - from, Math.min(FEWEST_PACKETS, (FEWEST_PACKETS * (last - first)) / packets))
  if (span >= last - first) return undefined
  const start = clamp((from + to - span) / 2, first, last - span)
  return [start, start + span]
}

function DelayLimit({ shown, choose }: Choices): JSX.Element {
  const { maxDelay } = shown.options
  const commit = (text: string): string | undefined => {
    const delay = text.trim() === '' ? undefined : (parseTyped(text.replace(/ms\s*$/, '')) ?? NaN)
    if (delay !== undefined && !(delay > 0 && delay < Infinity))
      return 'The longest delay must be a number of milliseconds above 0, or empty for no limit. Write it like 1000 or 2.5.'
    return void choose({ maxDelay: delay })
  }
  return (
    <label className="row">
      Count a reply as lost after
      <TextField
        label="Longest delay"
        className="number"
        placeholder="never"
        text={maxDelay === undefined ? '' : showNumber(maxDelay)}
        commit={commit}
      />
      ms
    </label>
  )
}

/** Loss and delay against the clock, with the outages. */
export function OverTime({ shown, result, choose }: Choices & { result: TraceResult }): JSX.Element {
  const { job, options, outcome } = shown
  const { delayTest, findings, sent } = result
  const [range, setRange] = useState<Range>()
  const detail = useTraceDetail(useCallback((remote) => remote.timeline(job, range), [job, range]))
  const timeline = detail instanceof Error ? undefined : detail
  const [ref, size] = useSize<HTMLDivElement>()
  const view = useRef<HTMLDivElement>(null)
  const zoomIn = useRef<HTMLButtonElement>(null)
  const theme = useTheme()
  const clock = result.hasTimes ? outcome.clock : undefined
  const hasDelays = delayTest !== undefined
  const figure = useMemo(
    () =>
      timeline && isDrawable(size)
        ? timelineFigure(timeline, { clock, hasDelays, maxDelay: options.maxDelay }, size, theme)
        : undefined,
    [timeline, clock, hasDelays, options.maxDelay, size, theme],
  )

  function zoomTo(next?: Range): void {
    // The other buttons go when all is shown, so they hand on the focus.
    if (!next && zoomIn.current!.parentElement!.contains(document.activeElement)) zoomIn.current!.focus()
    setRange(next)
  }
  const show = (wanted: Range): void => timeline && zoomTo(fitted(wanted, timeline.whole, sent))
  const onZoom = (dragged?: Range): void =>
    dragged ? show(dragged.map((x) => x + originOf(timeline!, clock)) as Range) : setRange(undefined)
  /** The new ends, as shares of the present view. */
  const move = (start: number, end: number): void => {
    const [from, to] = range ?? timeline?.whole ?? [0, 1]
    show([from + start * (to - from), from + end * (to - from)])
  }
  const showOutage = ({ firstPacket, packets, start = firstPacket, seconds = packets }: Outage): void => {
    const margin = Math.max(2 * seconds, (20 * seconds) / packets)
    show([start - margin, start + seconds + margin])
    view.current!.scrollIntoView({ block: 'nearest' })
  }
  const title = hasDelays ? 'Delay and loss over time' : 'Loss over time'
  return (
    <section className="over-time" aria-label={title}>
      <div ref={view}>
        <div className="bar">
          <h3>{title}</h3>
          <span className="row tools">
            {range && (
              <>
                <button onClick={() => zoomTo(undefined)}>Show all</button>
                <button aria-label="Earlier" onClick={() => move(-0.75, 0.25)}>
                  ←
                </button>
                <button aria-label="Later" onClick={() => move(0.75, 1.75)}>
                  →
                </button>
                <button onClick={() => move(-1.5, 2.5)}>Zoom out</button>
              </>
            )}
            <button ref={zoomIn} onClick={() => move(0.375, 0.625)}>
              Zoom in
            </button>
          </span>
        </div>
        <div className={hasDelays ? 'display' : 'display losses-only'}>
          <div className="fill">
            <div className="chart">
              <div className="canvas" ref={ref} role="img" aria-label={`${title}. ${findings[0]}`}>
                <Plot figure={figure} onZoom={onZoom} />
              </div>
              <div className="chart-key">
                {detail instanceof Error && <span>{detail.message}</span>}
                <span>Drag across the chart to zoom, and double-click to see all.</span>
                {hasDelays && timeline?.bins.some((bin) => bin.sent > 1) && (
                  <span>
                    A dot is the mean of several delays. Its line goes from the shortest to the longest.
                  </span>
                )}
              </div>
            </div>
          </div>
        </div>
      </div>
      {delayTest && (
        <>
          <p>
            {findings.at(-1)}{' '}
            {delayTest.verdict === 'rises' && (
              <a href="#/loss-periods">See why a full queue loses packets in runs.</a>
            )}
          </p>
          <DelayLimit shown={shown} choose={choose} />
        </>
      )}
      <Outages result={result} clock={outcome.clock} range={range} onShow={showOutage} />
    </section>
  )
}
