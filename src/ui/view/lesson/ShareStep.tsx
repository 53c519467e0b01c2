import { useState, type JSX } from 'react'
import { lessonOf } from '../../../course/course'
import { sharedView, singleStepView } from '../../../exercises/lesson-links'
import { withoutLesson, type View } from '../../../sharing/view'
import { Switch } from '../../components/Switch'
import { ShareView } from '../ShareView'

/** Share, during a lesson. */
export default function ShareStep({ view, onClose }: { view: View; onClose(): void }): JSX.Element {
  const [isAlone, setAlone] = useState(false)
  const [hasOwnNumbers, setOwnNumbers] = useState(false)
  const isExercise = lessonOf(view.lesson!).steps[view.step! - 1]?.question !== undefined
  const whole = { ...sharedView(view), ...(hasOwnNumbers && { lessonSeed: undefined, problem: undefined }) }
  const alone = (): View =>
    isExercise
      ? singleStepView(view, hasOwnNumbers ? undefined : view.lessonSeed)
      : { ...withoutLesson(view), predict: view.predict }
  return (
    <ShareView view={view} shared={isAlone ? alone() : whole} onClose={onClose}>
      <Switch
        label={`This ${isExercise ? 'question' : 'view'} only, without the lesson`}
        isOn={isAlone}
        onChange={setAlone}
      />
      {view.lessonSeed !== undefined && (isExercise || !isAlone) && (
        <Switch label="Each student gets their own numbers" isOn={hasOwnNumbers} onChange={setOwnNumbers} />
      )}
    </ShareView>
  )
}
