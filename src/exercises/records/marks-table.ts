/** Marked records as a table: by lesson and name, with a summary of each question. */
import { groupBy } from '../../core/arrays'
import { lessonOf } from '../../course/course'
import { fewOf } from '../../scenario/error'
import type { Cell } from '../../sharing/csv'
import { plainName } from '../draw'
import type { MarkedQuestion, MarkedRecord } from './mark-records'

export interface Row extends MarkedRecord {
  /** Another record of the same lesson has this name. */
  isNameRepeated: boolean
}

export interface QuestionSummary {
  step: number
  /** Counts of records. */
  attempted: number
  rightAtFirst: number
  /** More than one only where they tie. */
  commonestMistakes: { name: string; count: number }[]
}

export interface LessonMarks {
  word: string
  /** With a number after it, if another lesson has the same title. */
  title: string
  rows: Row[]
  questions: QuestionSummary[]
}

export const REPEATED_NAME = 'Another record has this name.'

const { compare } = new Intl.Collator(undefined, { numeric: true })

function summaryOf(answers: MarkedQuestion[]): QuestionSummary {
  const mistakes = [...groupBy(answers, ({ mistake }) => mistake)].flatMap(([name, { length }]) =>
    name ? { name, count: length } : [],
  )
  const most = Math.max(...mistakes.map(({ count }) => count))
  return {
    step: answers[0]!.step,
    attempted: answers.filter(({ mark }) => mark !== 'not answered').length,
    rightAtFirst: answers.filter(({ mark }) => mark === 'right').length,
    commonestMistakes: mistakes.filter(({ count }) => count === most),
  }
}

export function marksByLesson(marked: MarkedRecord[]): LessonMarks[] {
  const lessons = [...groupBy(marked, ({ record }) => record.lesson)].map(([word, records]) => ({
    word,
    title: lessonOf(word).title || 'Untitled lesson',
    rows: [...groupBy(records, ({ record }) => plainName(record.name))]
      .sort(([a], [b]) => compare(a, b))
      .flatMap(([, alike]) => alike.map((one) => ({ ...one, isNameRepeated: alike.length > 1 }))),
    questions: records[0]!.questions.map((_, i) => summaryOf(records.map(({ questions }) => questions[i]!))),
  }))
  return [...groupBy(lessons, ({ title }) => title)]
    .sort(([a], [b]) => compare(a, b))
    .flatMap(([title, alike]) =>
      alike.map((one, i) => (alike.length > 1 ? { ...one, title: `${title} (${i + 1})` } : one)),
    )
}

/** A row for each record. The cells of a step are empty where the row's lesson has no question there. */
export function csvRowsOf(lessons: LessonMarks[]): Cell[][] {
  const steps = [...new Set(lessons.flatMap(({ questions }) => questions.map(({ step }) => step)))].sort(
    (a, b) => a - b,
  )
  const heads = [
    ...['Name', 'File', 'Lesson', 'Right at the first answer', 'Solved', 'Questions', 'Own numbers', 'Notes'],
    ...steps.flatMap((step) =>
      ['first response', 'right answer', 'mark', 'mistake'].map((part) => `Step ${step} ${part}`),
    ),
  ]
  const cellsOf = (row: Row, title: string): Cell[] => [
    row.record.name,
    row.record.file,
    title,
    row.rightAtFirst,
    row.solved,
    row.questions.length,
    row.hasOwnNumbers === undefined ? '' : row.hasOwnNumbers ? 'yes' : 'no',
    [...(row.isNameRepeated ? [REPEATED_NAME] : []), ...fewOf(row.faults)].join(' '),
    ...steps.flatMap((step) => {
      const one = row.questions.find((question) => question.step === step)
      return [one?.responseText, one?.answerText, one?.mark, one?.mistake]
    }),
  ]
  return [heads, ...lessons.flatMap(({ rows, title }) => rows.map((row) => cellsOf(row, title)))]
}
