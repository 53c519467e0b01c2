import { useId, type JSX } from 'react'
import { pageOfModel } from '../../models/pages'
import { models } from '../../models/registry'
import type { View } from '../../sharing/view'
import { viewOfModel } from '../state/last-views'
import { show } from '../state/store'
import { TermLabel } from './TermLabel'

export function ModelPicker({ view }: { view: View }): JSX.Element | null {
  const { model } = view.scenario
  const id = useId()
  const ids = pageOfModel(model).models
  if (ids.length === 1) return null
  return (
    <div className="control">
      <TermLabel term={{ label: 'Model', help: models[model].about }} htmlFor={id} />
      <select
        id={id}
        value={model}
        onChange={({ target }) => show(viewOfModel(view, ids[target.selectedIndex]!))}
      >
        {ids.map((one) => (
          <option key={one} value={one}>
            {models[one].title}
          </option>
        ))}
      </select>
    </div>
  )
}
