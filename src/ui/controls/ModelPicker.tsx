import { useId, type JSX } from 'react'
import { pageOfModel } from '../../models/pages'
import { models, type ModelId } from '../../models/registry'
import type { Tab } from '../../sharing/view'
import { viewOnTab } from '../state/last-views'
import { show } from '../state/store'
import { TermLabel } from './TermLabel'

export function ModelPicker({ model, tab }: { model: ModelId; tab: Tab }): JSX.Element | null {
  const id = useId()
  const ids = pageOfModel(model).models
  if (ids.length === 1) return null
  return (
    <div className="control">
      <TermLabel term={{ label: 'Model', help: models[model].about }} htmlFor={id} />
      <select
        id={id}
        value={model}
        onChange={({ target }) => show(viewOnTab(ids[target.selectedIndex]!, tab))}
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
