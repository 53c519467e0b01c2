import type { JSX } from 'react'
import { keysOf } from '../../../core/arrays'
import { withUnit } from '../../../core/format'
import { drawableParameters, rangeWarning, unitOf, usualRange } from '../../../exercises/editing/ranges'
import type { NumericParameter } from '../../../scenario/change'
import type { DrawRange } from '../../../sharing/question'
import { NumberField } from '../../components/TextField'
import type { Editor } from './use-edited-step'

const PARTS = { from: 'From', to: 'To', step: 'Step' } as const

function Range({ editor, parameter }: { editor: Editor; parameter: NumericParameter }): JSX.Element {
  const { view, question, edit } = editor
  const { path, integer } = parameter
  const name = path.startsWith('cross.') ? `Cross traffic: ${parameter.name}` : parameter.name
  const range = question.draw?.[path]
  function set(next: DrawRange | undefined): undefined {
    const ranges = Object.entries({ ...question.draw, [path]: next }).filter(([, one]) => one)
    edit({ question: { ...question, draw: ranges.length > 0 ? Object.fromEntries(ranges) : undefined } })
  }
  function commit(part: keyof DrawRange, value: number): string | undefined {
    const next = { ...range!, [part]: value }
    if (integer && !Number.isInteger(value)) return `“${PARTS[part]}” must be a whole number.`
    if (!(next.step > 0)) return '“Step” must be above 0.'
    return next.from <= next.to ? set(next) : '“From” must be at most “To”.'
  }
  const warning = range && rangeWarning(view, question, path)
  return (
    <li>
      <label className="row">
        <input
          type="checkbox"
          checked={range !== undefined}
          onChange={({ target }) => set(target.checked ? usualRange(view, question, path) : undefined)}
        />
        {withUnit({ label: name, unit: unitOf(view, path) })}
      </label>
      {range && (
        <div className="range">
          {keysOf(PARTS).map((part) => (
            <label key={part}>
              <span>{PARTS[part]}</span>
              <NumberField
                label={`${name}: ${PARTS[part]}`}
                name={`“${PARTS[part]}”`}
                value={range[part]}
                retryOn={range}
                commit={(value) => commit(part, value)}
              />
            </label>
          ))}
        </div>
      )}
      {warning && (
        <p role="status" className="warning">
          {warning}
        </p>
      )}
    </li>
  )
}

export function RangeFields({ editor }: { editor: Editor }): JSX.Element {
  return (
    <>
      <p className="hint">Tick a parameter, and each student gets a value from its range.</p>
      <ul className="ranges">
        {drawableParameters(editor.view, editor.question).map((parameter) => (
          <Range key={parameter.path} editor={editor} parameter={parameter} />
        ))}
      </ul>
    </>
  )
}
