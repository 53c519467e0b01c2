import { integers, sum } from '../../core/arrays'
import { formatNumber, superscript } from '../../core/format'
import type { Bins } from '../../engine/histogram-counts'
import type { HistogramSpec } from '../../schema/animation'
import type { Box, Painter } from './painter'

/** One distribution: what has been counted, and the exact probabilities if they are known. */
export interface Distribution {
  bins: Bins
  exact?: number[]
  colour: string
  isIndependent: boolean
  /** The items that are still on their way down, each with the share of the way that it has come. */
  falling: { bin: number; fallen: number }[]
}

/** Until so many are counted, each item adds one tile of this share, so that the bars grow towards the curve. */
export const tilesOf = ({ item }: HistogramSpec): number => (item === 'packet' || item === 'burst' ? 100 : 25)

const heightsOf = (spec: HistogramSpec, { bins }: Distribution): number[] => {
  const total = Math.max(sum(bins), tilesOf(spec))
  return bins.map((count) => count / total)
}

/** The share of the axis at each probability, and the ticks. */
function scaleOf(
  spec: HistogramSpec,
  distributions: Distribution[],
  isLog: boolean,
): { share(p: number): number; ticks: [number, string][] } {
  if (isLog) {
    // One item is the least that can be seen.
    const decades = Math.ceil(
      Math.log10(2 * Math.max(tilesOf(spec), ...distributions.map(({ bins }) => sum(bins)))),
    )
    return {
      share: (p) => 1 + Math.log10(p) / decades,
      ticks: integers(0, decades)
        .filter((power) => power % Math.ceil(decades / 4) === 0)
        .map((power) => [10 ** -power, power === 0 ? '1' : `10${superscript(-power)}`]),
    }
  }
  const highest = Math.max(...distributions.flatMap((one) => [...heightsOf(spec, one), ...(one.exact ?? [])]))
  const top = [0.1, 0.2, 0.4, 0.6, 0.8].find((end) => end > highest) ?? 1
  return { share: (p) => p / top, ticks: [0, top / 2, top].map((p) => [p, `${formatNumber(100 * p)}%`]) }
}

/** The last bar worth its room: on a linear axis, the far tail would only make the others thin. */
function lastShown(spec: HistogramSpec, distributions: Distribution[], least: number): number {
  const bars = spec.last - spec.first
  if (!spec.countsLosses) return bars
  const needed = distributions.map(({ exact, bins }) =>
    exact ? exact.findLastIndex((p) => p >= least) : bins.findLastIndex(Boolean),
  )
  return Math.min(bars, Math.max(5, ...needed))
}

export function paintHistogram(
  painter: Painter,
  distributions: Distribution[],
  isLog: boolean,
  area: Box,
): void {
  const { theme, context } = painter
  const spec = painter.animation.histogram!
  const unit = theme.fontSize
  const left = area.left + 3.2 * unit
  const top = area.top + 0.8 * unit
  const bottom = area.top + area.height - 3 * unit
  const width = area.left + area.width - left - 0.6 * unit
  const { share, ticks } = scaleOf(spec, distributions, isLog)
  const yOf = (p: number): number => bottom - (bottom - top) * Math.max(0, share(p))

  const last = lastShown(spec, distributions, isLog ? ticks.at(-1)![0] / 10 : 0.008)
  const hasMore = distributions.some(({ bins, exact }) => sum(bins, last + 1) > 0 || exact?.[last + 1])
  const moreAt = last + 1 + Math.round(last / 12)
  const pitch = width / (hasMore ? moreAt + 1 + last / 12 : last + 1)
  const barWidth = (0.9 * pitch) / distributions.length
  const xOf = (bin: number): number => left + pitch * (bin > last ? moreAt : bin)

  for (const [p, label] of ticks) {
    painter.rule(left, left + width, yOf(p))
    painter.text(label, left - 5, yOf(p), 'right')
  }
  distributions.forEach((distribution, index) => {
    const { bins, colour, falling, isIndependent } = distribution
    const tile = 1 / Math.max(sum(bins), tilesOf(spec))
    const opacity = isIndependent ? 0.35 : 0.55
    for (const bin of integers(0, hasMore ? last + 1 : last)) {
      const drops = falling.filter((drop) => Math.min(drop.bin, last + 1) === bin)
      const count = (bin > last ? sum(bins, bin) : bins[bin]!) - drops.length
      const bar = { left: xOf(bin) + 0.05 * pitch + index * barWidth, width: barWidth }
      const y = yOf(count * tile)
      painter.fill({ ...bar, top: y, height: bottom - y }, colour, opacity)
      if (!isLog && bottom - yOf(tile) > 4)
        for (let below = 1; below < count; below++)
          painter.fill({ ...bar, top: yOf(below * tile), height: 1 }, theme.paper)
      const height = Math.max(4, y - yOf((count + 1) * tile))
      for (const { fallen } of drops)
        painter.fill({ ...bar, top: area.top + (y - height - area.top) * fallen * fallen, height }, colour)
    }
  })
  distributions.forEach(({ exact = [], colour, isIndependent }, index) => {
    const middle = 0.05 * pitch + (index + 0.5) * barWidth
    const points = exact
      .slice(0, last + 1)
      .flatMap((p, bin): [number, number][] => (share(p) >= 0 ? [[xOf(bin) + middle, yOf(p)]] : []))
    // The first bar of a level includes the empty buffer, and so is no part of the curve.
    const apart = spec.edges || points.length === 1 ? points.shift() : undefined
    if (apart) painter.circle(...apart, 1.5 * theme.lineWidth, colour)
    const dash = isIndependent ? [3 * theme.lineWidth, 2 * theme.lineWidth] : []
    painter.line(points, colour, theme.lineWidth, dash)
  })

  painter.fill({ left, top: bottom, width, height: painter.thin }, theme.muted)
  const under = bottom + 0.9 * unit
  if (spec.edges) {
    painter.text('0', left, under)
    painter.text(formatNumber(spec.edges.at(-1)!), left + width, under, 'right')
  } else {
    const room = context.measureText(String(spec.first + last)).width + 0.7 * unit
    const step = [1, 2, 5, 10, 20, 50, 100, 200, 500].find((count) => count * pitch >= room) ?? 1000
    const end = hasMore ? left + width - context.measureText('more').width - room / 2 : Infinity
    for (const value of integers(spec.first, spec.first + last)) {
      const x = xOf(value - spec.first) + pitch / 2
      if (value % step === 0 && x < end) painter.text(String(value), x, under, 'center')
    }
    if (hasMore) painter.text('more', left + width + 0.4 * unit, under, 'right')
  }
  painter.text(spec.label, area.left + area.width / 2, bottom + 2.2 * unit, 'center')
}
