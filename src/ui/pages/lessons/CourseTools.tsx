import { useState, type JSX } from 'react'
import { lessonOf } from '../../../course/course'
import { OUTLINE } from '../../../course/outline'
import { replaceDraft, useIsDraftWanted } from '../../state/draft'
import { handoutLink } from './handout-link'

/** What an instructor can do with a lesson of the course. */
export function CourseTools(): JSX.Element {
  const [id, setId] = useState<string>(OUTLINE[0].id)
  function copy(): void {
    replaceDraft(lessonOf(id), 'The copy has replaced your draft.')
    useIsDraftWanted.setState(true)
  }
  return (
    <div className="row course-tools">
      <select aria-label="Lesson of the course" value={id} onChange={({ target }) => setId(target.value)}>
        {OUTLINE.map((entry, index) => (
          <option key={entry.id} value={entry.id}>
            {index + 1}. {entry.title}
          </option>
        ))}
      </select>
      <a className="button" href={handoutLink(id)}>
        Handout
      </a>
      <button onClick={copy}>Edit a copy</button>
    </div>
  )
}
