import { useId, useState, type JSX } from 'react'
import { tidy } from '../../core/arrays'
import { writeNumber } from '../../scenario/number-text'
import { parseTyped } from '../../scenario/typed-number'

export const NOT_A_NUMBER = 'must be a number, such as “0.8”, “0,8”, “1e-6”, “1/30” or “80%”.'

/** Short enough for a field; the value itself keeps all its digits unless the text is edited. */
export function showNumber(value: number, digits = 6): string {
  const rounded = Number.isInteger(value) && Math.abs(value) < 1e9 ? value : tidy(value, digits)
  return rounded !== 0 && (Math.abs(rounded) < 1e-4 || Math.abs(rounded) >= 1e9)
    ? rounded.toExponential().replace('e+', 'e')
    : writeNumber(rounded)
}

interface Props {
  id?: string
  label?: string
  text: string
  className?: string
  placeholder?: string
  disabled?: boolean
  /** Returns what is wrong, if anything is. */
  commit(text: string): string | undefined
}

/** A field that keeps what is typed until Enter or leaving it, and keeps it after that too if it is refused. */
export function TextField({ id, label, text, commit, ...rest }: Props): JSX.Element {
  const errorId = useId()
  const [state, setDraft] = useState<{ over: string; text: string; error?: string }>()
  // A draft lapses when the value moves under it, as by the slider.
  if (state && state.over !== text) setDraft(undefined)
  const draft = state?.over === text ? state : undefined
  const finish = (): void => {
    const error = draft && commit(draft.text)
    setDraft(error ? { ...draft, error } : undefined)
  }
  return (
    <>
      <input
        {...rest}
        id={id}
        aria-label={label}
        value={draft?.text ?? text}
        autoComplete="off"
        spellCheck={false}
        aria-invalid={draft?.error ? true : undefined}
        aria-describedby={draft?.error && errorId}
        onChange={({ target }) => setDraft({ over: text, text: target.value, error: draft?.error })}
        onBlur={finish}
        onKeyDown={({ key }) => (key === 'Enter' ? finish() : key === 'Escape' && setDraft(undefined))}
      />
      {draft?.error && (
        <p id={errorId} role="alert" className="error">
          {draft.error}
        </p>
      )}
    </>
  )
}

/** @param name what the error calls it */
export function NumberField({
  name,
  value,
  commit,
  ...rest
}: Omit<Props, 'text' | 'commit'> & {
  name: string
  value: number | undefined
  commit(value: number): string | undefined
}): JSX.Element {
  const parse = (text: string): string | undefined => {
    const typed = parseTyped(text)
    return typed === undefined ? `${name} ${NOT_A_NUMBER}` : commit(typed)
  }
  return (
    <TextField
      className="number"
      {...rest}
      text={value === undefined ? '' : showNumber(value, showNumber(value).length > 8 ? 4 : 6)}
      commit={parse}
    />
  )
}
