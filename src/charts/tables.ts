/** A chart as a table and in words. */
import { groupBy, tidy } from '../core/arrays'
import { formatNumber, withUnit } from '../core/format'
import type { Cell } from '../sharing/csv'
import { isTooSmall, mostLikelyPair, type ChartData, type Line } from './chart-data'

export interface Entry {
  value?: number | null
  isTooSmall?: boolean
  printed: Line['printed']
  simulated?: { mean: number; low: number; high: number }
}

export interface Table {
  corner: string
  columns: string[]
  rows: { x: number | string; entries: Entry[] }[]
}

function entriesOf(line: Line): Map<number, Entry> {
  const { x, y, printed, dots } = line
  const entries = new Map<number, Entry>(
    x.map((at, i) => [
      at,
      { value: y[i], isTooSmall: y[i] !== null && isTooSmall(line, y[i]!), printed: [] },
    ]),
  )
  const at = (point: number): Entry => entries.get(point) ?? entries.set(point, { printed: [] }).get(point)!
  for (const one of printed) at(one.x).printed.push(one)
  dots?.x.forEach(
    (point, i) => (at(point).simulated = { mean: dots.mean[i]!, low: dots.low[i]!, high: dots.high[i]! }),
  )
  return entries
}

/** One table for drawings that share their x axis. */
export function tableOf(charts: ChartData[]): Table {
  const { x, grid } = charts[0]!
  if (grid) {
    const rows = grid.x.map((at, i) => ({
      x: at,
      entries: grid.z[i]!.map((value) => ({ value, printed: [] })),
    }))
    return { corner: withUnit(x), columns: grid.y.map((at) => `${grid.yAxis.label} ${at}`), rows }
  }
  const columns = charts.flatMap(({ lines, y }) =>
    lines.map((line) => ({
      label:
        y.isInHeadings && y.label.startsWith(line.label)
          ? y.label
          : charts.length > 1 || y.isInHeadings
            ? `${y.label}: ${line.label}`
            : line.label,
      entries: entriesOf(line),
    })),
  )
  const points = [...new Set(columns.flatMap(({ entries }) => [...entries.keys()]))].sort((a, b) => a - b)
  const { cost } = x
  if (cost) {
    const entries = new Map(points.map((at) => [at, { value: tidy(at * cost.perStep), printed: [] }]))
    columns.push({ label: withUnit(cost), entries })
  }
  return {
    corner: withUnit(x),
    columns: columns.map(({ label }) => label),
    rows: points.map((at) => ({
      x: x.names?.[at] ?? at,
      entries: columns.map(({ entries }) => entries.get(at) ?? { printed: [] }),
    })),
  }
}

export function tablesOf(charts: ChartData[]): Table[] {
  return [...groupBy(charts, ({ x, lines }) => JSON.stringify([x, lines[0]?.x])).values()].map(tableOf)
}

export function csvRows({ corner, columns, rows }: Table): Cell[][] {
  const isSimulated = columns.map((_, j) => rows.some(({ entries }) => entries[j]!.simulated))
  return [
    [
      corner,
      ...columns.flatMap((label, j) => [
        label,
        ...(isSimulated[j] ? ['simulated', '95% low', '95% high'].map((part) => `${label}, ${part}`) : []),
      ]),
    ],
    ...rows.map(({ x, entries }) => [
      x,
      ...entries.flatMap(({ value, simulated }, j) => [
        value,
        ...(isSimulated[j] ? [simulated?.mean, simulated?.low, simulated?.high] : []),
      ]),
    ]),
  ]
}

/** For those who cannot see the chart. */
export function describeChart({ x: axis, y, lines, grid }: ChartData, digits = 3): string {
  if (grid) {
    const pair = mostLikelyPair(grid)
    return `Heat map over ${axis.label} and ${grid.yAxis.label}. The most likely pair is ${pair.x} and ${pair.y}, with probability ${formatNumber(pair.p)}.`
  }
  const curves = lines.map((line) => {
    const points = line.x.flatMap((at, i) => (line.y[i] === null ? [] : { value: line.y[i]!, at }))
    if (points.length === 0) return `${line.label}: no exact values.`
    const peak = points.reduce((a, b) => (b.value > a.value ? b : a))
    const words = ({ value, at }: typeof peak): string =>
      `${formatNumber(value, digits)} at ${axis.names?.[at] ?? formatNumber(at)}`
    const middle = peak === points[0] || peak === points.at(-1) ? '' : `, through a peak of ${words(peak)},`
    return `${line.label}: from ${words(points[0]!)}${middle} to ${words(points.at(-1)!)}.`
  })
  return `${y.label} against ${axis.label}. ${curves.join(' ')}`
}
