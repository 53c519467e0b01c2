import { useEffect, useId, useRef, type JSX, type ReactNode } from 'react'

export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string
  onClose(): void
  children: ReactNode
}): JSX.Element {
  const ref = useRef<HTMLDialogElement>(null)
  const id = useId()
  useEffect(() => ref.current!.showModal(), [])
  return (
    <dialog
      ref={ref}
      aria-labelledby={id}
      // React passes on the event of a dialog within this one.
      onClose={({ target }) => target === ref.current && onClose()}
      onClick={({ target }) => target === ref.current && ref.current.close()}
    >
      <div className="dialog-body">
        <header>
          <h2 id={id}>{title}</h2>
          <button className="quiet" aria-label="Close" onClick={() => ref.current!.close()}>
            ✕
          </button>
        </header>
        {children}
      </div>
    </dialog>
  )
}
