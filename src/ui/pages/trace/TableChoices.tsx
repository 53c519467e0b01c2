import { useState, type JSX } from 'react'
import { formatNumber } from '../../../core/format'
import type { ColumnRole, TraceOptions } from '../../../trace/options'
import type { ShownTrace } from '../../state/use-trace-result'

export interface Choices {
  shown: ShownTrace
  choose(options: TraceOptions): void
}

const ROLES: [ColumnRole, string][] = [
  ['order', 'Sequence number'],
  ['time', 'Time'],
  ['host', 'Host'],
  ['fate', 'Lost or not'],
  ['delay', 'Delay'],
]

export function ColumnChoices({ shown: { options, outcome }, choose }: Choices): JSX.Element {
  const { headings, columns } = outcome.table!
  const set = (role: ColumnRole, number: number): void =>
    choose({
      columns: { ...options.columns, [role]: number || null },
      // These belong to the old choice.
      flow: undefined,
      ...(role === 'fate' && { lostValues: undefined }),
      ...(role === 'delay' && { maxDelay: undefined }),
    })
  return (
    <div className="columns" role="group" aria-label="Columns">
      {ROLES.map(([role, label]) => (
        <label key={role}>
          {label}
          <select
            aria-label={`Column: ${label}`}
            value={(columns[role] ?? -1) + 1}
            onChange={({ target }) => set(role, Number(target.value))}
          >
            <option value={0}>None</option>
            {headings.map((heading, index) => (
              <option key={index} value={index + 1}>
                {heading.slice(0, 60) || `Column ${index + 1}`}
              </option>
            ))}
          </select>
        </label>
      ))}
    </div>
  )
}

/** While the page is asking, the ticks are gathered first, since an unticked value then counts as a reply. */
export function FateChoices({ shown: { outcome }, choose }: Choices): JSX.Element {
  const { fateValues, question, table } = outcome
  const stated = fateValues.filter(({ isLost }) => isLost).map(({ text }) => text)
  const [draft, setDraft] = useState<{ over: unknown; ticked: string[] }>()
  const ticked = draft?.over === outcome ? draft.ticked : stated
  const isAsked = question?.option === 'lostValues'
  const toggle = (text: string): void => {
    const next = ticked.includes(text) ? ticked.filter((other) => other !== text) : [...ticked, text]
    setDraft({ over: outcome, ticked: next })
    if (!isAsked) choose({ lostValues: next })
  }
  return (
    <fieldset className="row fate-values">
      <legend>{table ? 'Which values mean a loss?' : 'Which lines mean a loss?'}</legend>
      {fateValues.map(({ text, count, isFixed }) => (
        <label key={text} className="row">
          <input
            type="checkbox"
            checked={ticked.includes(text)}
            disabled={isFixed}
            onChange={() => toggle(text)}
          />
          {text || <em>empty</em>} <span className="muted">({formatNumber(count)})</span>
        </label>
      ))}
      {isAsked && (
        <button className="primary" onClick={() => choose({ lostValues: ticked })}>
          Analyse
        </button>
      )}
    </fieldset>
  )
}
