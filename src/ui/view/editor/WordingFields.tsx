import { useId, useRef, type JSX } from 'react'
import { flushSync } from 'react-dom'
import { faultOf } from '../../../exercises/editing/question-forms'
import { fillParameters, usualPrompt } from '../../../exercises/texts'
import { placeholdersOf } from '../../../exercises/editing/wording'
import { LESSON_LIMITS } from '../../../sharing/lesson'
import type { Editor } from './use-edited-step'

interface Props {
  label: string
  text: string
  placeholder?: string
  names: { text: string; meaning: string }[]
  onChange(text: string): void
}

/** A text, with buttons that put a name in braces at the cursor. */
function TextWithNames({ label, text, placeholder, names, onChange }: Props): JSX.Element {
  const id = useId()
  const ref = useRef<HTMLTextAreaElement>(null)
  function insert(name: string): void {
    const area = ref.current!
    const before = text.slice(0, area.selectionStart) + name
    const whole = before + text.slice(area.selectionEnd)
    area.focus()
    if (whole.length > LESSON_LIMITS.text) return
    flushSync(() => onChange(whole))
    area.setSelectionRange(before.length, before.length)
  }
  return (
    <div className="control wording">
      <label htmlFor={id}>{label}</label>
      <textarea
        {...{ id, ref, placeholder }}
        rows={3}
        maxLength={LESSON_LIMITS.text}
        value={text}
        onChange={({ target }) => onChange(target.value)}
      />
      <div className="row" role="group" aria-label={`Insert a value: ${label}`}>
        {names.map((name) => (
          <button key={name.text} className="small" onClick={() => insert(name.text)}>
            <span className="muted">{name.meaning}</span> {name.text}
          </button>
        ))}
      </div>
    </div>
  )
}

export function WordingFields({ editor }: { editor: Editor }): JSX.Element {
  const { view, question, prompt, answer, edit } = editor
  const names = placeholdersOf(view, question)
  return (
    <>
      <p className="hint">
        A name in braces stands for the value that the student gets. The buttons put one at the cursor.
      </p>
      <TextWithNames
        label="Question"
        text={prompt}
        placeholder={
          faultOf(view, question) ? '' : fillParameters(usualPrompt(view, question), view, question)
        }
        names={names}
        onChange={(text) => edit({ prompt: text })}
      />
      <TextWithNames
        label="Explanation, shown after the answer"
        text={answer}
        names={[...names, { text: '{answer}', meaning: 'Right answer' }]}
        onChange={(text) => edit({ answer: text })}
      />
    </>
  )
}
