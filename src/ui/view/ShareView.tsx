import { useState, type JSX, type ReactNode } from 'react'
import { presentedControls } from '../../charts/explore'
import { linkTo } from '../../sharing/link'
import type { View } from '../../sharing/view'
import { Copyable } from '../components/Copyable'
import { Fold } from '../components/Fold'
import { ShareDialog } from '../components/ShareDialog'
import { Switch } from '../components/Switch'
import { ControlPicker } from '../controls/ControlPicker'
import { absolute } from '../state/address'
import { update } from '../state/store'

const escapeAttribute = (text: string): string => text.replace(/&/g, '&amp;').replace(/"/g, '&quot;')

interface Props {
  view: View
  /** What the link holds, if that is not the view itself. */
  shared?: View
  /** Further choices. */
  children?: ReactNode
  onClose(): void
}

export function ShareView({ view, shared = view, children, onClose }: Props): JSX.Element {
  const [mode, setMode] = useState(view.mode)
  const embedded = absolute(linkTo({ ...shared, mode: 'embed', controls: presentedControls(view) }))
  const snippet = `<iframe src="${escapeAttribute(embedded)}" title="LossLab" width="100%" height="620" style="border: 0" loading="lazy"></iframe>`
  return (
    <ShareDialog link={linkTo({ ...shared, mode })} onClose={onClose}>
      {children}
      {view.tab !== 'how' && view.tab !== 'check' && (
        <>
          <Switch
            label="Open in Present mode"
            isOn={mode === 'present'}
            onChange={(isOn) => setMode(isOn ? 'present' : undefined)}
          />
          {!view.lesson && (
            <Switch
              label="Predict, then reveal"
              isOn={view.predict === true}
              onChange={(predict) => update({ predict })}
            />
          )}
          <Fold title="Embed in a course page">
            <ControlPicker view={view} />
            <Copyable label="Embed code" text={snippet} />
            {location.protocol === 'http:' && (
              <p className="warning">
                This address uses plain HTTP, so it cannot be embedded in a course page that uses HTTPS:
                browsers block it. Publish LossLab on an HTTPS host and take the code from there, or put the
                link on the page.
              </p>
            )}
          </Fold>
        </>
      )}
    </ShareDialog>
  )
}
