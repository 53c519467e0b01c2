import type { JSX } from 'react'
import type { Term } from '../../schema/parameters'
import { Help } from '../components/Help'

export function TermLabel({
  term,
  htmlFor,
  text = term.label,
}: {
  term: Term
  htmlFor?: string
  text?: string
}): JSX.Element {
  const Label = htmlFor ? 'label' : 'span'
  return (
    <span className="term">
      <Label htmlFor={htmlFor} title={term.help}>
        {text}
        {term.symbol && <i> {term.symbol}</i>}
      </Label>
      <Help name={text}>
        {term.help}
        {term.unit && ` It is measured in ${term.unit}.`}
      </Help>
    </span>
  )
}
