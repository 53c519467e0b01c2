import type { JSX } from 'react'
import { presentedControls, sweepable } from '../../charts/explore'
import type { View } from '../../sharing/view'
import { update } from '../state/store'

/** Chooses the sliders that are shown when presenting or embedded. */
export function ControlPicker({ view }: { view: View }): JSX.Element {
  const chosen = presentedControls(view)
  const toggle = (path: string): void =>
    update({ controls: chosen.includes(path) ? chosen.filter((one) => one !== path) : [...chosen, path] })
  return (
    <fieldset className="control-picker">
      <legend>Sliders to show</legend>
      {sweepable(view.scenario).map(({ path, name }) => (
        <label key={path} className="row">
          <input type="checkbox" checked={chosen.includes(path)} onChange={() => toggle(path)} />
          {name}
        </label>
      ))}
    </fieldset>
  )
}
