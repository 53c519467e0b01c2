import { useMemo, type JSX } from 'react'
import { plotOf, sweptPath } from '../../../charts/explore'
import { keysOf } from '../../../core/arrays'
import { curveOptions, formOf, questionOfForm, type Form } from '../../../exercises/editing/question-forms'
import { shownFactor } from '../../../exercises/inverse'
import type { Asked, ChoiceQuestion, Question, SketchQuestion } from '../../../sharing/question'
import type { View } from '../../../sharing/view'
import { NumberField } from '../../components/TextField'
import { OutputFields, ParameterField, PointField } from './AskedFields'
import { Field, optionsOf, SelectField } from './Field'
import { GoalFields } from './GoalFields'
import { ToleranceFields } from './ToleranceFields'
import type { Editor } from './use-edited-step'

const FORM_NAMES: Record<Form, string> = {
  number: 'A number',
  change: 'A choice: does the result rise or fall?',
  curves: 'A choice: which curve is lowest or highest?',
  options: 'A choice among the step’s own options',
  sketch: 'A sketch of a curve',
  goal: 'A goal to reach',
}

interface Props<Q> {
  view: View
  question: Q
  onChange(question: Question): void
}

function ChangeFields({ view, question, onChange }: Props<ChoiceQuestion>): JSX.Element {
  const asks = question.asks!
  const [path, times] = Object.entries(asks.times!)[0]!
  const factor = shownFactor(view, path, times!)
  const setAsks = (next: Asked): undefined => void onChange({ ...question, asks: next })
  const commit = (value: number): string | undefined =>
    value > 0 && Number.isFinite(value)
      ? setAsks({ ...asks, times: { [path]: shownFactor(view, path, value) } })
      : 'The factor must be above 0.'
  return (
    <>
      <OutputFields view={view} asks={asks} onChange={setAsks} />
      <ParameterField
        view={view}
        path={path}
        onChange={(next) => setAsks({ ...asks, times: { [next]: shownFactor(view, next, factor) } })}
      />
      <Field label="Multiplied by">
        {(id) => <NumberField id={id} name="The factor" value={factor} commit={commit} />}
      </Field>
    </>
  )
}

function CurvesFields({ view, question, onChange }: Props<ChoiceQuestion>): JSX.Element {
  return (
    <>
      <SelectField
        label="Which curve"
        value={question.pick!}
        onChange={(pick) => onChange({ ...question, pick })}
      >
        {optionsOf({ lowest: 'The lowest', highest: 'The highest' })}
      </SelectField>
      {!sweptPath(view) && (
        <PointField
          view={view}
          point={question.options[0]!.asks!}
          onChange={(at) => onChange({ ...question, options: curveOptions(view, at) })}
        />
      )}
    </>
  )
}

function SketchFields({ view, question, onChange }: Props<SketchQuestion>): JSX.Element | null {
  const { curves } = plotOf(view)
  if (curves.length < 2) return null
  return (
    <SelectField
      label="Curve"
      value={String(question.curve ?? 1)}
      onChange={(curve) => onChange({ ...question, curve: Number(curve) })}
    >
      {optionsOf(Object.fromEntries(curves.map(({ label }, i) => [i + 1, label])))}
    </SelectField>
  )
}

function FormFields({ editor, form }: { editor: Editor; form: Form }): JSX.Element | null {
  const { source: view, question } = editor
  const onChange = (next: Question): void => editor.edit({ question: next })
  if (question.kind === 'sketch') return <SketchFields {...{ view, question, onChange }} />
  if (question.kind === 'choice') {
    if (form === 'options') return null
    const Fields = form === 'change' ? ChangeFields : CurvesFields
    return <Fields {...{ view, question, onChange }} />
  }
  if (form === 'goal') return <GoalFields editor={editor} question={question} />
  return (
    <>
      <OutputFields view={view} asks={question.asks} onChange={(asks) => onChange({ ...question, asks })} />
      <ToleranceFields question={question} onChange={onChange} />
    </>
  )
}

/** The kind of question, and the fields that belong to it. */
export function KindFields({ editor }: { editor: Editor }): JSX.Element {
  const { source, question, earlier, chooseForm } = editor
  const form = formOf(source, question)
  const offered = useMemo(
    () =>
      keysOf(FORM_NAMES).filter(
        (one) => one === form || earlier[one] || questionOfForm(source, one, question),
      ),
    [source, question, form, earlier],
  )
  const asks = 'asks' in question ? question.asks : undefined
  const hasMore = asks?.set || (form !== 'change' && (asks?.times || asks?.dividedBy))
  return (
    <>
      <SelectField label="Ask for" value={form} onChange={chooseForm}>
        {optionsOf(Object.fromEntries(offered.map((one) => [one, FORM_NAMES[one]])))}
      </SelectField>
      <FormFields key={form} editor={editor} form={form} />
      {form === 'options' ? (
        <p className="hint">
          The options of this question cannot be changed here. They are kept as they are.
        </p>
      ) : (
        hasMore && (
          <p className="hint">
            This question also changes parameters, or divides by another result. That part is kept as it is.
          </p>
        )
      )}
    </>
  )
}
