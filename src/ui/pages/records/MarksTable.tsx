import { memo, type JSX } from 'react'
import { REPEATED_NAME, type LessonMarks, type Row } from '../../../exercises/records/marks-table'
import { Scroller } from '../../components/Scroller'
import { MarkSign, SIGNS } from './MarkSign'

export const MarksTable = memo(function MarksTable({
  marks: { title, rows, questions },
  onOpen,
}: {
  marks: LessonMarks
  onOpen(row: Row): void
}): JSX.Element {
  const isDrawn = rows.some(({ hasOwnNumbers }) => hasOwnNumbers !== undefined)
  const heads = ['Name', 'Right at the first answer', 'Solved', ...(isDrawn ? ['Own numbers'] : [])]
  const used = new Set<string>(rows.flatMap((row) => row.questions.map(({ mark }) => mark)))
  const key = Object.entries(SIGNS).flatMap(([mark, { sign }]) => (used.has(mark) ? `${sign} ${mark}` : []))
  return (
    <>
      <p className="hint">
        The numbered columns show the first answer to each step: {key.join(', ')}. Choose a name to see the
        answers.
      </p>
      <Scroller label={`Marks: ${title}`}>
        <table className="numbers marks">
          <thead>
            <tr>
              {heads.map((head) => (
                <th key={head} scope="col">
                  {head}
                </th>
              ))}
              {questions.map(({ step }) => (
                <th key={step} scope="col" className="sign" aria-label={`Step ${step}`}>
                  {step}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, i) => (
              <tr key={i}>
                <th scope="row">
                  <button className="name" aria-haspopup="dialog" onClick={() => onOpen(row)}>
                    {row.record.name}
                  </button>
                  <small className="file">{row.record.file}</small>
                  {row.isNameRepeated && <small className="differs">{REPEATED_NAME}</small>}
                  {row.faults.length > 0 && <small className="differs">A part could not be marked.</small>}
                </th>
                <td>
                  {row.rightAtFirst} of {questions.length}
                </td>
                <td>
                  {row.solved} of {questions.length}
                </td>
                {isDrawn && (
                  <td>{row.hasOwnNumbers === undefined ? '–' : row.hasOwnNumbers ? 'yes' : 'no'}</td>
                )}
                {row.questions.map(({ step, mark }) => (
                  <td key={step} className="sign">
                    <MarkSign mark={mark} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </>
  )
})
