import { useState, type JSX } from 'react'
import { sharedView } from '../../../exercises/lesson-links'
import { withoutLesson, type View } from '../../../sharing/view'
import { Switch } from '../../components/Switch'
import { ShareView } from '../ShareView'

/** Share, during a lesson. */
export default function ShareStep({ view, onClose }: { view: View; onClose(): void }): JSX.Element {
  const [isViewOnly, setViewOnly] = useState(false)
  const [hasOwnNumbers, setOwnNumbers] = useState(false)
  const step = { ...sharedView(view), ...(hasOwnNumbers && { lessonSeed: undefined, problem: undefined }) }
  return (
    <ShareView view={view} shared={isViewOnly ? withoutLesson(view) : step} onClose={onClose}>
      <Switch label="This view only, without the lesson" isOn={isViewOnly} onChange={setViewOnly} />
      {view.lessonSeed !== undefined && !isViewOnly && (
        <Switch label="Each student gets their own numbers" isOn={hasOwnNumbers} onChange={setOwnNumbers} />
      )}
    </ShareView>
  )
}
