import type { JSX } from 'react'
import { capitalise } from '../../../core/format'
import type { MarkedQuestion } from '../../../exercises/records/mark-records'
import { REPEATED_NAME, type Row } from '../../../exercises/records/marks-table'
import { givenOf, promptOf } from '../../../exercises/texts'
import { fewOf } from '../../../scenario/error'
import { Dialog } from '../../components/Dialog'
import { focusHeading } from '../../components/focus'
import { SIGNS } from './MarkSign'
import { removeRecord } from './pile-store'

function Question({ question }: { question: MarkedQuestion }): JSX.Element {
  const { step, mark, isSolved, exercise, responseText, answerText, mistake } = question
  const facts = { 'First response': responseText, 'Right answer': answerText, Mistake: mistake }
  return (
    <section>
      <h3>
        Step {step}: <span className={SIGNS[mark].className}>{capitalise(mark)}</span>
        {isSolved && mark !== 'right' && ', then solved with fresh numbers'}
      </h3>
      {exercise && (
        <p className="muted">
          {promptOf(exercise)} {givenOf(exercise).join(' · ')}
        </p>
      )}
      {answerText && (
        <dl>
          {Object.entries(facts).map(
            ([name, text]) =>
              text && (
                <div key={name}>
                  <dt>{name}</dt>
                  <dd>{text}</dd>
                </div>
              ),
          )}
        </dl>
      )}
    </section>
  )
}

/** One student's questions, each with the numbers that the student had. */
export function RecordDialog({ row, onClose }: { row: Row; onClose(): void }): JSX.Element {
  const { record, questions, faults, isNameRepeated } = row
  function remove(): void {
    removeRecord(record)
    onClose()
    requestAnimationFrame(focusHeading)
  }
  return (
    <Dialog title={record.name} onClose={onClose}>
      <p className="row">
        {record.file}
        <button className="small" onClick={remove}>
          Remove from the table
        </button>
      </p>
      {[...(isNameRepeated ? [REPEATED_NAME] : []), ...fewOf(faults)].map((note) => (
        <p key={note} className="warning">
          {note}
        </p>
      ))}
      {questions.map((question) => (
        <Question key={question.step} question={question} />
      ))}
    </Dialog>
  )
}
