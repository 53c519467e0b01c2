import { useEffect, useMemo, useState, type JSX } from 'react'
import { buildChart, type ChartData } from '../../../charts/chart-data'
import { plotOf } from '../../../charts/explore'
import { lineOf } from '../../../charts/plain-line'
import { planPlot } from '../../../charts/plan'
import type { View } from '../../../sharing/view'
import { pool } from '../../../workers/engine'
import { hasBars } from '../../chart/scales'
import { colourOf, useTheme } from '../../components/theme'
import { HEIGHT, pathsOf, WIDTH } from './thumbnail-paths'

const DASHES: Partial<Record<string, string>> = { independent: '5 3', approximate: '2 3', printed: '1 3' }

async function figureChart(view: View, signal: AbortSignal): Promise<ChartData> {
  const plan = planPlot(view.scenario, plotOf(view))
  return buildChart(plan, await pool.solve({ jobs: plan.jobs, signal }))
}

/** The start of an animation's sample path. */
async function pathChart({ scenario, variant }: View): Promise<ChartData> {
  const { AnimationPlayer } = await import('../../animation/player')
  const player = new AnimationPlayer()
  player.play({ scenario, seed: 1, variant }, () => {})
  await player.runFor(40)
  player.close()
  const corners = player.timeline.levels.filter(({ time }) => time <= player.timeline.now)
  const line = lineOf(
    '',
    corners.map(({ time }) => time),
    corners.map(({ level }) => level),
  )
  return { x: { label: '' }, y: { label: '' }, lines: [line], gaps: [] }
}

const charts = new Map<string, ChartData>()

/** The curves of a view, without axes. They are computed when the card comes into view. */
export function Thumbnail({ view, link }: { view: View; link: string }): JSX.Element {
  const theme = useTheme()
  const [element, setElement] = useState<SVGSVGElement | null>(null)
  const [chart, setChart] = useState(charts.get(link))
  useEffect(() => {
    if (!element || chart) return
    const controller = new AbortController()
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return
      observer.disconnect()
      const computing = view.tab === 'simulate' ? pathChart(view) : figureChart(view, controller.signal)
      // The card works without its picture.
      computing.then(
        (found) => (charts.set(link, found), setChart(found)),
        () => {},
      )
    })
    observer.observe(element)
    return () => (observer.disconnect(), controller.abort())
  }, [element, chart, view, link])
  const paths = useMemo(() => (chart ? pathsOf(chart) : []), [chart])
  return (
    <svg
      ref={setElement}
      className="thumbnail"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      preserveAspectRatio="none"
      aria-hidden="true"
    >
      {paths.map((d, i) => {
        const { colour, role } = chart!.lines[i]!
        const paint = colourOf(theme, colour)
        return hasBars(chart!) ? (
          <path key={i} d={d} fill={paint} opacity={0.75} />
        ) : (
          <path key={i} d={d} fill="none" stroke={paint} strokeDasharray={DASHES[role]} />
        )
      })}
    </svg>
  )
}
