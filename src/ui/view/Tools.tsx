import type { JSX } from 'react'
import { isCalculator } from '../../calculator/quantities'
import type { ChartData } from '../../charts/chart-data'
import { isPinned, plotOf } from '../../charts/explore'
import { provenance } from '../../charts/provenance'
import { formatNumber } from '../../core/format'
import { LARGEST_SCENARIO_FILE, readScenarioFile, writeScenarioFile } from '../../sharing/files'
import { addPin, MOST_PINS, type View } from '../../sharing/view'
import { ExportButtons } from '../chart/ExportButtons'
import { download } from '../components/download'
import { Menu } from '../components/Menu'
import { openFile } from '../components/open-file'
import { Progress } from '../components/Progress'
import { useIsAsked } from '../state/hidden'
import { show, update } from '../state/store'
import { USUAL_PACKETS } from '../state/use-chart'
import type { Simulated } from '../state/use-simulated'

const RUN_LENGTHS = [1e4, 1e5, 1e6, 1e7]

export function SimulationBar({ view, simulated }: { view: View; simulated: Simulated }): JSX.Element {
  const { seed = 1, packets = USUAL_PACKETS } = view
  const words = {
    running: '',
    finished: '',
    stopped: 'Stopped early.',
    failed: `The simulation failed. ${simulated.error}`,
  }[simulated.state]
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
  // The editor's preview would answer the question that is open.
  const isAsked = useIsAsked()
  const open = (bytes: Uint8Array): void => show({ tab: 'explore', scenario: readScenarioFile(bytes) })
  return (
    <>
      <button onClick={() => download(`${view.scenario.model}.json`, writeScenarioFile(view.scenario))}>
        Save scenario
      </button>
      <button onClick={() => openFile(LARGEST_SCENARIO_FILE, open)}>Open scenario…</button>
      <button onClick={() => import('../state/draft').then(({ addView }) => addView(view))}>
        Add this view to my lesson
      </button>
      <button
        disabled={isAsked}
        onClick={() => import('./editor/make-question').then(({ makeQuestion }) => makeQuestion(view))}
      >
        Make a question of this view…
      </button>
    </>
  )
}

function PinButton({ view, chart }: { view: View; chart?: ChartData }): JSX.Element {
  if (isPinned(view)) return <button disabled>These curves are pinned</button>
  if (view.pins?.length === MOST_PINS)
    return <button disabled>There is room for only {MOST_PINS} pins</button>
  return (
    <button disabled={chart?.grid !== undefined} onClick={() => update(addPin(view))}>
      Pin these curves
    </button>
  )
}

/** @param chart undefined while the chart is out of date or hidden */
export function ChartTools({
  view,
  title,
  chart,
}: {
  view: View
  title: string
  chart?: ChartData
}): JSX.Element {
  const { scenario } = view
  const isLog = chart?.y.log
  return (
    <Menu label="Tools">
      {!isCalculator(scenario) && <PinButton view={view} chart={chart} />}
      <button disabled={!chart} onClick={() => update({ yScale: isLog ? 'linear' : 'log' })}>
        {isLog ? 'Linear scale' : 'Logarithmic scale'}
      </button>
      <hr />
      <ExportButtons chart={chart} title={title} footer={() => provenance(plotOf(view), view)} />
      <hr />
      <ViewTools view={view} />
    </Menu>
  )
}
