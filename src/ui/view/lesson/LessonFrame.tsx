import { useLayoutEffect, useMemo, type JSX, type ReactNode } from 'react'
import { lessonOf } from '../../../course/course'
import { openedView } from '../../../exercises/lesson-links'
import { orError, ScenarioError } from '../../../scenario/error'
import { linkTo } from '../../../sharing/link'
import { withoutLesson, type View } from '../../../sharing/view'
import { HiddenByLesson } from '../../state/hidden'
import { ownSeed } from '../../state/progress'
import { replace, showLinkIssues, useStore } from '../../state/store'
import { AwayBar, LessonBar } from './LessonBar'
import { LessonSummary } from './LessonSummary'
import { ExerciseView } from './ExerciseView'
import { problemKey, useEnded } from './use-ended'
import '../../styles/exercise.css'
import '../../styles/exercise-modes.css'

function Step({ view, children }: { view: View; children: ReactNode }): ReactNode {
  const lesson = lessonOf(view.lesson!)
  const step = lesson.steps[view.step! - 1]
  const { isEnded } = useEnded(view)
  if (!view.isAway && !step) return <LessonSummary view={view} lesson={lesson} />
  if (!view.isAway && step!.question)
    return <ExerciseView key={problemKey(view)} view={view} lesson={lesson} />
  const isOpen = step?.question !== undefined && !isEnded
  return (
    <HiddenByLesson value={isOpen ? 'everything' : 'nothing'}>
      {step && !step.question ? (
        <LessonBar view={view} lesson={lesson} />
      ) : (
        <AwayBar view={view} lesson={lesson} isOpen={isOpen} />
      )}
      {children}
    </HiddenByLesson>
  )
}

/** The lesson that a view is a step of. An exercise takes the place of the page's own content. */
export default function LessonFrame({
  view,
  children,
}: {
  view: View
  children: ReactNode
}): JSX.Element | null {
  const visit = useStore((state) => state.visit)
  const { from, to } = useMemo(
    () => ({ from: view, to: orError(() => openedView(view, ownSeed(view.lesson!))) }),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- only a link needs this, and not a move of a slider
    [visit],
  )
  const isPending = view === from && (to instanceof ScenarioError || linkTo(to) !== linkTo(from))
  useLayoutEffect(() => {
    if (!isPending) return
    if (to instanceof ScenarioError) showLinkIssues(to.issues)
    replace(to instanceof ScenarioError ? withoutLesson(from) : to)
  }, [isPending, from, to])
  return isPending ? null : <Step view={view}>{children}</Step>
}
