import { useId, type JSX } from 'react'
import { pageOfModel } from '../../models/pages'
import { models, type ModelId } from '../../models/registry'
import { TermLabel } from './TermLabel'

export function ModelPicker({
  model,
  onPick,
}: {
  model: ModelId
  onPick(model: ModelId): void
}): JSX.Element | null {
  const id = useId()
  const ids = pageOfModel(model).models
  if (ids.length === 1) return null
  return (
    <div className="control">
      <TermLabel term={{ label: 'Model', help: models[model].about }} htmlFor={id} />
      <select id={id} value={model} onChange={({ target }) => onPick(ids[target.selectedIndex]!)}>
        {ids.map((one) => (
          <option key={one} value={one}>
            {models[one].title}
          </option>
        ))}
      </select>
    </div>
  )
}
