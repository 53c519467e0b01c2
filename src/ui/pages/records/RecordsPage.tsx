import { useMemo, useState, type JSX } from 'react'
import { formatNumber, plural } from '../../../core/format'
import { csvRowsOf, marksByLesson, type LessonMarks, type Row } from '../../../exercises/records/marks-table'
import { NOT_AN_EXAM } from '../../../exercises/records/record'
import { toCsv } from '../../../sharing/csv'
import { download, fileName } from '../../components/download'
import { focusHeading } from '../../components/focus'
import { Fold } from '../../components/Fold'
import { Header } from '../../components/Header'
import { Progress } from '../../components/Progress'
import '../../styles/records.css'
import { MarksTable } from './MarksTable'
import { clearPile, markTheRest, stopMarking, usePile } from './pile-store'
import { QuestionsTable } from './QuestionsTable'
import { RecordDialog } from './RecordDialog'
import { RecordInput } from './RecordInput'

function saveCsv(lessons: LessonMarks[]): void {
  const name = fileName(lessons.length === 1 ? `marks ${lessons[0]!.title}` : 'marks')
  // Excel reads a file as UTF-8 only if it has a byte-order mark.
  download(`${name}.csv`, `\ufeff${toCsv(csvRowsOf(lessons))}`, 'text/csv')
}

function Status({ lessons }: { lessons: LessonMarks[] }): JSX.Element {
  const { records, refused, marked, done, message } = usePile()
  const isWhole = marked.length === records.length
  const part = isWhole ? '' : `${formatNumber(marked.length)} of `
  const count = `${part}${plural(records.length, 'record')} ${marked.length === 1 ? 'is' : 'are'} marked.`
  return (
    <div className="row status" data-state={done === undefined ? 'current' : 'solving'}>
      <p role="status">
        {done === undefined && records.length > 0 && count} {message}
      </p>
      {done !== undefined && <Progress label="Marking" done={done} stop="Cancel" onStop={stopMarking} />}
      {done === undefined && !isWhole && <button onClick={markTheRest}>Mark the rest</button>}
      {done === undefined && marked.length > 0 && (
        <button className="primary" onClick={() => saveCsv(lessons)}>
          Save as CSV
        </button>
      )}
      {records.length + refused.length > 0 && (
        <button onClick={() => (clearPile(), focusHeading())}>Clear</button>
      )}
    </div>
  )
}

export default function RecordsPage(): JSX.Element {
  const marked = usePile((pile) => pile.marked)
  const refused = usePile((pile) => pile.refused)
  const lessons = useMemo(() => marksByLesson(marked), [marked])
  const [opened, setOpened] = useState<Row>()
  return (
    <>
      <Header current="lessons" />
      <main className="records">
        <h1>Mark students’ records</h1>
        <p>
          At the end of a lesson, each student saves a record of their answers. Add these files here, and
          every answer is marked again by the solvers.
        </p>
        <p className="muted">{NOT_AN_EXAM}</p>
        <RecordInput />
        <Status lessons={lessons} />
        {refused.length > 0 && (
          <Fold
            title={`${plural(refused.length, 'file')} could not be marked`}
            className="warning"
            isOpen={refused.length <= 10}
          >
            <ul>
              {refused.map(({ file, reason }, i) => (
                <li key={i}>
                  <strong>{file}</strong>: {reason}
                </li>
              ))}
            </ul>
          </Fold>
        )}
        {lessons.map((marks) => (
          <section key={marks.word}>
            <h2>{marks.title}</h2>
            {marks.questions.length > 0 && (
              <Fold title="How the class did on each question">
                <QuestionsTable marks={marks} />
              </Fold>
            )}
            <MarksTable marks={marks} onOpen={setOpened} />
          </section>
        ))}
        {lessons.length > 0 && (
          <p className="hint">
            A question is solved if the record’s first answer to some set of its numbers is right. “Own
            numbers” says whether all the numbers were drawn from the name in the record. They are not if the
            link had a seed, or if the student typed the name after answering.
          </p>
        )}
        {opened && <RecordDialog row={opened} onClose={() => setOpened(undefined)} />}
      </main>
    </>
  )
}
