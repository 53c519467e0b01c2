import type { JSX } from 'react'
import { clamp, integers } from '../../core/arrays'
import { formatNumber, plural } from '../../core/format'
import { pageOfModel } from '../../models/pages'
import { models } from '../../models/registry'
import type { Source } from '../../papers/paper'
import { paperOf } from '../../papers/registry'
import type { ResolvedScenario } from '../../scenario/scenario'
import type { AnimationSpec } from '../../schema/animation'
import { streamColour } from '../../schema/outputs'
import { colourOf, useTheme } from '../components/theme'

// The drawing is 300 wide: the sources, the buffer, which ends at its right, and the server.
const LANE = 116
const RIGHT = 262
const WIDEST = 130
const MIDDLE = 32
const HALF = 11

/** More load gives more packets, and bunching draws them together into two bursts. */
function packetPlaces({ load, bunching = 0 }: Source): number[] {
  const count = clamp(Math.round(2 + 12 * Math.sqrt(load)), 3, 20)
  const half = Math.ceil(count / 2)
  return integers(0, count - 1).map((i) => {
    const even = (LANE * (i + 0.5)) / count
    const centre = LANE * (i < half ? 0.25 : 0.75)
    return even + (centre - even) * 0.68 * bunching
  })
}

function Packets({
  source,
  y,
  top,
}: {
  source: Source
  y: number
  top: number
}): JSX.Element | JSX.Element[] {
  const { block, burst } = source
  if (burst) {
    const width = clamp((WIDEST * burst) / top, 2, LANE / 2 - 6)
    return [0.25, 0.75].map((x) => (
      <rect key={x} x={x * LANE - width / 2} y={y - 6} width={width} height={12} />
    ))
  }
  if (!block) return packetPlaces(source).map((x, i) => <ellipse key={i} cx={x} cy={y} rx={1.7} ry={4} />)
  const size = Math.min(block.size, 40)
  const data = size - Math.ceil((block.parity * size) / block.size)
  const pitch = Math.min(11, (LANE - 4) / size)
  const left = (LANE - pitch * size) / 2
  return (
    <>
      <rect className="outline" x={left - 2} y={y - 7} width={pitch * size + 4} height={14} rx={3} />
      {integers(0, size - 1).map((i) => (
        <rect
          key={i}
          className={i < data ? '' : 'parity'}
          x={left + pitch * (i + 0.12)}
          y={y - 4}
          width={0.76 * pitch}
          height={8}
        />
      ))}
    </>
  )
}

function Buffer({ buffer, guides, top }: AnimationSpec): JSX.Element {
  const [guide] = guides
  const size = typeof buffer === 'number' ? buffer : top
  const width = buffer === 'work' ? WIDEST : WIDEST * (0.12 + (0.88 * size) / (size + 8))
  const left = RIGHT - width
  const hasThreshold = buffer === 'work' || guides.length > 1
  const threshold = RIGHT - width * (guide!.level / (buffer === 'work' ? top + 2 : size))
  const places = typeof buffer === 'number' ? Math.min(buffer, 40) : 0
  const walls = integers(1, places - 1).map(
    (i) => `M${left + (width * i) / places} ${MIDDLE - HALF}v${2 * HALF}`,
  )
  const caption =
    typeof buffer === 'number'
      ? plural(buffer, 'place')
      : buffer === 'fluid'
        ? `buffer ${formatNumber(top)}`
        : 'queue'
  return (
    <>
      {buffer === 'work' && (
        <>
          <rect className="late" x={left} y={MIDDLE - HALF} width={threshold - left} height={2 * HALF} />
          <text x={(left + threshold) / 2} y={MIDDLE + 4}>
            late
          </text>
        </>
      )}
      <path className="walls" d={walls.join('')} />
      <path className="outline" d={`M${left} ${MIDDLE - HALF}H${RIGHT}v${2 * HALF}H${left}`} />
      {hasThreshold && (
        <>
          <path className="threshold" d={`M${threshold} ${MIDDLE - HALF - 4}v${2 * HALF + 8}`} />
          <text x={clamp(threshold, 170, 255)} y={MIDDLE - HALF - 8}>
            {guide!.label.split(' ')[0]} {formatNumber(guide!.level)}
          </text>
        </>
      )}
      <text x={Math.min(RIGHT - 26, left + width / 2)} y={MIDDLE + HALF + 15}>
        {caption}
      </text>
      <path className="outline" d={`M${LANE + 2} ${MIDDLE}H${left - 3}m-5 -4 5 4 -5 4`} />
    </>
  )
}

/** A small drawing and one sentence, which follow the sliders. The Calculator has a drawing of its own. */
export function SystemIntroduction({
  scenario: { model, params },
}: {
  scenario: ResolvedScenario
}): JSX.Element | undefined {
  const theme = useTheme()
  const paper = paperOf(pageOfModel(model).id)
  if (!paper) return undefined
  const { sentence, sources, servers = 1 } = paper.introduce(model, params)
  const animation = models[model].animation(params)
  const isLabelled = sources.length < 3
  const yOf = (i: number): number => MIDDLE + 17 * (i - (sources.length - 1) / 2)
  return (
    <figure className="introduction">
      <svg viewBox="0 0 304 64" aria-hidden="true">
        {sources.map((source, i) => (
          <g key={i} fill={colourOf(theme, streamColour(i))}>
            <Packets source={source} y={yOf(i)} top={animation.top} />
            {isLabelled && (
              <text x={LANE / 2} y={i === sources.length - 1 ? MIDDLE + HALF + 15 + 2 * i : 12}>
                {source.label}
              </text>
            )}
          </g>
        ))}
        <Buffer {...animation} />
        <circle className="outline" cx={RIGHT + 17} cy={MIDDLE} r={HALF + 1} />
        {servers > 1 && (
          <text x={RIGHT + 17} y={MIDDLE + 4}>
            {servers}
          </text>
        )}
        <text x={RIGHT + 20} y={MIDDLE + HALF + 15}>
          {servers > 1 ? 'servers' : 'server'}
        </text>
      </svg>
      <figcaption>{sentence}</figcaption>
    </figure>
  )
}
