import { useState, type JSX, type ReactNode } from 'react'

/** A question mark that unfolds a term's one-line explanation. */
export function Help({ name, children }: { name: string; children: ReactNode }): JSX.Element {
  const [isOpen, setOpen] = useState(false)
  return (
    <span className="help" onKeyDown={(event) => event.key === 'Escape' && setOpen(false)}>
      <button
        type="button"
        aria-label={`Explain: ${name}`}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
        onBlur={() => setOpen(false)}
      >
        ?
      </button>
      <span role="status">{isOpen && <span className="help-text">{children}</span>}</span>
    </span>
  )
}
