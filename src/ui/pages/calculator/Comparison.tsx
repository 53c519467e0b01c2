import type { JSX } from 'react'
import { explorationOf, isPinned } from '../../../charts/explore'
import { systemNames } from '../../../charts/pins'
import { addPin, MOST_PINS, removePin, swapPin, withoutStaleChoices, type View } from '../../../sharing/view'
import { SystemName } from '../../controls/SystemName'
import { update } from '../../state/store'

/** The systems on the chart, under names that can be edited. */
export function Comparison({ view }: { view: View }): JSX.Element {
  const { pins = [] } = view
  const { key, sweep } = explorationOf(view)
  const names = pins.length > 0 ? systemNames(view, sweep?.parameter.path) : []
  // The chart is kept too, or the next change might choose another.
  const keep = (): void => update({ ...addPin(view), output: key, vary: sweep?.parameter.path })
  return (
    <section className="systems" aria-label="Systems compared">
      {pins.length > 0 && (
        <>
          <p className="hint">The inputs change this system:</p>
          <div className="row">
            <SystemName view={view} label="Name of the present system" index={0} automatic={names[0]!} />
          </div>
          <p className="hint">Kept on the chart:</p>
        </>
      )}
      {pins.map((_, i) => (
        <div key={i} className="row">
          <SystemName
            view={view}
            label={`Name of kept system ${i + 1}`}
            index={i + 1}
            automatic={names[i + 1]!}
          />
          <button
            className="small"
            aria-label={`Change kept system ${i + 1}`}
            onClick={() => update(withoutStaleChoices({ ...view, ...swapPin(view, i) }))}
          >
            Change
          </button>
          <button
            className="small quiet"
            aria-label={`Remove kept system ${i + 1}`}
            onClick={() => update(removePin(view, i))}
          >
            ✕
          </button>
        </div>
      ))}
      {pins.length < MOST_PINS && (
        <button
          title="Keep this system on the chart, and then change it"
          disabled={isPinned(view)}
          onClick={keep}
        >
          Compare with another system
        </button>
      )}
    </section>
  )
}
