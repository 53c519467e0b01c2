import { useEffect, useState, type JSX } from 'react'
import { copyText } from './clipboard'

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
