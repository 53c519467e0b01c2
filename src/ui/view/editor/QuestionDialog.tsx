import { useCallback, useEffect, useEffectEvent, useMemo, useRef, useState, type JSX } from 'react'
import { hasFreshNumbers } from '../../../exercises/exercise'
import { faultOf } from '../../../exercises/editing/question-forms'
import { trySeeds } from '../../../exercises/editing/ranges'
import { orError, ScenarioError } from '../../../scenario/error'
import { stepLink, type Step } from '../../../sharing/lesson'
import type { Question } from '../../../sharing/question'
import { Dialog } from '../../components/Dialog'
import { Fold } from '../../components/Fold'
import { Switch } from '../../components/Switch'
import { solveInWorkers, useComputed, useSolution } from '../../state/use-solution'
import { KindFields } from './KindFields'
import { NO_ANSWER_FOR_SOME, Preview } from './Preview'
import { RangeFields } from './RangeFields'
import { forgetUnsaved, useEditedStep } from './use-edited-step'
import { WordingFields } from './WordingFields'
import '../../styles/question-editor.css'

interface Props {
  title: string
  /** The words on the button that saves. */
  action: string
  step: Step
  /** It may throw a ScenarioError, which is then shown. */
  onSave(step: Step): void
  onClose(): void
}

/** The form that gives a step a question, or changes the one that it has. */
export default function QuestionDialog({ title, action, step, onSave, onClose }: Props): JSX.Element {
  const editor = useEditedStep(step)
  const { view, question, prompt, answer, pending, edit } = editor
  const root = useRef<HTMLDivElement>(null)
  const fault = useMemo(() => faultOf(view, question), [view, question])
  // Without the texts, so that typing solves nothing.
  const exercise = useMemo(
    () => (fault || pending ? undefined : { view, question, prompt: '', answer: '' }),
    [view, question, fault, pending],
  )
  const solved = useSolution(exercise)
  const isFresh = hasFreshNumbers({ question })
  const trials = useComputed(
    useCallback(
      (signal) => (exercise && isFresh ? trySeeds(exercise, solveInWorkers(signal)) : undefined),
      [exercise, isFresh],
    ),
  )
  const reason = fault ?? solved.error ?? trials.error
  const obstacle = reason ?? (trials.value?.some((trial) => trial.fault) ? NO_ANSWER_FOR_SOME : undefined)

  // A click on the button may come before the answer, and then waits for it.
  const [requested, setRequested] = useState<Question>()
  const [refusal, setRefusal] = useState<string>()
  const isRequested = requested === question
  const isReady = isRequested && !obstacle && solved.value !== undefined && !(isFresh && !trials.value)
  function request(): void {
    const refused = root.current!.querySelector<HTMLElement>('[aria-invalid]')
    refused?.focus()
    setRefusal(refused ? 'Correct the marked field first.' : undefined)
    if (!refused) setRequested(question)
  }
  const save = useEffectEvent(() => {
    const saved = orError(() => onSave({ ...step, link: stepLink(view), prompt, answer, question }))
    setRequested(undefined)
    if (saved instanceof ScenarioError) return setRefusal(saved.issues[0]!.message)
    forgetUnsaved(step)
    // Closing it this way gives the focus back to what opened it.
    root.current!.closest('dialog')!.close()
  })
  useEffect(() => void (isReady && save()), [isReady])

  const problem = refusal ?? (isRequested ? obstacle : undefined)
  return (
    <Dialog title={title} onClose={onClose}>
      <div className="question-editor" ref={root} onChange={() => setRefusal(undefined)}>
        <div className="panes">
          <div className="fields">
            {editor.isRestored && (
              <p className="warning row">
                These are your changes from before, which are not saved yet.
                <button className="small" onClick={editor.reset}>
                  Discard them
                </button>
              </p>
            )}
            <KindFields editor={editor} />
            <Switch
              label="Show the chart while the student works"
              isOn={question.showChart === true}
              onChange={(isOn) => edit({ question: { ...question, showChart: isOn || undefined } })}
            />
            <Fold title="Fresh numbers for each student" isOpen={isFresh}>
              <RangeFields editor={editor} />
            </Fold>
            <Fold title="Your own wording and explanation" isOpen={prompt !== '' || answer !== ''}>
              <WordingFields editor={editor} />
            </Fold>
          </div>
          <Preview
            editor={editor}
            solution={solved.value}
            trials={isFresh ? trials : undefined}
            reason={reason}
          />
        </div>
        <footer className="row">
          <button className="primary" onClick={request}>
            {action}
          </button>
          <span role="status" className={problem ? 'error' : 'hint'}>
            {problem ? `It was not saved. ${problem}` : isRequested && 'Waiting for the answer…'}
          </span>
        </footer>
      </div>
    </Dialog>
  )
}
