import { memo, type JSX } from 'react'
import { unbroken } from '../../../../core/format'
import type { PrintedExercise } from '../../../../exercises/printed-exercise'
import { ScenarioError } from '../../../../scenario/error'
import { StillChart } from './StillChart'

export function Blank({ label, unit }: { label: string; unit?: string }): JSX.Element {
  return (
    <p className="blank">
      <span>{label}:</span>
      <span className="line" />
      <span>{unit}</span>
    </p>
  )
}

export const QuestionStep = memo(function QuestionStep({
  number,
  printed,
}: {
  number: number
  printed: PrintedExercise | ScenarioError
}): JSX.Element {
  if (printed instanceof ScenarioError)
    return (
      <section>
        <h2>{number}. Leave this question out. It has no answer at these numbers.</h2>
      </section>
    )
  const { prompt, given, figure, options, blank, tolerance } = printed
  return (
    <section>
      <h2>
        {number}. {unbroken(prompt)}
      </h2>
      {given.length > 0 && <p>{given.map(unbroken).join(' · ')}</p>}
      {figure && <StillChart {...figure} hidesValues />}
      {options && (
        <ol className="lettered">
          {options.map((label, i) => (
            <li key={i}>{label}</li>
          ))}
        </ol>
      )}
      {blank && <Blank {...blank} />}
      {tolerance && <p className="muted">{tolerance}</p>}
    </section>
  )
})
