import type { JSX, ReactNode } from 'react'

/** A wide table scrolls within this, also from the keyboard. */
export function Scroller({ label, children }: { label: string; children: ReactNode }): JSX.Element {
  return (
    <div className="scroller" role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  )
}
