import { useId, type JSX } from 'react'
import { LONGEST_NAME } from '../../sharing/view'
import { TextField } from '../components/TextField'
import { saveName, useProgress } from '../state/progress'

/** The student's name or number, from which their own numbers are drawn. */
export function NameField({ onChange }: { onChange?(): void }): JSX.Element {
  const id = useId()
  const name = useProgress((progress) => progress.name)
  function commit(text: string): string | undefined {
    if (text.length > LONGEST_NAME) return `Your name or number must have at most ${LONGEST_NAME} characters.`
    saveName(text)
    onChange?.()
    return undefined
  }
  return (
    <div className="name-field row">
      <label htmlFor={id}>Your name or number</label>
      <TextField id={id} text={name} commit={commit} />
    </div>
  )
}
