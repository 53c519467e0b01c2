import { useState, type ClipboardEvent, type JSX } from 'react'
import { normalised, sum, tidy } from '../../core/arrays'
import { writeNumber } from '../../scenario/number-text'
import { parseRows, parseTyped } from '../../scenario/typed-number'
import type { MatrixSpec, NumberListSpec } from '../../schema/parameters'
import { Scroller } from '../components/Scroller'
import { NOT_A_NUMBER } from '../components/TextField'
import { edit } from '../state/edit'
import { EditNotes } from './EditNotes'
import { TermLabel } from './TermLabel'

interface Props {
  spec: MatrixSpec | NumberListSpec
  path: string
  name: string
  /** A pmf is one row. */
  rows: number[][]
}

/** Each row scaled to sum to 1, or, for a generator, with the diagonal that makes it sum to 0. */
function withRightSums(rows: number[][], isGenerator: boolean): number[][] {
  if (!isGenerator)
    return rows.map((row) => (sum(row) > 0 ? Array.from(normalised(row), (p) => tidy(p)) : row))
  return rows.map((row, i) => row.with(i, -tidy(sum(row.with(i, 0)))))
}

/** One state more or fewer. A new state is linked to the first both ways, so that the chain stays irreducible. */
function resized(rows: number[][], size: number, isGenerator: boolean): number[][] {
  const cell = (i: number, j: number): number =>
    rows[i]?.[j] ?? (i === j ? 0.95 : i === 0 || j === 0 ? 0.05 : 0)
  const next = Array.from({ length: size }, (_, i) =>
    Array.from({ length: size }, (_, j) => (size === 1 ? 1 : cell(i, j))),
  )
  // The first row takes its new entry from its diagonal, which keeps its numbers round.
  if (size > rows.length && next[0]![0]! >= 0.05) next[0]![0] = tidy(next[0]![0]! - 0.05)
  return withRightSums(next, isGenerator)
}

/** One row or column of probabilities, or two columns of which the first counts up from 0 or 1. */
function pmfOf(rows: number[][]): number[] {
  const from = rows[0]![0]!
  const isNumbered =
    rows.length > 1 &&
    (from === 0 || from === 1) &&
    rows.every((row, i) => row.length === 2 && row[0] === from + i)
  return isNumbered ? [...(from ? [0] : []), ...rows.map((row) => row[1]!)] : rows.flat()
}

/** A grid of cells for a matrix or a pmf. A paste from a spreadsheet replaces it whole. */
export function CellEditor({ spec, path, name, rows }: Props): JSX.Element {
  const isMatrix = spec.type === 'matrix'
  const isGenerator = isMatrix && spec.rowSum === 0
  const over = JSON.stringify(rows)
  const [state, setDraft] = useState<{ over: string; cells: string[][]; error?: string }>()
  const draft = state?.over === over ? state : undefined
  const textOf = (numbers: number[][]): string[][] => numbers.map((row) => row.map(writeNumber))
  const cells = draft?.cells ?? textOf(rows)
  const parsed = cells.map((row) => row.map((cell) => parseTyped(cell || '0')))
  const numbers = parsed.flat().includes(undefined) ? undefined : (parsed as number[][])
  const size = cells[0]!.length

  function commit(next: number[][] | undefined): void {
    const error = next ? edit({ [path]: isMatrix ? next : next[0] }) : `${name}: each cell ${NOT_A_NUMBER}`
    // What is too large to keep is refused without being drawn.
    const isDrawable =
      next &&
      next.length <= spec.length.max &&
      next.every((row) => row.length === next[0]!.length && row.length <= spec.length.max)
    setDraft(error ? { over, cells: isDrawable ? textOf(next) : cells, error } : undefined)
  }

  function paste(event: ClipboardEvent): void {
    const text = event.clipboardData.getData('text/plain').trim()
    const pasted = text.length > 100_000 ? { fault: 'too much text' } : parseRows(text)
    if (parseTyped(text) !== undefined && !/\s/.test(text)) return
    event.preventDefault()
    if ('fault' in pasted)
      setDraft({
        over,
        cells,
        error: `${name}: each cell ${NOT_A_NUMBER} The pasted text contains “${pasted.fault.slice(0, 30)}”.`,
      })
    else if (pasted.length > 0) commit(isMatrix ? pasted : [pmfOf(pasted)])
  }

  const input = (i: number, j: number): JSX.Element => (
    <input
      aria-label={isMatrix ? `${name}, row ${i + 1}, column ${j + 1}` : `${name}, ${j} packets`}
      value={cells[i]![j]}
      onChange={({ target }) =>
        setDraft({ over, cells: cells.with(i, cells[i]!.with(j, target.value)), error: draft?.error })
      }
      onBlur={() => draft && commit(numbers)}
      onKeyDown={({ key }) => (key === 'Enter' ? commit(numbers) : key === 'Escape' && setDraft(undefined))}
      onPaste={paste}
    />
  )
  const resize = (to: number): void => {
    const now = numbers ?? rows
    commit(isMatrix ? resized(now, to, isGenerator) : withRightSums([[...now[0]!, 0].slice(0, to)], false))
  }
  const isSquare = !isMatrix || cells.length === size
  const canCorrect =
    draft?.error &&
    numbers &&
    isSquare &&
    numbers.some((row) => Math.abs(sum(row) - Number(!isGenerator)) > 1e-9)
  const bars = (numbers ?? rows)[0]!
  const largest = Math.max(...bars)

  return (
    <div className="control cells" data-path={path} role="group" aria-label={name}>
      <TermLabel term={spec} />
      <Scroller label={`${name}: cells`}>
        <table role="presentation">
          <tbody>
            {isMatrix
              ? cells.map((row, i) => (
                  <tr key={i}>
                    {row.map((_, j) => (
                      <td key={j}>{input(i, j)}</td>
                    ))}
                  </tr>
                ))
              : cells[0]!.map((_, j) => (
                  <tr key={j}>
                    <td className="muted">{j}</td>
                    <td>{input(0, j)}</td>
                    <td className="bar">
                      <span style={{ width: `${(100 * Math.max(0, bars[j] ?? 0)) / largest || 0}%` }} />
                    </td>
                  </tr>
                ))}
          </tbody>
        </table>
      </Scroller>
      <div className="row">
        <button className="small" disabled={size >= spec.length.max} onClick={() => resize(size + 1)}>
          {isMatrix ? 'Add a state' : 'Add a batch size'}
        </button>
        <button className="small" disabled={size <= spec.length.min} onClick={() => resize(size - 1)}>
          Remove the last
        </button>
      </div>
      {draft?.error ? (
        <p role="alert" className="error">
          {draft.error}
        </p>
      ) : (
        <p className="hint">You can paste cells from a spreadsheet.</p>
      )}
      <EditNotes cause={path} />
      {canCorrect && (
        <button className="small primary" onClick={() => commit(withRightSums(numbers, isGenerator))}>
          {isGenerator ? 'Set the diagonal' : isMatrix ? 'Normalise rows' : 'Normalise'}
        </button>
      )}
    </div>
  )
}
