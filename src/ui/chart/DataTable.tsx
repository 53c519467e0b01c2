import type { JSX, ReactNode } from 'react'
import type { ChartData } from '../../charts/chart-data'
import { judge } from '../../charts/printed'
import { tablesOf, type Entry, type Table } from '../../charts/tables'
import { formatNumber } from '../../core/format'
import { Scroller } from '../components/Scroller'

const MOST_CELLS = 6000

function Printed({ value, printed }: Entry): JSX.Element {
  const exact = [...new Set(printed.filter(({ estimate }) => !estimate).map((one) => one.value))]
  const estimates = printed.filter(({ estimate }) => estimate).map((one) => one.value)
  return (
    <>
      {exact.map((text) => {
        const differs = typeof value === 'number' && judge({ value: text }, value) === 'differs'
        return (
          <div key={text} className={differs ? 'differs' : ''}>
            {text}
            {differs && ', differs'}
          </div>
        )
      })}
      {estimates.length > 0 && <div className="muted">{estimates.join(' to ')} (simulated)</div>}
    </>
  )
}

/** The columns that a curve can have. Each is left out if it would be empty. */
const PARTS: { name: string; has(entry: Entry): unknown; show(entry: Entry): ReactNode }[] = [
  {
    name: 'Exact',
    has: () => true,
    show: ({ value }) => (typeof value === 'number' ? formatNumber(value, 6) : '–'),
  },
  { name: 'Printed', has: ({ printed }) => printed.length, show: (entry) => <Printed {...entry} /> },
  {
    name: 'Simulated',
    has: ({ simulated }) => simulated,
    show: ({ simulated }) =>
      simulated && `${formatNumber(simulated.low, 4)} to ${formatNumber(simulated.high, 4)}`,
  },
]

function OneTable({
  table: { corner, columns, rows },
  title,
}: {
  table: Table
  title?: string
}): JSX.Element {
  const shown = rows.slice(0, Math.ceil(MOST_CELLS / Math.max(1, columns.length)))
  const parts = columns.map((_, j) =>
    PARTS.filter(({ has }) => shown.some(({ entries }) => has(entries[j]!))),
  )
  const hasParts = parts.some(({ length }) => length > 1)
  const hasGroups = !hasParts || columns.length > 1
  return (
    <table className={hasParts ? 'numbers in-parts' : 'numbers'}>
      <caption>
        {title}
        {parts.flat().includes(PARTS[2]!) && `${title ? '. ' : ''}Simulated values are 95% intervals.`}
        {shown.length < rows.length && ` (the first ${shown.length} of ${rows.length} rows; the CSV has all)`}
      </caption>
      <thead>
        <tr>
          <th scope="col" rowSpan={hasParts && hasGroups ? 2 : 1}>
            {corner}
          </th>
          {(hasGroups ? columns : parts[0]!.map(({ name }) => name)).map((label, j) => (
            <th key={j} scope="col" className="first" colSpan={hasGroups ? parts[j]!.length : 1}>
              {label}
            </th>
          ))}
        </tr>
        {hasParts && hasGroups && (
          <tr>
            {parts.flatMap((own, j) =>
              own.map(({ name }, k) => (
                <th key={`${j} ${name}`} scope="col" className={k ? '' : 'first'}>
                  {name}
                </th>
              )),
            )}
          </tr>
        )}
      </thead>
      <tbody>
        {shown.map(({ x, entries }) => (
          <tr key={x}>
            <th scope="row">{typeof x === 'number' ? formatNumber(x, 6) : x}</th>
            {entries.flatMap((entry, j) =>
              parts[j]!.map(({ name, show }, k) => (
                <td key={`${j} ${name}`} className={k ? '' : 'first'}>
                  {show(entry)}
                </td>
              )),
            )}
          </tr>
        ))}
      </tbody>
    </table>
  )
}

export function DataTable({ charts, notes = [] }: { charts: ChartData[]; notes?: string[] }): JSX.Element {
  return (
    <Scroller label="The chart’s numbers">
      {tablesOf(charts).map((table, index) => (
        <OneTable key={index} table={table} title={charts.length === 1 ? charts[0]!.y.label : undefined} />
      ))}
      {[...charts.flatMap(({ gaps }) => gaps), ...notes].map((gap, i) => (
        <p key={i} className="muted">
          {gap}
        </p>
      ))}
    </Scroller>
  )
}
