import { useRef, type JSX } from 'react'
import { integers, sum } from '../../core/arrays'
import { formatNumber, plural } from '../../core/format'
import type { Bins } from '../../engine/histogram-counts'
import type { Result } from '../../engine/result'
import type { AnimationSpec, HistogramSpec } from '../../schema/animation'
import { streamColour } from '../../schema/outputs'
import { colourOf, useTheme } from '../components/theme'
import { REDUCED_MOTION, useMedia } from '../components/use-media'
import { paintHistogram, tilesOf, type Distribution } from './paint-histogram'
import { Painter } from './painter'
import type { AnimationPlayer } from './player'
import { useCanvas } from './use-canvas'
import { useCounted } from './use-player'

/** In milliseconds. */
const FALLING_TIME = 450
/** More items than this in one frame are not seen falling. */
const MOST_FALLING = 6
/** From so many packets on, the tail is worth a logarithmic axis. */
const LOG_FROM = 20_000

interface Drop {
  index: number
  bin: number
  since: number
}

function newDrops(before: Bins[], now: Bins[], since: number): Drop[] {
  const added = now.map((bins, index) => bins.map((count, bin) => count - (before[index]?.[bin] ?? 0)))
  if (added.some((counts) => sum(counts.map(Math.abs)) > MOST_FALLING)) return []
  return added.flatMap((counts, index) =>
    counts.flatMap((count, bin) => (count > 0 ? integers(1, count).map(() => ({ index, bin, since })) : [])),
  )
}

/** The exact probability of each bar. Differences of a cdf are accurate enough to be drawn. */
function exactOf({ edges }: HistogramSpec, result: Result | undefined, key = ''): number[] | undefined {
  const y = result?.series[key]?.y
  return edges ? y?.map((p, i) => Math.max(0, p - (y[i - 1] ?? 0))) : y
}

interface Props {
  player: AnimationPlayer
  animation: AnimationSpec
  /** Holds the histogram's outputs, once they are solved. */
  result?: Result
  showsIndependent: boolean
  scale?: 'linear' | 'log'
  /** Only the axes are shown, for a class to predict the rest. */
  isHidden: boolean
}

/** Each run, block or burst that has ended drops into it, and it grows towards the exact distribution. */
export function Histogram({
  player,
  animation,
  result,
  showsIndependent,
  scale,
  isHidden,
}: Props): JSX.Element {
  const spec = animation.histogram!
  const theme = useTheme()
  const isStill = useMedia(REDUCED_MOTION)
  const counted = useCounted(player)
  const shown = [
    ...spec.outputs.map((key, i) => ({
      name: spec.outputs.length > 1 ? animation.streams![i]! : 'counted',
      exact: exactOf(spec, result, key),
      colour: colourOf(theme, streamColour(i)),
      isIndependent: false,
    })),
    ...(showsIndependent && spec.countsLosses
      ? [
          {
            name: 'independent',
            exact: exactOf(spec, result, spec.independentOutput),
            colour: theme.ink,
            isIndependent: true,
          },
        ]
      : []),
  ]

  const state = useRef({ histograms: [] as Bins[], drops: [] as Drop[] })
  const ref = useCanvas((context, size, isNew) => {
    const { histograms = [], packets = 0 } = player.timeline.tallies ?? {}
    const { histograms: before, drops: earlier } = state.current
    const isSame = histograms === before || histograms.length + before.length === 0
    if (isSame && earlier.length === 0 && !isNew) return
    const now = performance.now()
    const drops = [...earlier, ...(isSame || isStill ? [] : newDrops(before, histograms, now))].filter(
      ({ since, index, bin }) => now - since < FALLING_TIME && histograms[index]?.[bin],
    )
    state.current = { histograms, drops }
    const distributions = shown.map((one, index): Distribution => ({
      ...one,
      bins: histograms[index] ?? new Array<number>(spec.last - spec.first + 2).fill(0),
      falling: drops
        .filter((drop) => drop.index === index)
        .map(({ bin, since }) => ({ bin, fallen: (now - since) / FALLING_TIME })),
    }))
    const isLog = scale ? scale === 'log' : packets >= LOG_FROM && spec.countsLosses === true
    context.clearRect(0, 0, size.width, size.height)
    const painter = new Painter(context, theme, animation)
    paintHistogram(painter, isHidden ? [] : distributions, isLog, { left: 0, top: 0, ...size })
  })

  const own = counted?.histograms.slice(0, spec.outputs.length) ?? []
  const total = sum(own.map((bins) => sum(bins)))
  const words = (own[0] ?? [])
    .slice(0, Math.min(8, spec.last - spec.first + 1))
    .map((count, bin) => `${formatNumber(count)} at ${formatNumber(spec.edges?.[bin] ?? spec.first + bin)}`)
  return (
    <figure className={isHidden ? 'chart histogram is-hidden' : 'chart histogram'}>
      <figcaption>
        <strong>{plural(total, spec.item)}</strong> so far
        {total < tilesOf(spec) && <span className="muted detail"> (the curve is for {tilesOf(spec)})</span>}
      </figcaption>
      <div className="canvas" ref={ref}>
        <canvas role="img" aria-label={`Histogram: ${spec.label}. ${isHidden ? '' : words.join(', ')}`} />
      </div>
      <div className="chart-key">
        {shown.map(({ name, colour }) => (
          <span key={name}>
            <span style={{ color: colour }}>▮</span> {name}
          </span>
        ))}
        {shown[0]!.exact && <span>line: exact</span>}
      </div>
    </figure>
  )
}
