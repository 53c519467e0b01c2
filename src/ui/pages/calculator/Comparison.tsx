import type { JSX } from 'react'
import { explorationOf } from '../../../charts/explore'
import { systemNames } from '../../../charts/pins'
import {
  addPin,
  LONGEST_NAME,
  MOST_PINS,
  removePin,
  rename,
  swapPin,
  withoutStaleChoices,
  type View,
} from '../../../sharing/view'
import { TextField } from '../../components/TextField'
import { update } from '../../state/store'

function NameField({
  view,
  index,
  automatic,
}: {
  view: View
  index: number
  automatic: string
}): JSX.Element {
  const commit = (text: string): string | undefined =>
    text.trim().length > LONGEST_NAME
      ? `A name must have at most ${LONGEST_NAME} characters.`
      : void update(rename(view, index, text.trim() === automatic ? '' : text.trim()))
  const label = index === 0 ? 'Name of the present system' : `Name of kept system ${index}`
  return <TextField label={label} text={view.names?.[index] || automatic} commit={commit} />
}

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
            <NameField view={view} index={0} automatic={names[0]!} />
          </div>
          <p className="hint">Kept on the chart:</p>
        </>
      )}
      {pins.map((_, i) => (
        <div key={i} className="row">
          <NameField view={view} index={i + 1} automatic={names[i + 1]!} />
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
        <button title="Keep this system on the chart, and then change it" onClick={keep}>
          Compare with another system
        </button>
      )}
    </section>
  )
}
