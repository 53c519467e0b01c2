import type { JSX } from 'react'
import { groupBy } from '../../core/arrays'
import { explorationOf, plotOf, sweepable, type Exploration } from '../../engine/explore'
import { settingOf, type Dial } from '../../scenario/change'
import { modelOf } from '../../scenario/resolve'
import { parseRows } from '../../scenario/typed-number'
import { isSameSetting, MOST_FAMILY, type View } from '../../scenario/view'
import { lastViews, show, update } from '../app/store'
import { Fold } from '../common/widgets'
import { NumberField, showNumber, TextField } from '../controls/TextField'
import { AskBackwards } from './AskBackwards'
import { ChartBench } from './ChartBench'
import { ModelPicker } from './ModelPicker'

const KINDS = { metric: 'Numbers', series: 'Curves', grid: 'Joint laws' }
const NEW_AXIS = { from: undefined, to: undefined, xScale: undefined, goal: undefined, target: undefined }

const dialOptions = (dials: Dial[]): JSX.Element[] =>
  dials.map(({ path, name }) => (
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
      : `From must be below To, and within 1e100 of it; got ${showNumber(from)} and ${showNumber(to)}.`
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
            Logarithmic x axis{sweep.range.min <= 0 && ' (needs From above 0)'}
          </label>
        </>
      )}
      <label className="control">
        A curve for each value of
        <select
          value={family?.dial.path ?? ''}
          onChange={({ target }) => update({ family: target.value || undefined, familyValues: undefined })}
        >
          <option value="">Nothing</option>
          {dialOptions(sweepable(view.setting).filter(({ path }) => path !== sweep?.dial.path))}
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
  const { setting } = view
  const model = modelOf(setting.model)
  const exploration = explorationOf(view)
  const { key, output, sweep, at } = exploration
  const offered = Object.entries(model.outputs).filter(
    ([name, one]) => name === key || (one.applies?.(setting.params) ?? true),
  )
  const title = sweep ? `${plotOf(view).label} against ${sweep.dial.name.toLowerCase()}` : output.label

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
            value={sweep?.dial.path ?? ''}
            onChange={({ target }) => update({ ...NEW_AXIS, vary: target.value || undefined })}
          >
            {output.type === 'series' && <option value="">{output.x.label}</option>}
            {dialOptions(sweepable(setting))}
          </select>
        </label>
      )}
    </>
  )
  const defaults = settingOf(model.id)
  const below = (
    <>
      {output.type !== 'grid' && (
        <Fold title="Ask backwards" isOpen={view.goal !== undefined}>
          <AskBackwards view={view} exploration={exploration} />
        </Fold>
      )}
      {output.type !== 'grid' && <AxesEditor view={view} exploration={exploration} />}
      <div className="caption">
        <p>{output.help}</p>
        {!isSameSetting(defaults, setting) && (
          <button className="small" onClick={() => update({ setting: defaults })}>
            Reset parameters
          </button>
        )}
      </div>
    </>
  )
  const pick = (id: string): void =>
    show(lastViews.get(`${id}/explore`) ?? { tab: 'explore', setting: settingOf(id) })
  return (
    <ChartBench
      view={view}
      title={title}
      heading={heading}
      above={<ModelPicker model={model.id} onPick={pick} />}
      below={below}
    />
  )
}
