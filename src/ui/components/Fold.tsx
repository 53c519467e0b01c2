import { useState, type JSX, type ReactNode } from 'react'

/** A fold whose content is built only while it is open. It opens when `isOpen` becomes true. */
export function Fold({
  title,
  className = '',
  isOpen = false,
  children,
}: {
  title: ReactNode
  className?: string
  isOpen?: boolean
  children: ReactNode
}): JSX.Element {
  const [open, setOpen] = useState(isOpen)
  const [wasOpen, setWasOpen] = useState(isOpen)
  if (isOpen !== wasOpen) {
    setWasOpen(isOpen)
    setOpen(open || isOpen)
  }
  return (
    <details
      className={`fold ${className}`}
      open={open}
      onToggle={(event) => event.target === event.currentTarget && setOpen(event.currentTarget.open)}
    >
      <summary>{title}</summary>
      {open && children}
    </details>
  )
}
