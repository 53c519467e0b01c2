import type { JSX } from 'react'
import { formatNumber } from '../../description/format'
import type { Drawing } from '../../engine/drawing'
import { judge } from '../../engine/printed'
import { Scroller } from '../common/widgets'
import { tablesOf, type Entry } from './tabulate'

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

export function DataTable({ drawings }: { drawings: Drawing[] }): JSX.Element {
  return (
    <Scroller label="The chart’s numbers">
      {tablesOf(drawings).map(({ corner, columns, rows }, index) => {
        const shown = rows.slice(0, Math.ceil(MOST_CELLS / Math.max(1, columns.length)))
        return (
          <table key={index} className="numbers">
            <caption>
              {drawings.length === 1 && drawings[0]!.y.label}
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
      {drawings
        .flatMap(({ gaps }) => gaps)
        .map((gap, i) => (
          <p key={i} className="muted">
            {gap}
          </p>
        ))}
    </Scroller>
  )
}
