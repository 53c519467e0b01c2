import type { JSX } from 'react'
import { formatNumber } from '../../description/format'
import { plotOf } from '../../engine/explore'
import { provenance } from '../../engine/provenance'
import { LARGEST_SCENARIO_FILE, readScenarioFile, writeScenarioFile } from '../../scenario/files'
import { MOST_PINS, type View } from '../../scenario/view'
import { show, update } from '../app/store'
import { ExportButtons } from '../chart/ExportButtons'
import type { Picture } from '../chart/layout'
import { download } from '../common/transfer'
import { Menu, openFile, Progress } from '../common/widgets'
import { addStep } from '../teach/draft'
import { USUAL_PACKETS } from './use-picture'
import type { Simulated } from './use-simulated'

const RUN_LENGTHS = [1e4, 1e5, 1e6, 1e7]

export function SimulationBar({ view, simulated }: { view: View; simulated: Simulated }): JSX.Element {
  const { seed = 1, packets = USUAL_PACKETS } = view
  const words = { running: '', finished: '', stopped: 'Stopped early.', failed: 'The simulation failed.' }[
    simulated.state
  ]
  return (
    <span className="row simulation-bar" data-state={simulated.state}>
      {simulated.state === 'running' && (
        <Progress label="Simulating" done={simulated.done} stop="Stop" onStop={simulated.stop} />
      )}
      {words && <span role="status">{words}</span>}
      <select
        aria-label="Packets to simulate"
        value={packets}
        onChange={({ target }) => update({ packets: Number(target.value) })}
      >
        {[...new Set([...RUN_LENGTHS, packets])].map((count) => (
          <option key={count} value={count}>
            {formatNumber(count).replace(/^1 × /, '')} packets
          </option>
        ))}
      </select>
      <button className="small" onClick={() => update({ seed: seed + 1 })}>
        New seed
      </button>
    </span>
  )
}

/** What every view can do, whatever it draws. */
export function ViewTools({ view }: { view: View }): JSX.Element {
  const open = (bytes: Uint8Array): void => show({ tab: 'explore', setting: readScenarioFile(bytes) })
  return (
    <>
      <button onClick={() => download(`${view.setting.model}.json`, writeScenarioFile(view.setting))}>
        Save scenario
      </button>
      <button onClick={() => openFile(LARGEST_SCENARIO_FILE, open)}>Open scenario…</button>
      <button onClick={() => addStep(view)}>Add this view to my lesson</button>
    </>
  )
}

/** @param picture undefined while the chart is out of date */
export function ChartTools({
  view,
  title,
  picture,
}: {
  view: View
  title: string
  picture?: Picture
}): JSX.Element {
  const { setting, pins = [] } = view
  const isLog = picture?.drawing.y.log
  return (
    <Menu label="Tools">
      <button
        disabled={pins.length >= MOST_PINS || picture?.drawing.grid !== undefined}
        onClick={() => update({ pins: [...pins, setting.params] })}
      >
        {pins.length >= MOST_PINS ? `${MOST_PINS} curves are pinned` : 'Pin this curve'}
      </button>
      {pins.map((_, i) => (
        <button key={i} onClick={() => update({ pins: pins.toSpliced(i, 1) })}>
          Remove pin {i + 1}
        </button>
      ))}
      <button disabled={!picture} onClick={() => update({ yScale: isLog ? 'linear' : 'log' })}>
        {isLog ? 'Linear scale' : 'Logarithmic scale'}
      </button>
      {view.tab === 'figures' && (
        <button onClick={() => show({ tab: 'explore', setting })}>Explore these parameters</button>
      )}
      <hr />
      <ExportButtons picture={picture} title={title} source={() => provenance(plotOf(view), setting)} />
      <hr />
      <ViewTools view={view} />
    </Menu>
  )
}
