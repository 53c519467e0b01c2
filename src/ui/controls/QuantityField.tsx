import { useId, type ComponentProps, type JSX, type ReactNode } from 'react'
import type { Term } from '../../schema/parameters'
import { TextField } from '../components/TextField'
import { EditNotes } from './EditNotes'
import { TermLabel } from './TermLabel'

interface Props extends Omit<ComponentProps<typeof TextField>, 'id' | 'className'> {
  path: string
  term: Term
  /** Under the field, such as a slider and the value in other units. */
  children?: ReactNode
}

/** A labelled field of the Calculator, with the notes on what its last edit also changed. */
export function QuantityField({ path, term, children, ...field }: Props): JSX.Element {
  const id = useId()
  return (
    <div className="control numeric quantity" data-path={path}>
      <TermLabel term={term} htmlFor={id} />
      <TextField id={id} className="number" {...field} />
      {children}
      <EditNotes cause={path} />
    </div>
  )
}
