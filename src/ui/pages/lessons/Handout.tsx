import { useEffect, useMemo, useState, type JSX } from 'react'
import { integers } from '../../../core/arrays'
import { lessonOf } from '../../../course/course'
import { hasFreshNumbers, hasQuestions } from '../../../exercises/exercise'
import { fewOf, orError, ScenarioError } from '../../../scenario/error'
import type { Lesson } from '../../../sharing/lesson'
import { Header } from '../../components/Header'
import { writeAddress } from '../../state/address'
import { showLinkIssues, useStore } from '../../state/store'
import '../../styles/handout.css'
import { AnswerKey, Summary } from './handout/AnswerKey'
import { HandoutTools } from './handout/HandoutTools'
import { linkOfHandout, optionsOf, type HandoutOptions } from './handout/options'
import { usePendingCount } from './handout/pending'
import { useVariants, type Variant } from './handout/use-variants'
import { Variants } from './handout/Variants'

const faultsOf = (variants: Variant[]): string[] =>
  variants.flatMap(({ seed, steps }) =>
    steps.flatMap((printed, i) =>
      printed instanceof ScenarioError
        ? `Step ${i + 1}${seed ? ` of variant ${seed}` : ''} has no answer. ${printed.issues[0]!.message}`
        : [],
    ),
  )

function Pages({
  word,
  lesson,
  opening,
}: {
  word: string
  lesson: Lesson
  opening: HandoutOptions
}): JSX.Element {
  const [options, setOptions] = useState(opening)
  const { answers, variants: count, seed } = options
  // A lesson without questions has no key, and its answers stand under their steps.
  const hasKey = answers !== 'without' && hasQuestions(lesson)
  const isKeyOnly = hasKey && answers === 'only'
  const hasAnswers = answers !== 'without' && !hasKey
  const seeds = useMemo(
    () => (lesson.steps.some(hasFreshNumbers) ? integers(seed, seed + count - 1) : [undefined]),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- variants that come back must come one at a time too
    [lesson, seed, count, isKeyOnly],
  )
  const { variants, done, error } = useVariants(lesson, seeds)
  const isReady = usePendingCount((pending) => pending === 0) && done === 1

  function choose(changes: Partial<HandoutOptions>): void {
    setOptions({ ...options, ...changes })
    writeAddress(() => linkOfHandout(word, { ...options, ...changes }))
  }
  return (
    <div data-state={error ? 'failed' : isReady ? 'current' : 'solving'}>
      <HandoutTools {...{ lesson, options, choose, isReady }} />
      {/* It is printed too, in case the browser's own Print is used early. */}
      {!isReady && !error && (
        <p className="progress">
          The handout is not yet complete.
          <progress aria-label="Solving" value={done} />
        </p>
      )}
      {[...(error ? [`The handout could not be solved. ${error}`] : []), ...fewOf(faultsOf(variants))].map(
        (fault) => (
          <p key={fault} role="alert" className="warning unprinted">
            {fault}
          </p>
        ),
      )}
      {!isKeyOnly && <Variants {...{ lesson, variants, hasAnswers }} />}
      {hasAnswers && <Summary lesson={lesson} />}
      {hasKey && done === 1 && <AnswerKey lesson={lesson} variants={variants} />}
    </div>
  )
}

/** A lesson on paper, in variants with numbers of their own and with an answer key. */
export default function Handout(): JSX.Element {
  const query = useStore((state) => state.query)
  const word = query.get('lesson') ?? ''
  const lesson = useMemo(() => orError(() => lessonOf(word)), [word])
  const { options, issues } = useMemo(() => optionsOf(query), [query])
  useEffect(() => void (issues.length > 0 && showLinkIssues(issues)), [issues])
  useEffect(() => {
    document.documentElement.dataset.mode = 'handout'
    return () => void delete document.documentElement.dataset.mode
  }, [])

  return (
    <>
      <Header current="lessons" />
      <main className="handout">
        {lesson instanceof ScenarioError ? (
          <>
            <h1>This handout could not be opened</h1>
            <p role="alert">{lesson.issues[0]!.message}</p>
          </>
        ) : (
          <Pages word={word} lesson={lesson} opening={options} />
        )}
      </main>
    </>
  )
}
