import type { JSX } from 'react'
import { integers } from '../../../../core/arrays'
import { hasFreshNumbers } from '../../../../exercises/exercise'
import { letterOf } from '../../../../exercises/printed-exercise'
import { questionSteps } from '../../../../exercises/progress'
import { ScenarioError } from '../../../../scenario/error'
import type { Lesson } from '../../../../sharing/lesson'
import { Scroller } from '../../../components/Scroller'
import type { PrintedStep, Variant } from './use-variants'
import { ViewStep } from './ViewStep'

/** So many variants fit across a page. */
const COLUMNS = 5

interface Props {
  lesson: Lesson
  variants: Variant[]
}

const linesOf = (printed: PrintedStep): string[] =>
  printed instanceof ScenarioError ? ['no answer'] : printed!.key

/** A step that draws no numbers stands only in the first table. */
function KeyTable({ lesson, variants, isFirst }: Props & { isFirst: boolean }): JSX.Element {
  const isDrawn = (step: number): boolean => hasFreshNumbers(lesson.steps[step - 1]!)
  const rows = questionSteps(lesson).filter((step) => isFirst || isDrawn(step))
  const heads = variants.map(({ seed }) => (seed === undefined ? 'Answer' : `Variant ${seed}`))
  return (
    <Scroller label={heads.join(', ')}>
      <table className="numbers">
        <thead>
          <tr>
            {['Step', ...heads].map((head) => (
              <th key={head} scope="col">
                {head}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((step) => (
            <tr key={step}>
              <th scope="row">{step}</th>
              {variants.length > 1 && !isDrawn(step) ? (
                <td colSpan={variants.length}>
                  {linesOf(variants[0]!.steps[step - 1]).join('; ')}{' '}
                  <span className="muted">(all variants)</span>
                </td>
              ) : (
                variants.map(({ steps }, i) => (
                  <td key={i}>
                    {linesOf(steps[step - 1]).map((line, j) => (
                      <div key={j}>{line}</div>
                    ))}
                  </td>
                ))
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  )
}

function Explanation({
  number,
  printed,
}: {
  number: number
  printed: NonNullable<PrintedStep>
}): JSX.Element {
  if (printed instanceof ScenarioError)
    return (
      <section>
        <h3>{number}. This question has no answer at these numbers.</h3>
        <p>{printed.issues[0]!.message}</p>
      </section>
    )
  const { prompt, options, key, explanation } = printed
  const right = options?.flatMap((label, i) =>
    key[0]!.includes(letterOf(i)) ? `${letterOf(i)}. ${label}` : [],
  )
  return (
    <section>
      <h3>
        {number}. {prompt}
      </h3>
      {right && <p>{right.join(', or ')}</p>}
      <p>{explanation}</p>
    </section>
  )
}

export function Summary({ lesson }: { lesson: Lesson }): JSX.Element | null {
  const points = lesson.summary?.split('\n').filter((line) => line.trim()) ?? []
  if (points.length === 0) return null
  return (
    <section>
      <h2>What to remember</h2>
      <ul>
        {points.map((point, i) => (
          <li key={i}>{point}</li>
        ))}
      </ul>
    </section>
  )
}

/** The instructor's pages. All the variants must have been solved. */
export function AnswerKey({ lesson, variants }: Props): JSX.Element {
  const [{ seed, steps }] = variants as [Variant]
  return (
    <article className="answer-key">
      <h1>{lesson.title} · Answer key</h1>
      {integers(0, Math.ceil(variants.length / COLUMNS) - 1).map((i) => (
        <KeyTable
          key={i}
          isFirst={i === 0}
          lesson={lesson}
          variants={variants.slice(i * COLUMNS, (i + 1) * COLUMNS)}
        />
      ))}
      <h2>Explanations{variants.length > 1 && `, with the numbers of variant ${seed}`}</h2>
      {lesson.steps.map((step, i) =>
        steps[i] ? (
          <Explanation key={i} number={i + 1} printed={steps[i]} />
        ) : (
          step.answer && <ViewStep key={i} step={step} number={i + 1} hasAnswers />
        ),
      )}
      <Summary lesson={lesson} />
    </article>
  )
}
