import type { JSX } from 'react'
import type { Conversion } from '../../calculator/quantities'
import { parameterConversion, unitName } from '../../calculator/quantity-text'
import { sweepConversion } from '../../charts/calculator-chart'
import { explorationOf, sweepable, type Exploration } from '../../charts/explore'
import type { Family } from '../../charts/family'
import { withUnit } from '../../core/format'
import { choiceParametersOf } from '../../scenario/change'
import { showNumber } from '../../scenario/number-text'
import { isWithin } from '../../scenario/resolve'
import { parseRows } from '../../scenario/typed-number'
import { MOST_FAMILY, type View } from '../../sharing/view'
import { Fold } from '../components/Fold'
import { NumberField, TextField } from '../components/TextField'
import { update } from '../state/store'
import { parameterOptions } from './PlotPicker'

const AS_IT_IS = { toAmount: (value: number) => value, toValue: (amount: number) => amount }

const labelIn = (label: string, conversion?: Conversion): string =>
  withUnit({ label, unit: conversion && unitName(conversion.unit) })

function RangeEditor({
  view,
  sweep: { range, parameter },
}: {
  view: View
  sweep: NonNullable<Exploration['sweep']>
}): JSX.Element {
  const conversion = sweepConversion(view, parameter.path)
  const { toAmount, toValue } = conversion ?? AS_IT_IS
  const [low, high] = [range.min, range.max].map(toAmount).sort((a, b) => a - b) as [number, number]
  function commit(first: number, last: number): string | undefined {
    const [from, to] = [first, last].map(toValue).sort((a, b) => a - b) as [number, number]
    return first < last && to - from < 1e100
      ? void update({ from, to })
      : `“From” must be less than “To”, and differ from it by less than 1e100; got ${showNumber(first)} and ${showNumber(last)}.`
  }
  return (
    <>
      <label className="control pick">
        {labelIn('From', conversion)}
        <NumberField name="From" value={low} commit={(from) => commit(from, high)} />
      </label>
      <label className="control pick">
        {labelIn('To', conversion)}
        <NumberField name="To" value={high} commit={(to) => commit(low, to)} />
      </label>
      <label className="control row">
        <input
          type="checkbox"
          disabled={range.min <= 0}
          checked={range.log === true}
          onChange={({ target }) => update({ xScale: target.checked ? 'log' : 'linear' })}
        />
        Logarithmic x axis{range.min <= 0 && ' (“From” must be above 0)'}
      </label>
    </>
  )
}

function FamilyValues({ view, family }: { view: View; family: Family }): JSX.Element {
  const conversion = parameterConversion(view, family.path)
  const { toAmount, toValue } = conversion ?? AS_IT_IS
  const commit = (text: string): string | undefined => {
    const rows = parseRows(text)
    const values = 'fault' in rows ? [] : [...new Set(rows.flat().map(toValue))]
    return values.length >= 1 && values.length <= MOST_FAMILY && values.every(Number.isFinite)
      ? void update({ familyValues: values })
      : `Values must be 1 to ${MOST_FAMILY} numbers, such as 0.5, 0.8.`
  }
  return (
    <label className="control">
      {labelIn('Values', conversion)}
      <TextField
        text={family.values!.map((value) => showNumber(toAmount(value))).join(', ')}
        commit={commit}
      />
    </label>
  )
}

export function AxesEditor({ view }: { view: View }): JSX.Element {
  const { sweep, family } = explorationOf(view)
  const offered = [...choiceParametersOf(view.scenario), ...sweepable(view.scenario)].filter(
    ({ path }) => !sweep || !isWithin(sweep.parameter.path, path),
  )
  return (
    <Fold title="Range and family of curves" isOpen={family !== undefined}>
      {sweep && <RangeEditor view={view} sweep={sweep} />}
      <label className="control">
        A curve for each value of
        <select
          value={family?.path ?? ''}
          onChange={({ target }) => update({ family: target.value || undefined, familyValues: undefined })}
        >
          <option value="">Nothing</option>
          {parameterOptions(offered)}
        </select>
      </label>
      {family?.values && <FamilyValues view={view} family={family} />}
    </Fold>
  )
}
