import { useEffect, useMemo, useRef, useState, type JSX } from 'react'
import type { encode } from 'uqr'

/** The most that a QR code holds. */
const CAPACITY = 2953

/** Dark on white in every theme, with the margin of four modules that a scanner needs. */
function Modules({ rows }: { rows: boolean[][] }): JSX.Element {
  const path = rows.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ''))).join('')
  return (
    <svg
      className="qr"
      role="img"
      aria-label="QR code of the link"
      viewBox={`0 0 ${rows.length} ${rows.length}`}
      shapeRendering="crispEdges"
    >
      <rect width={rows.length} height={rows.length} fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  )
}

/** Fills the window, and the whole screen where the browser allows that. */
function FullScreen({ rows, onClose }: { rows: boolean[][]; onClose(): void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null)
  const content = useRef<HTMLDivElement>(null)
  useEffect(() => {
    dialog.current!.showModal()
    // A dialog itself may not ask for the screen, and Present may have it already.
    if (!document.fullscreenElement) content.current!.requestFullscreen?.().catch(() => {})
    // The browser keeps to itself the Escape that ends full screen.
    const onChange = (): unknown => document.fullscreenElement ?? dialog.current?.close()
    document.addEventListener('fullscreenchange', onChange)
    return () => document.removeEventListener('fullscreenchange', onChange)
  }, [])
  return (
    <dialog ref={dialog} className="full-screen" aria-label="Full-screen QR code" onClose={onClose}>
      <div ref={content}>
        <Modules rows={rows} />
        <button onClick={() => dialog.current!.close()}>Close</button>
      </div>
    </dialog>
  )
}

export function QrCode({ text }: { text: string }): JSX.Element {
  const [library, setLibrary] = useState<{ encode?: typeof encode }>()
  const [isFullScreen, setFullScreen] = useState(false)
  useEffect(
    () =>
      void import('uqr').then(
        ({ encode }) => setLibrary({ encode }),
        () => setLibrary({}),
      ),
    [],
  )
  const rows = useMemo(
    () =>
      text.length <= CAPACITY
        ? library?.encode?.(text, { ecc: 'L', boostEcc: true, border: 4 }).data
        : undefined,
    [library, text],
  )
  if (text.length > CAPACITY)
    return <p className="muted">This link is too long for a QR code. Send it as text, or as a file.</p>
  if (library && !rows)
    return (
      <p className="muted">The QR code could not be loaded. Check your connection, and reload the page.</p>
    )
  return (
    <div className="qr-code">
      {rows ? <Modules rows={rows} /> : <div className="qr" />}
      <button disabled={!rows} onClick={() => setFullScreen(true)}>
        Show the code full screen
      </button>
      {rows && isFullScreen && <FullScreen rows={rows} onClose={() => setFullScreen(false)} />}
    </div>
  )
}
