import { useEffect, useRef, useState, type JSX, type ReactNode } from 'react'

/** A button that drops a panel, which closes on Escape, on leaving it, and on any button inside. */
export function Menu({ label, children }: { label: string; children: ReactNode }): JSX.Element {
  const [isOpen, setOpen] = useState(false)
  const root = useRef<HTMLDivElement>(null)
  const close = (): void => {
    setOpen(false)
    root.current!.querySelector('button')!.focus()
  }
  useEffect(() => {
    const closeIfOutside = ({ target }: Event): void =>
      void (root.current?.contains(target as Node) || setOpen(false))
    const controller = new AbortController()
    for (const type of ['pointerdown', 'focusin'])
      addEventListener(type, closeIfOutside, { signal: controller.signal })
    return () => controller.abort()
  }, [])
  return (
    <div
      className="menu"
      ref={root}
      onKeyDown={(event) => {
        if (event.key !== 'Escape' || !isOpen) return
        event.stopPropagation()
        close()
      }}
    >
      <button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {label} <span aria-hidden="true" className="caret" />
      </button>
      {isOpen && (
        <div
          className="dropdown menu-panel"
          onClick={({ target }) => (target as Element).closest('button, a') && close()}
        >
          {children}
        </div>
      )}
    </div>
  )
}
