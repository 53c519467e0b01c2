import type { JSX } from 'react'
import type { Marking } from '../../../exercises/solution'
import type { Solution } from '../../../exercises/solve-exercise'

/** The two numbers as bars, where the chart has no place for them. */
export function AnswerBars({
  solution,
  marking,
}: {
  solution?: Solution
  marking?: Marking
}): JSX.Element | null {
  const exact =
    solution?.kind === 'number' ? solution.value : solution?.kind === 'goal' ? solution.best.x : undefined
  if (exact === undefined || marking?.value === undefined) return null
  const largest = Math.max(Math.abs(exact), Math.abs(marking.value)) || 1
  const bar = (name: string, value: number, text: string): JSX.Element => (
    <>
      <span>{name}</span>
      <span className="track">
        <span style={{ width: `${(100 * Math.abs(value)) / largest}%` }} />
      </span>
      <span>{text}</span>
    </>
  )
  return (
    // The feedback says the same in words.
    <div className="answer-bars" aria-hidden="true">
      {bar('You', marking.value, marking.responseText)}
      {bar('Exact', exact, solution!.answerText)}
    </div>
  )
}
