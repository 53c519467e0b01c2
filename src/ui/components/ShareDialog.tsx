import { useMemo, type JSX, type ReactNode } from 'react'
import { encode } from 'uqr'
import { absolute } from '../state/address'
import { Copyable } from './Copyable'
import { Dialog } from './Dialog'

/** The most that a QR code holds. */
const QR_CAPACITY = 2953

function QrCode({ text }: { text: string }): JSX.Element {
  const code = useMemo(() => {
    if (text.length > QR_CAPACITY) return undefined
    const { data, size } = encode(text, { ecc: 'L', border: 4 })
    return {
      size,
      path: data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ''))).join(''),
    }
  }, [text])
  if (!code)
    return <p className="muted">This link is too long for a QR code. Send it as text, or as a file.</p>
  return (
    <svg
      className="qr"
      role="img"
      aria-label="QR code of the link"
      viewBox={`0 0 ${code.size} ${code.size}`}
      shapeRendering="crispEdges"
    >
      <rect width={code.size} height={code.size} fill="#fff" />
      <path d={code.path} fill="#000" />
    </svg>
  )
}

const isLocal = (): boolean =>
  /^(localhost|.*\.localhost|127\..*|0\.0\.0\.0|\[::1?\]|)$/.test(location.hostname)

export function ShareDialog({
  link,
  onClose,
  children,
}: {
  link: string
  onClose(): void
  children?: ReactNode
}): JSX.Element {
  return (
    <Dialog title="Share" onClose={onClose}>
      <div className="share">
        <QrCode text={absolute(link)} />
        <div>
          <Copyable label="Link" text={absolute(link)} copiesAtOnce />
          {isLocal() && (
            <p className="warning">
              Other devices cannot open this address: it points to this computer only. Start LossLab with{' '}
              <code>losslab --host 0.0.0.0</code> and open the address that it prints for other devices, or
              publish the <code>dist/</code> folder on any web host.
            </p>
          )}
          {children}
        </div>
      </div>
    </Dialog>
  )
}
