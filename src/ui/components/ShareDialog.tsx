import type { JSX, ReactNode } from 'react'
import { absolute } from '../state/address'
import { Copyable } from './Copyable'
import { Dialog } from './Dialog'
import { QrCode } from './QrCode'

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
              Other devices cannot open this address, so a phone cannot use the code: it points to this
              computer only. Start LossLab with <code>losslab --host 0.0.0.0</code> and open the address that
              it prints for other devices, or publish the <code>dist/</code> folder on any web host.
            </p>
          )}
          {children}
        </div>
      </div>
    </Dialog>
  )
}
