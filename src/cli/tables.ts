import type { Estimates, Result } from '../engine/result'
import type { Cell } from '../sharing/csv'

export function resultTable({ metrics, series, grids = {} }: Result): Cell[][] {
  return [
    ['output', 'x', 'y', 'value'],
    ...Object.entries(metrics).map(([key, value]) => [key, '', '', value]),
    ...Object.entries(series).flatMap(([key, { x, y }]) => x.map((at, i) => [key, at, '', y[i]])),
    ...Object.entries(grids).flatMap(([key, { x, y, z }]) =>
      x.flatMap((at, i) => y.map((other, j) => [key, at, other, z[i]![j]])),
    ),
  ]
}

export function estimatesTable({ metrics, series, tooRare }: Estimates): Cell[][] {
  return [
    ['output', 'x', 'mean', 'low', 'high', 'seen', 'packetsNeeded'],
    ...Object.entries(metrics).map(([key, { mean, low, high }]) => [key, '', mean, low, high, '', '']),
    ...Object.entries(series).flatMap(([key, { x, mean, low, high }]) =>
      x.map((at, i) => [key, at, mean[i], low[i], high[i], '', '']),
    ),
    ...Object.entries(tooRare).map(([key, { seen, packetsNeeded }]) => [
      key,
      '',
      '',
      '',
      '',
      seen,
      packetsNeeded,
    ]),
  ]
}
