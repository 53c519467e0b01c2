import { useRef, type JSX } from 'react'
import { plural } from '../../../core/format'
import { models } from '../../../models/registry'
import { linkTo } from '../../../sharing/link'
import type { TraceOptions } from '../../../trace/options'
import type { Question } from '../../../trace/readers/reading'
import { Fold } from '../../components/Fold'
import { FileLines } from './FileLines'
import { ColumnChoices, FateChoices, type Choices } from './TableChoices'

const DIRECTIONS = { '': 'Both directions', up: 'To the server', down: 'Back from the server' }

const ADVICE: Partial<Record<Question['option'], string>> = {
  'columns.host': 'Choose the column that names the host, or “None” if all rows are for one host.',
  'columns.order': 'If each row is one packet, choose “None” under “Sequence number”.',
  'columns.fate': 'Under “Lost or not”, choose the column that shows it.',
}

/** The choices that a file leaves, under the question if there is one. They stay mounted, and so keep the focus. */
function ReadingChoices({ shown, choose }: Choices): JSX.Element {
  const { question, table, fateValues } = shown.outcome
  const box = useRef<HTMLDivElement>(null)
  // The button that answers goes away with the question.
  const answer = (options: TraceOptions): void => {
    if (document.activeElement instanceof HTMLButtonElement) box.current!.focus({ preventScroll: true })
    choose(options)
  }
  return (
    <div ref={box} tabIndex={-1} className={question ? 'choices warning question' : 'choices'}>
      {question && (
        <div role="alert">
          <h2>Please check how this file is read</h2>
          <p>
            {question.cause} {ADVICE[question.option]}
          </p>
        </div>
      )}
      {table && (question || table.headings.length > 1) && <ColumnChoices shown={shown} choose={choose} />}
      {fateValues.length > 0 && <FateChoices key={table?.columns.fate} shown={shown} choose={answer} />}
      {question?.option === 'trustLines' && (
        <button onClick={() => answer({ trustLines: true })}>Use the lines that were understood</button>
      )}
    </div>
  )
}

function Selects({ shown: { options, outcome }, choose }: Choices): JSX.Element {
  const { result, lostDigit } = outcome
  return (
    <>
      {result && result.flows.length > 1 && (
        <select
          aria-label="Host or stream"
          value={result.flow}
          onChange={({ target }) => choose({ flow: target.value, maxDelay: undefined })}
        >
          {result.flows.map((name) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
        </select>
      )}
      {lostDigit !== undefined && (
        <select
          aria-label="Which digit is a loss"
          value={lostDigit}
          onChange={({ target }) => choose({ lostDigit: Number(target.value) as 0 | 1 })}
        >
          <option value={1}>1 means lost</option>
          <option value={0}>0 means lost</option>
        </select>
      )}
      {(result?.directions ?? options.direction) && (
        <select
          aria-label="Direction"
          value={options.direction ?? ''}
          onChange={({ target }) =>
            choose({ direction: (target.value || undefined) as TraceOptions['direction'] })
          }
        >
          {Object.entries(DIRECTIONS).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      )}
    </>
  )
}

/** How the file was read, and the means to correct that. */
export function ReadAs({ shown, choose }: Choices): JSX.Element {
  const { origin, outcome } = shown
  if ('simulated' in origin) {
    const { scenario, seed } = origin.simulated
    return (
      <p className="read-as">
        <strong className="badge">Simulated</strong> This trace comes from{' '}
        <a href={linkTo({ tab: 'simulate', scenario, seed })}>{models[scenario.model].title}</a>, seed {seed}.
      </p>
    )
  }
  const { format, question, result, ignored, hasLines } = outcome
  return (
    <div className="read-as">
      <p className="row">
        <span>
          <strong>{origin.name}</strong> was read as {format}.
        </span>
        <Selects shown={shown} choose={choose} />
      </p>
      <ReadingChoices shown={shown} choose={choose} />
      {result?.notes.map((note) => (
        <p key={note} className="hint">
          {note}
        </p>
      ))}
      {hasLines && (
        <Fold
          title={`How each line was read${ignored.lines > 0 ? ` (${plural(ignored.lines, 'line')} not understood)` : ''}`}
          className="file-lines"
          key={question ? 'asking' : 'settled'}
          isOpen={question !== undefined}
        >
          <FileLines job={shown.job} hasUnknown={ignored.lines > 0} cited={question?.line} />
        </Fold>
      )}
    </div>
  )
}
