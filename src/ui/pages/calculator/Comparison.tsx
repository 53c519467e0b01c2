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

/** Keeps the present system on the chart. The chart is fixed too, or the next change might choose another. */
export function CompareButton({ view }: { view: View }): JSX.Element {
  const keep = (): void => {
    const { key, sweep } = explorationOf(view)
    update({ ...addPin(view), output: key, vary: sweep?.parameter.path })
  }
  return (
    <button
      title="Keep this system on the chart, and then change it"
      disabled={view.pins?.length === MOST_PINS}
      onClick={keep}
    >
      Compare
    </button>
  )
}

/** The systems on the chart, under names that can be edited. */
export function Comparison({ view }: { view: View }): JSX.Element | null {
  if (!view.pins?.length) return null
  const names = systemNames(view, explorationOf(view).sweep?.parameter.path)
  return (
    <ul className="systems" aria-label="Systems compared">
      <li>
        <NameField view={view} index={0} automatic={names[0]!} />
        <span className="muted">the one that you change</span>
      </li>
      {view.pins.map((_, i) => (
        <li key={i}>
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
        </li>
      ))}
    </ul>
  )
}
