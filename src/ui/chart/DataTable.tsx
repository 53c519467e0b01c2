import type { JSX } from 'react'
import type { ChartData } from '../../charts/chart-data'
import { judge } from '../../charts/printed'
import { tablesOf, type Entry } from '../../charts/tables'
import { formatNumber } from '../../core/format'
import { Scroller } from '../components/Scroller'

const MOST_CELLS = 6000

function Value({ value, printed, simulated }: Entry): JSX.Element {
  const estimates = printed.filter(({ estimate }) => estimate).map((one) => one.value)
  return (
    <td>
      {typeof value === 'number' ? formatNumber(value, 6) : '–'}
      {printed
        .filter(
          (one, i) =>
            !one.estimate &&
            !printed.slice(0, i).some((other) => other.value === one.value && !other.estimate),
        )
        .map((one, i) => {
          const differs = typeof value === 'number' && judge(one, value) === 'differs'
          return (
            <small key={i} className={differs ? 'differs' : ''}>
              printed {one.value}
              {differs && ', differs'}
            </small>
          )
        })}
      {estimates.length > 0 && <small>paper’s simulation {estimates.join(' to ')}</small>}
      {simulated && (
        <small>
          simulated {formatNumber(simulated.low, 4)} to {formatNumber(simulated.high, 4)}
        </small>
      )}
    </td>
  )
}

export function DataTable({ charts }: { charts: ChartData[] }): JSX.Element {
  return (
    <Scroller label="The chart’s numbers">
      {tablesOf(charts).map(({ corner, columns, rows }, index) => {
        const shown = rows.slice(0, Math.ceil(MOST_CELLS / Math.max(1, columns.length)))
        return (
          <table key={index} className="numbers">
            <caption>
              {charts.length === 1 && charts[0]!.y.label}
              {shown.length < rows.length &&
                ` (the first ${shown.length} of ${rows.length} rows; the CSV has all)`}
            </caption>
            <thead>
              <tr>
                {[corner, ...columns].map((label, j) => (
                  <th key={j} scope="col">
                    {label}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {shown.map(({ x, entries }) => (
                <tr key={x}>
                  <th scope="row">{typeof x === 'number' ? formatNumber(x, 6) : x}</th>
                  {entries.map((entry, j) => (
                    <Value key={j} {...entry} />
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        )
      })}
      {charts
        .flatMap(({ gaps }) => gaps)
        .map((gap, i) => (
          <p key={i} className="muted">
            {gap}
          </p>
        ))}
    </Scroller>
  )
}
