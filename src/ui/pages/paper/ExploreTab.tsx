import type { JSX } from 'react'
import { explorationOf, plotOf, sweepable, type Exploration } from '../../../charts/explore'
import { groupBy } from '../../../core/arrays'
import { models, type ModelId } from '../../../models/registry'
import { scenarioOf, type NumericParameter } from '../../../scenario/change'
import { parseRows } from '../../../scenario/typed-number'
import { isSameScenario, MOST_FAMILY, type View } from '../../../sharing/view'
import { Fold } from '../../components/Fold'
import { NumberField, showNumber, TextField } from '../../components/TextField'
import { ModelPicker } from '../../controls/ModelPicker'
import { lastViews, show, update } from '../../state/store'
import { ChartView } from '../../view/ChartView'
import { ParameterSearch } from './ParameterSearch'

const KINDS = { metric: 'Numbers', series: 'Curves', grid: 'Joint distributions' }
const NEW_AXIS = { from: undefined, to: undefined, xScale: undefined, goal: undefined, target: undefined }

const parameterOptions = (parameters: NumericParameter[]): JSX.Element[] =>
  parameters.map(({ path, name }) => (
    <option key={path} value={path}>
      {name}
    </option>
  ))

function set(changes: Partial<View>): undefined {
  update(changes)
  return undefined
}

function AxesEditor({
  view,
  exploration: { sweep, family },
}: {
  view: View
  exploration: Exploration
}): JSX.Element {
  const commitValues = (text: string): string | undefined => {
    const rows = parseRows(text)
    const values = 'fault' in rows ? [] : [...new Set(rows.flat())]
    return values.length >= 1 && values.length <= MOST_FAMILY
      ? set({ familyValues: values })
      : `Values must be 1 to ${MOST_FAMILY} numbers, such as 0.5, 0.8.`
  }
  const commitEnd = (changes: { from?: number; to?: number }): string | undefined => {
    const { from, to } = { from: sweep!.range.min, to: sweep!.range.max, ...changes }
    return from < to && to - from < 1e100
      ? set({ from, to })
      : `“From” must be less than “To”, and differ from it by less than 1e100; got ${showNumber(from)} and ${showNumber(to)}.`
  }
  return (
    <Fold title="Range and family of curves" isOpen={family !== undefined}>
      {sweep && (
        <>
          <label className="control pick">
            From
            <NumberField name="From" value={sweep.range.min} commit={(from) => commitEnd({ from })} />
          </label>
          <label className="control pick">
            To
            <NumberField name="To" value={sweep.range.max} commit={(to) => commitEnd({ to })} />
          </label>
          <label className="control row">
            <input
              type="checkbox"
              disabled={sweep.range.min <= 0}
              checked={sweep.range.log === true}
              onChange={({ target }) => update({ xScale: target.checked ? 'log' : 'linear' })}
            />
            Logarithmic x axis{sweep.range.min <= 0 && ' (“From” must be above 0)'}
          </label>
        </>
      )}
      <label className="control">
        A curve for each value of
        <select
          value={family?.parameter.path ?? ''}
          onChange={({ target }) => update({ family: target.value || undefined, familyValues: undefined })}
        >
          <option value="">Nothing</option>
          {parameterOptions(sweepable(view.scenario).filter(({ path }) => path !== sweep?.parameter.path))}
        </select>
      </label>
      {family && (
        <label className="control">
          Values
          <TextField
            text={family.values.map((value) => showNumber(value)).join(', ')}
            commit={commitValues}
          />
        </label>
      )}
    </Fold>
  )
}

export function ExploreTab({ view }: { view: View }): JSX.Element {
  const { scenario } = view
  const model = models[scenario.model]
  const exploration = explorationOf(view)
  const { key, output, sweep, at } = exploration
  const offered = Object.entries(model.outputs).filter(
    ([name, one]) => name === key || (one.applies?.(scenario.params) ?? true),
  )
  const title = sweep ? `${plotOf(view).label} against ${sweep.parameter.name.toLowerCase()}` : output.label

  function plot(chosen: string): void {
    const isMetric = model.outputs[chosen]!.type === 'metric'
    update({
      output: chosen,
      outputAt: undefined,
      yScale: undefined,
      goal: undefined,
      target: undefined,
      ...(!isMetric && { ...NEW_AXIS, vary: undefined }),
    })
  }

  const heading = view.mode ? (
    <h2>{title}</h2>
  ) : (
    <>
      <select
        className="title"
        aria-label="Plot"
        title={output.help}
        value={key}
        onChange={({ target }) => plot(target.value)}
      >
        {[...groupBy(offered, ([, { type }]) => KINDS[type])].map(([kind, group]) => (
          <optgroup key={kind} label={kind}>
            {group.map(([name, { label }]) => (
              <option key={name} value={name}>
                {label}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
      {output.type === 'series' && at !== undefined && (
        <label className="row">
          at
          <NumberField
            label={`At ${output.x.label}`}
            name={output.x.label}
            value={at}
            commit={(outputAt) => set({ outputAt })}
          />
        </label>
      )}
      {output.type !== 'grid' && (
        <label className="row">
          against
          <select
            value={sweep?.parameter.path ?? ''}
            onChange={({ target }) => update({ ...NEW_AXIS, vary: target.value || undefined })}
          >
            {output.type === 'series' && <option value="">{output.x.label}</option>}
            {parameterOptions(sweepable(scenario))}
          </select>
        </label>
      )}
    </>
  )
  const defaults = scenarioOf(model.id)
  const below = (
    <>
      {output.type !== 'grid' && (
        <Fold title="Ask backwards" isOpen={view.goal !== undefined}>
          <ParameterSearch view={view} exploration={exploration} />
        </Fold>
      )}
      {output.type !== 'grid' && <AxesEditor view={view} exploration={exploration} />}
      <div className="caption">
        <p>{output.help}</p>
        {!isSameScenario(defaults, scenario) && (
          <button className="small" onClick={() => update({ scenario: defaults })}>
            Reset parameters
          </button>
        )}
      </div>
    </>
  )
  const pick = (id: ModelId): void =>
    show(lastViews.get(`${id}/explore`) ?? { tab: 'explore', scenario: scenarioOf(id) })
  return (
    <ChartView
      view={view}
      title={title}
      heading={heading}
      above={<ModelPicker model={model.id} onPick={pick} />}
      below={below}
    />
  )
}
