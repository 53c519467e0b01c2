import { useRef, type JSX } from 'react'
import { NOT_AN_EXAM } from '../../../exercises/records/record'
import { Header } from '../../components/Header'
import { Course } from './Course'
import { CourseTools } from './CourseTools'
import { DraftEditor } from './DraftEditor'
import '../../styles/lessons.css'

export default function LessonsPage(): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null)
  function showInstructors(): void {
    heading.current!.focus()
    heading.current!.scrollIntoView()
  }
  return (
    <>
      <Header current="lessons" />
      <main className="lessons">
        <Course
          aside={
            <button className="quiet" onClick={showInstructors}>
              For instructors
            </button>
          }
        />
        <section className="instructors">
          <h2 ref={heading} tabIndex={-1}>
            For instructors
          </h2>
          <p className="muted">{NOT_AN_EXAM}</p>
          <CourseTools />
          <p>
            <a href="#/records">Mark students’ records</a>
          </p>
          <DraftEditor />
        </section>
      </main>
    </>
  )
}
