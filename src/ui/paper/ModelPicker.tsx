import { useId, type JSX } from 'react'
import { pageOfModel } from '../../papers/pages'
import { modelOf } from '../../scenario/resolve'
import { TermLabel } from '../controls/DialControl'

export function ModelPicker({
  model,
  onPick,
}: {
  model: string
  onPick(model: string): void
}): JSX.Element | null {
  const id = useId()
  const { models } = pageOfModel(model)
  if (models.length === 1) return null
  return (
    <div className="control">
      <TermLabel term={{ label: 'Model', help: modelOf(model).about }} htmlFor={id} />
      <select id={id} value={model} onChange={({ target }) => onPick(target.value)}>
        {models.map((one) => (
          <option key={one} value={one}>
            {modelOf(one).title}
          </option>
        ))}
      </select>
    </div>
  )
}
