import type { JSX } from 'react'
import { groupBy } from '../../../core/arrays'
import {
  askableOutputs,
  movableParameters,
  pointOf,
  withOutput,
} from '../../../exercises/editing/question-forms'
import { outputOf } from '../../../exercises/values'
import type { OutputRef } from '../../../schema/outputs'
import { numericParameterOf, type Asked } from '../../../sharing/question'
import type { View } from '../../../sharing/view'
import { ResultField } from '../../controls/ResultField'
import { parameterOptions } from '../PlotPicker'
import { optionsOf, SelectField } from './Field'

/** Where a series is read. Nothing for a metric. */
export function PointField({
  view,
  point,
  onChange,
}: {
  view: View
  point: OutputRef
  onChange(at: number): void
}): JSX.Element | null {
  const output = outputOf(view, point)
  if (output.type !== 'series') return null
  const { x } = output
  const commit = (at: number): string | undefined =>
    (x.discrete || x.nominal) && !Number.isInteger(at)
      ? `“${x.label}” must be a whole number.`
      : void onChange(at)
  return (
    <label className="field">
      <span>{x.label}</span>
      <ResultField
        key={point.output}
        view={view}
        of={x}
        label={x.label}
        name={x.label}
        value={point.at!}
        commit={commit}
      />
    </label>
  )
}

export function OutputFields({
  view,
  asks,
  onChange,
}: {
  view: View
  asks: Asked
  onChange(asks: Asked): void
}): JSX.Element {
  const offered = new Map([...askableOutputs(view), [asks.output, outputOf(view, asks)]])
  const groups = groupBy([...offered], ([, { type }]) =>
    type === 'metric' ? 'Numbers' : 'A point of a curve',
  )
  return (
    <>
      <SelectField
        label="Result"
        value={asks.output}
        onChange={(output) => onChange(withOutput(asks, pointOf(view, output)))}
      >
        {[...groups].map(([label, group]) => (
          <optgroup key={label} label={label}>
            {optionsOf(Object.fromEntries(group.map(([key, output]) => [key, output.label])))}
          </optgroup>
        ))}
      </SelectField>
      <PointField view={view} point={asks} onChange={(at) => onChange(withOutput(asks, { ...asks, at }))} />
    </>
  )
}

export function ParameterField({
  view,
  path,
  onChange,
}: {
  view: View
  path: string
  onChange(path: string): void
}): JSX.Element {
  const movable = movableParameters(view)
  const own = movable.some((one) => one.path === path) ? [] : [numericParameterOf(view.scenario, path)]
  return (
    <SelectField label="Parameter" value={path} onChange={onChange}>
      {parameterOptions([...movable, ...own])}
    </SelectField>
  )
}
