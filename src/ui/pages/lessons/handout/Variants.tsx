import { useCallback, useState, type JSX } from 'react'
import { hasQuestions } from '../../../../exercises/exercise'
import type { Lesson } from '../../../../sharing/lesson'
import { Blank, QuestionStep } from './QuestionStep'
import type { Variant } from './use-variants'
import { ViewStep, type Still } from './ViewStep'

/** The students' pages. @param hasAnswers each answer stands under its step */
export function Variants({
  lesson,
  variants,
  hasAnswers,
}: {
  lesson: Lesson
  variants: Variant[]
  hasAnswers: boolean
}): JSX.Element[] {
  const [stills, setStills] = useState<Record<number, Still>>({})
  const onStill = useCallback(
    (number: number, still: Still) => setStills((before) => ({ ...before, [number]: still })),
    [],
  )
  return variants.map(({ seed, steps }, place) => (
    <article key={seed ?? 0}>
      <h1>
        {lesson.title}
        {seed !== undefined && ` · Variant ${seed}`}
      </h1>
      {hasQuestions(lesson) && <Blank label="Name" />}
      {seed !== undefined && (
        <p className="muted">
          To get the same numbers in LossLab, open this lesson and type {seed} as “Your name or number”.
        </p>
      )}
      {steps.map((printed, i) =>
        printed ? (
          <QuestionStep key={i} number={i + 1} printed={printed} />
        ) : (
          <ViewStep
            key={i}
            step={lesson.steps[i]!}
            number={i + 1}
            {...(place === 0 ? { hasAnswers, onStill } : { isCopy: true, still: stills[i + 1] })}
          />
        ),
      )}
    </article>
  ))
}
