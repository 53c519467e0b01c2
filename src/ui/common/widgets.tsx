import { useEffect, useId, useRef, useState, type JSX, type ReactNode } from 'react'
import { ScenarioError } from '../../scenario/error'
import { notify } from '../app/notices'
import { copyText } from './transfer'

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

/** A fold whose content is built only while it is open. */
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
          className="menu-panel"
          onClick={({ target }) => (target as Element).closest('button, a') && close()}
        >
          {children}
        </div>
      )}
    </div>
  )
}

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
      onClose={onClose}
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

/** Text to take away, with a button that copies it. */
export function Copyable({
  label,
  text,
  copiesAtOnce = false,
}: {
  label: string
  text: string
  copiesAtOnce?: boolean
}): JSX.Element {
  const [status, setStatus] = useState<{ text: string; isCopied: boolean }>()
  const copy = (wanted: string): void =>
    void copyText(wanted).then((isCopied) => setStatus({ text: wanted, isCopied }))
  const [first] = useState(copiesAtOnce && text)
  // After the dialog around it has opened.
  useEffect(() => void (first && queueMicrotask(() => copy(first))), [first])
  return (
    <div className="copyable">
      <input readOnly aria-label={label} value={text} onFocus={({ target }) => target.select()} />
      <button onClick={() => copy(text)} aria-label={`Copy: ${label}`}>
        Copy
      </button>
      <span role="status" className="muted">
        {status?.text === text && (status.isCopied ? 'Copied.' : 'Select the text and copy it.')}
      </span>
    </div>
  )
}

/** Asks for a file. Only the first `most` bytes and one more are read, so that a reader can refuse it at once. */
export function openFile(most: number, read: (bytes: Uint8Array) => void): void {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    accept: '.json,.txt,application/json',
  })
  input.addEventListener('change', async () => {
    const file = input.files![0]!
    try {
      read(new Uint8Array(await file.slice(0, most + 1).arrayBuffer()))
      notify('file', undefined)
    } catch (error) {
      const details = error instanceof ScenarioError ? error.message.split('\n').slice(0, 5) : [String(error)]
      notify('file', { title: `${file.name} could not be opened, and nothing was changed.`, details })
    }
  })
  input.click()
}

/** Unless `isAtOnce`, it appears only after 200 ms, so that quick work does not flicker. */
export function Progress({
  label,
  done,
  stop,
  onStop,
  isAtOnce = false,
}: {
  isAtOnce?: boolean
  label: string
  done?: number
  stop: string
  onStop(): void
}): JSX.Element {
  return (
    <span className={isAtOnce ? 'progress' : 'progress delayed'}>
      <span>{label}</span>
      <progress aria-label={label} value={done || undefined} />
      <button className="small" onClick={onStop}>
        {stop}
      </button>
    </span>
  )
}

export function Switch({
  label,
  isOn,
  onChange,
}: {
  label: string
  isOn: boolean
  onChange(isOn: boolean): void
}): JSX.Element {
  return (
    <label className="switch">
      <input
        type="checkbox"
        role="switch"
        checked={isOn}
        onChange={({ target }) => onChange(target.checked)}
      />
      {label}
    </label>
  )
}

/** A wide table scrolls within this, also from the keyboard. */
export function Scroller({ label, children }: { label: string; children: ReactNode }): JSX.Element {
  return (
    <div className="scroller" role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  )
}

export function ColumnHeads({ names }: { names: string[] }): JSX.Element[] {
  return names.map((name) => (
    <th key={name} scope="col">
      {name}
    </th>
  ))
}
