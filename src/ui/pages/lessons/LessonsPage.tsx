import type { JSX } from 'react'
import { NOT_AN_EXAM } from '../../../exercises/records/record'
import { Header } from '../../components/Header'
import { Course } from './Course'
import { CourseTools } from './CourseTools'
import { DraftEditor } from './DraftEditor'
import '../../styles/lessons.css'

export default function LessonsPage(): JSX.Element {
  return (
    <>
      <Header current="lessons" />
      <main className="lessons">
        <Course />
        <section className="instructors">
          <h2>For instructors</h2>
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
