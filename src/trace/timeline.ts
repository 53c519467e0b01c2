import { median } from '../core/arrays'
import type { Selection } from './select'

const BINS = 500

/** A stretch of a trace in bins narrow enough to draw. Zoomed in far enough, each holds one packet. */
export interface Timeline {
  /** In seconds, or in packets from 1 if the trace has no times. */
  whole: [number, number]
  range: [number, number]
  /** The width of a bar: a bin, or the usual spacing of packets, so that it covers no pause between measurements. */
  width: number
  bins: { x: number; sent: number; lost: number; delay?: { least: number; mean: number; most: number } }[]
}

export function timelineOf({ pattern, times, delays }: Selection, wanted?: [number, number]): Timeline {
  const xOf = (i: number): number => (times ? times[i]! : i + 1)
  let first = Infinity
  let last = -Infinity
  for (let i = 0; i < pattern.length; i++) {
    first = Math.min(first, xOf(i))
    last = Math.max(last, xOf(i))
  }
  const spacing = (last - first) / (pattern.length - 1) || 1
  const whole: Timeline['whole'] = [first - spacing / 2, last + spacing / 2]
  const [from, to] = wanted ?? whole
  const bins = Array.from({ length: BINS }, () => ({
    x: 0,
    sent: 0,
    lost: 0,
    replies: 0,
    total: 0,
    least: Infinity,
    most: 0,
  }))
  const steps: number[] = []
  for (let i = 0; i < pattern.length; i++) {
    const bin = bins[Math.floor((BINS * (xOf(i) - from)) / (to - from))]
    if (!bin) continue
    if (i > 0 && steps.length < BINS) steps.push(xOf(i) - xOf(i - 1))
    bin.x += xOf(i) - from
    bin.sent++
    bin.lost += pattern[i]!
    const delay = delays?.[i] ?? NaN
    if (Number.isNaN(delay)) continue
    bin.replies++
    bin.total += delay
    bin.least = Math.min(bin.least, delay)
    bin.most = Math.max(bin.most, delay)
  }
  const filled = bins.filter(({ sent }) => sent > 0).map((bin) => ({ ...bin, x: from + bin.x / bin.sent }))
  return {
    whole,
    range: [from, to],
    width: Math.max((to - from) / BINS, steps.length > 0 ? median(steps) : 0),
    bins: filled.map(({ x, sent, lost, replies, total, least, most }) => ({
      ...{ x, sent, lost },
      ...(replies > 0 && { delay: { least, mean: total / replies, most } }),
    })),
  }
}
