import type { JSX } from 'react'
import { explorationOf, plotOf, sweepable } from '../../charts/explore'
import { groupBy } from '../../core/arrays'
import { models } from '../../models/registry'
import { NO_SWEEP, type View } from '../../sharing/view'
import { ResultField } from '../controls/ResultField'
import { update } from '../state/store'

const KINDS = { metric: 'Numbers', series: 'Curves', grid: 'Joint distributions' }

export const parameterOptions = (parameters: { path: string; name: string }[]): JSX.Element[] =>
  parameters.map(({ path, name }) => (
    <option key={path} value={path}>
      {path.startsWith('cross.') ? `Cross traffic: ${name}` : name}
    </option>
  ))

export function plotTitle(view: View): string {
  const { output, sweep } = explorationOf(view)
  const label = output.type === 'metric' ? output.label : plotOf(view).label
  return sweep ? `${label} against ${sweep.parameter.name.toLowerCase()}` : output.label
}

/** Chooses an output, and the parameter that it is plotted against. */
export function PlotPicker({ view }: { view: View }): JSX.Element {
  const { scenario } = view
  const { outputs } = models[scenario.model]
  const { key, output, sweep, at } = explorationOf(view)
  if (view.mode) return <h2>{plotTitle(view)}</h2>
  const offered = Object.entries(outputs).filter(
    ([name, one]) => name === key || (one.applies?.(scenario.params) ?? true),
  )

  function plot(chosen: string): void {
    const fresh = { outputAt: undefined, yScale: undefined, goal: undefined, target: undefined }
    update({ output: chosen, ...fresh, ...(outputs[chosen]!.type !== 'metric' && NO_SWEEP) })
  }

  return (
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
          <ResultField
            view={view}
            of={output.x}
            label={`At ${output.x.label}`}
            name={output.x.label}
            value={at}
            commit={(outputAt) => void update({ outputAt })}
          />
        </label>
      )}
      {output.type !== 'grid' && (
        <label className="row">
          against
          <select
            value={sweep?.parameter.path ?? ''}
            onChange={({ target }) => update({ ...NO_SWEEP, output: key, vary: target.value || undefined })}
          >
            {output.type === 'series' && <option value="">{output.x.label}</option>}
            {parameterOptions(sweepable(scenario))}
          </select>
        </label>
      )}
    </>
  )
}
