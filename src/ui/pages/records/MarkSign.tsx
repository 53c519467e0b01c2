import type { JSX } from 'react'
import type { Mark } from '../../../exercises/records/mark-records'

export const SIGNS: Record<Mark, { sign: string; className: string }> = {
  right: { sign: '✓', className: 'agrees' },
  wrong: { sign: '✕', className: 'differs' },
  'asked for the answer': { sign: '○', className: 'differs' },
  'not answered': { sign: '–', className: 'muted' },
  'could not be marked': { sign: '?', className: 'differs' },
}

export function MarkSign({ mark }: { mark: Mark }): JSX.Element {
  return (
    <span role="img" aria-label={mark} title={mark} className={SIGNS[mark].className}>
      {SIGNS[mark].sign}
    </span>
  )
}
