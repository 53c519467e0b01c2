import type { JSX } from 'react'
import { unbroken } from '../../../core/format'
import type { Marking } from '../../../exercises/solution'
import type { Solution } from '../../../exercises/solve-exercise'
import { useStore } from '../../state/store'
import { useFocus } from './use-focus'

/** @param marking none if the student asked to see the answer */
export function Feedback({
  solution,
  marking,
  isSketch,
}: {
  solution: Solution
  marking?: Marking
  isSketch: boolean
}): JSX.Element {
  // An answer from an earlier visit leaves the focus on the question.
  const ref = useFocus<HTMLDivElement>(useStore((state) => state.isRevealed))
  const isRight = marking?.isRight
  const isSame = isRight && (solution.kind === 'choice' || marking.responseText === solution.answerText)
  return (
    <div className="feedback" ref={ref} tabIndex={-1} role="group" aria-label="Feedback">
      {marking && (
        <p className={isRight ? 'verdict agrees' : 'verdict differs'}>
          {isRight ? '✓ That is right.' : '✕ That is not right.'}
        </p>
      )}
      {!isSketch && (
        <dl>
          {marking && (
            <div>
              <dt>Your answer</dt>
              <dd>{marking.responseText}</dd>
            </div>
          )}
          {!isSame && (
            <div>
              <dt>{solution.kind === 'number' ? 'Exact value' : 'Right answer'}</dt>
              <dd className="answer">{solution.answerText}</dd>
            </div>
          )}
        </dl>
      )}
      {marking?.mistake && <p className="mistake warning">{marking.mistake.explanation}</p>}
      {marking?.difference && <p className="difference">{unbroken(marking.difference)}</p>}
      {solution.explanation ? (
        <p className="explanation">{unbroken(solution.explanation)}</p>
      ) : (
        !isSketch && (
          <p className="explanation">
            {unbroken(solution.working.filter((one) => one !== marking?.difference).join(' '))}
          </p>
        )
      )}
    </div>
  )
}
