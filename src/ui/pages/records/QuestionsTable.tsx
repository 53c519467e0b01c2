import { memo, type JSX } from 'react'
import { lessonOf } from '../../../course/course'
import { exerciseOf, hasFreshNumbers } from '../../../exercises/exercise'
import type { LessonMarks } from '../../../exercises/records/marks-table'
import { promptOf } from '../../../exercises/texts'

/** How the class did on each question. */
export const QuestionsTable = memo(function QuestionsTable({
  marks: { word, questions },
}: {
  marks: LessonMarks
}): JSX.Element {
  const lesson = lessonOf(word)
  return (
    <table className="numbers by-question">
      <thead>
        <tr>
          <th scope="col">Step</th>
          <th scope="col">Right at the first answer, of those who tried</th>
          <th scope="col">Commonest mistake</th>
        </tr>
      </thead>
      <tbody>
        {questions.map(({ step, attempted, rightAtFirst, commonestMistakes }) => (
          <tr key={step}>
            <th scope="row">
              {step}. {promptOf(exerciseOf(lesson, { step })!)}
              {hasFreshNumbers(lesson.steps[step - 1]!) && (
                <small>The numbers differ between students.</small>
              )}
            </th>
            <td className="count">
              {rightAtFirst} of {attempted}
            </td>
            <td>{commonestMistakes.map(({ name, count }) => `${name} (${count})`).join('; ') || '–'}</td>
          </tr>
        ))}
      </tbody>
    </table>
  )
})
