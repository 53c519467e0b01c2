import type { JSX } from 'react'
import { sweptPath } from '../../charts/explore'
import { pinNames } from '../../charts/pins'
import { removePin, type View } from '../../sharing/view'
import { SystemName } from '../controls/SystemName'
import { update } from '../state/store'

export function PinList({ view }: { view: View }): JSX.Element {
  return (
    <section className="systems pins" aria-label="Pins">
      <p className="hint">Pinned on the chart. You can type a name for each.</p>
      {pinNames(view, sweptPath(view)).map((name, i) => (
        <div key={i} className="row">
          <SystemName view={view} index={i + 1} label={`Name of pin ${i + 1}`} automatic={name} />
          <button
            className="small quiet"
            aria-label={`Remove pin ${i + 1}`}
            onClick={() => update(removePin(view, i))}
          >
            ✕
          </button>
        </div>
      ))}
    </section>
  )
}
