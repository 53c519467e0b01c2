import type { JSX } from 'react'
import { kendallName } from '../../../calculator/kendall'
import { integers } from '../../../core/arrays'
import { formatComputed } from '../../../charts/chart-summary'
import { plural } from '../../../core/format'
import { outputs } from '../../../models/calculator/queue/outputs'
import { isLossless, isUnlimited, type Queue } from '../../../models/calculator/queue/params'
import type { View } from '../../../sharing/view'
import { Arrow } from './Arrow'

const MIDDLE = 38
const BUFFER = { left: 92, right: 192, half: 14 }
const SERVERS_X = 218
const MOST_PLACES = 12

/** Up to three circles, and dots for more. */
function Stack({
  x,
  y = MIDDLE,
  count,
  radius,
  className,
}: {
  x: number
  y?: number
  count: number
  radius: number
  className: string
}): JSX.Element {
  const rows = Math.min(count, 3)
  const size = rows === 1 ? radius : 0.62 * radius
  return (
    <>
      {integers(0, rows - 1).map((row) => {
        const cy = y + (row - (rows - 1) / 2) * 2.3 * size
        return count > 3 && row === 1 ? (
          <path
            key={row}
            className="dots"
            d={`M${x} ${cy - size / 2}v${size + 0.1}`}
            strokeDasharray={`0 ${size / 2}`}
          />
        ) : (
          <circle key={row} className={className} cx={x} cy={cy} r={size} />
        )
      })}
    </>
  )
}

function Sources({ p }: { p: Queue }): JSX.Element {
  const hasCross = p.crossRate > 0
  const flows = [p.traffic, ...(hasCross ? [p.cross] : [])]
  const nameOf = (flow: Queue['traffic']): string =>
    flow.kind === 'onOff'
      ? `${flow.sources} on/off`
      : flow.kind === 'finite'
        ? plural(flow.sources, 'source')
        : { poisson: 'Poisson', erlang: 'regular', hyperexponential: 'bursty' }[flow.kind]
  return (
    <>
      {flows.map((flow, i) => {
        const y = MIDDLE + (hasCross ? (i === 0 ? -13 : 13) : 0)
        return (
          <g key={i}>
            <Stack
              x={30}
              y={y}
              count={'sources' in flow ? flow.sources : 1}
              radius={hasCross ? 6 : 10}
              className={i === 0 ? 'source' : 'source cross'}
            />
            <path
              className="edge"
              d={`M44 ${y}L68 ${MIDDLE}`}
              strokeDasharray={flow.kind === 'onOff' || flow.kind === 'hyperexponential' ? '6 3' : undefined}
            />
            <text x={0} y={hasCross ? (i === 0 ? 10 : 76) : 76} textAnchor="start">
              {hasCross && i === 1 ? `cross: ${nameOf(flow)}` : nameOf(flow)}
            </text>
          </g>
        )
      })}
    </>
  )
}

/** The places, filled from the servers' end to the mean number that wait. */
function Buffer({ p, waiting = 0 }: { p: Queue; waiting?: number }): JSX.Element {
  const { left, right, half } = BUFFER
  const places = isUnlimited(p) ? Math.max(MOST_PLACES, 2 * waiting) : p.waitingPlaces
  const cells = Math.min(places, MOST_PLACES)
  const width = Math.min(right - left, 2 * half * 0.6 * cells)
  const start = right - width
  const xOf = (count: number): number => right - (width * count) / places
  const top = MIDDLE - half
  return (
    <>
      <Arrow from={[68, MIDDLE]} to={[places === 0 ? SERVERS_X - 16 : start - 2, MIDDLE]} />
      {places > 0 && (
        <>
          <rect className="waiting" x={xOf(waiting)} y={top} width={right - xOf(waiting)} height={2 * half} />
          <path
            className="edge"
            d={`M${start} ${top}H${right}v${2 * half}H${start}${isUnlimited(p) ? '' : 'z'}M${right} ${MIDDLE}H${SERVERS_X - 14}`}
          />
          <path
            className="cells"
            d={integers(1, cells - 1)
              .map((cell) => `M${right - (width * cell) / cells} ${top}v${2 * half}`)
              .join('')}
          />
        </>
      )}
      {p.dropping.kind === 'early' && places > 0 && (
        <path
          className="edge lost"
          d={`M${xOf(p.dropping.threshold)} ${top - 4}v${2 * half + 8}`}
          strokeDasharray="3 2"
        />
      )}
      <text x={(left + right) / 2} y={14}>
        {isUnlimited(p) ? 'no limit' : places === 0 ? 'no waiting' : plural(places, 'waiting place')}
      </text>
    </>
  )
}

/** Sources, buffer, servers and what is lost. */
export function QueueDrawing({
  view,
  metrics,
}: {
  view: View
  metrics: Record<string, number>
}): JSX.Element {
  const p = view.scenario.params as Queue
  const lost = isLossless(p)
    ? undefined
    : `${formatComputed(outputs.lossProbability, metrics.lossProbability)} lost`
  const servers = plural(p.servers, 'server')
  return (
    <svg
      role="img"
      viewBox={`0 0 280 ${lost ? 102 : 82}`}
      aria-label={`A drawing of the ${kendallName(p)} queue: ${servers}, ${lost ?? 'nothing lost'}.`}
    >
      <Sources p={p} />
      <Buffer p={p} waiting={metrics.meanInQueue} />
      <Stack x={SERVERS_X} count={p.servers} radius={13} className="server" />
      <Arrow from={[SERVERS_X + 15, MIDDLE]} to={[276, MIDDLE]} />
      <text x={SERVERS_X} y={76}>
        {servers}
      </text>
      {lost && (
        <g className="lost">
          <Arrow from={[72, MIDDLE]} to={[106, 84]} />
          <text x={110} y={97} textAnchor="start">
            {lost}
          </text>
        </g>
      )}
    </svg>
  )
}
