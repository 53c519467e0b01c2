import type { JSX, ReactNode } from 'react'
import { ABOUT_ZERO, TOO_SMALL, type ChartData } from '../../charts/chart-data'
import { judge } from '../../charts/printed'
import { tablesOf, type Entry, type Table } from '../../charts/tables'
import { formatNumber } from '../../core/format'
import { Scroller } from '../components/Scroller'

const MOST_CELLS = 6000

/** The paper's text repeats some values of its tables with fewer digits, and those are left out. */
function printedIn({ printed }: Entry, isSimulated: boolean): string[] {
  const inTables = printed.filter(({ where }) => where.startsWith('Table'))
  const values = (inTables.length > 0 ? inTables : printed)
    .filter(
      ({ estimate, entry = '' }) => (estimate === true || entry.startsWith('simulation')) === isSimulated,
    )
    .map(({ value }) => value)
  return [...new Set(values)]
}

const differs = ({ value }: Entry, text: string): boolean =>
  typeof value === 'number' && judge({ value: text }, value) === 'differs'

const showPrinted = (entry: Entry): ReactNode =>
  printedIn(entry, false).map((text) => (
    <div key={text} className={differs(entry, text) ? 'differs' : ''}>
      {differs(entry, text) && '≠ '}
      {text}
    </div>
  ))

function showPapersSimulation(entry: Entry): ReactNode {
  const values = printedIn(entry, true)
  const erratum = entry.printed.find((one) => one.erratum && values.includes(one.value))?.erratum
  return values.join(' to ') + (erratum ? ` (see ${erratum})` : '')
}

/** The columns that a curve can have. Each is left out if it would be empty. */
const PARTS: { name: string; has(entry: Entry): unknown; show(entry: Entry): ReactNode }[] = [
  {
    name: 'Exact',
    has: () => true,
    show: ({ value, isTooSmall }) =>
      isTooSmall ? ABOUT_ZERO : typeof value === 'number' ? formatNumber(value, 6) : '–',
  },
  { name: 'Printed', has: (entry) => printedIn(entry, false).length, show: showPrinted },
  {
    name: 'Paper’s simulation',
    has: (entry) => printedIn(entry, true).length,
    show: showPapersSimulation,
  },
  {
    name: 'Simulated',
    has: ({ simulated }) => simulated,
    show: ({ simulated }) => simulated && `${formatNumber(simulated.low)} to ${formatNumber(simulated.high)}`,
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
  const parts = columns.map((_, j) => PARTS.filter(({ has }) => shown.some((row) => has(row.entries[j]!))))
  const hasParts = parts.some(({ length }) => length > 1)
  const hasGroups = !hasParts || columns.length > 1
  const entries = shown.flatMap((row) => row.entries)
  const remarks = [
    entries.some(({ isTooSmall }) => isTooSmall) && `A value of “${ABOUT_ZERO}” is ${TOO_SMALL}`,
    entries.some(({ simulated }) => simulated) && 'Simulated values are 95% intervals',
    entries.some((entry) => printedIn(entry, false).some((text) => differs(entry, text))) &&
      '≠ marks a printed value that differs',
  ]
  return (
    <table className={hasParts ? 'numbers in-parts' : 'numbers'}>
      <caption>
        {[title, ...remarks].filter(Boolean).join('. ')}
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
        {shown.map((row) => (
          <tr key={row.x}>
            <th scope="row">{typeof row.x === 'number' ? formatNumber(row.x, 6) : row.x}</th>
            {row.entries.flatMap((entry, j) =>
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
