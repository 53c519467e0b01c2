import type { JSX } from 'react'
import { LONGEST_NAME, rename, type View } from '../../sharing/view'
import { TextField } from '../components/TextField'
import { update } from '../state/store'

interface Props {
  view: View
  /** 0 for the present system, and then the pins. */
  index: number
  label: string
  /** The name that it has until the user gives one. */
  automatic: string
}

export function SystemName({ view, index, label, automatic }: Props): JSX.Element {
  const commit = (text: string): string | undefined =>
    text.trim().length > LONGEST_NAME
      ? `A name must have at most ${LONGEST_NAME} characters.`
      : void update(rename(view, index, text.trim() === automatic ? '' : text.trim()))
  return <TextField label={label} text={view.names?.[index] || automatic} commit={commit} />
}
