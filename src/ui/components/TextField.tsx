import { useEffect, useId, useState, type JSX } from 'react'
import { showNumber } from '../../scenario/number-text'
import { parseTyped } from '../../scenario/typed-number'

export const NOT_A_NUMBER = 'must be a number, such as “0.8”, “0,8”, “1e-6”, “80%” or “125*0.002”.'

interface Props {
  id?: string
  label?: string
  text: string
  className?: string
  placeholder?: string
  disabled?: boolean
  /** A refused text is tried again when this changes, since another field may have made room for it. */
  retryOn?: unknown
  /** Returns what is wrong, if anything is. */
  commit(text: string): string | undefined
}

/** A field that keeps what is typed until Enter or leaving it, and keeps it after that too if it is refused. */
export function TextField({ id, label, text, commit, retryOn, ...rest }: Props): JSX.Element {
  const errorId = useId()
  const [state, setDraft] = useState<{ over: string; text: string; error?: string; refused?: string }>()
  // A draft lapses when the value moves under it, as by the slider.
  if (state && state.over !== text) setDraft(undefined)
  const draft = state?.over === text ? state : undefined
  const shown = draft?.text ?? text
  const finish = (): void => {
    const error = draft && commit(draft.text)
    setDraft(error ? { ...draft, error, refused: draft.text } : undefined)
  }
  // eslint-disable-next-line react-hooks/exhaustive-deps -- only a change elsewhere is a reason to try again
  useEffect(() => void (draft?.refused !== undefined && finish()), [retryOn])
  return (
    <>
      <input
        {...rest}
        id={id}
        aria-label={label}
        value={shown}
        // For a style that fits the field to its text. Only some browsers have `field-sizing`.
        style={{ '--characters': shown.length } as object}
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
