import type { JSX } from 'react'
import { queueOf } from '../../../calculator/from-papers'
import { explorationOf } from '../../../charts/explore'
import { targetOf } from '../../../charts/search-marks'
import { models } from '../../../models/registry'
import { scenarioOf } from '../../../scenario/change'
import { linkTo } from '../../../sharing/link'
import { isSameScenario, type View } from '../../../sharing/view'
import { Fold } from '../../components/Fold'
import { ModelPicker } from '../../controls/ModelPicker'
import { update } from '../../state/store'
import { AxesEditor } from '../../view/AxesEditor'
import { ChartView } from '../../view/ChartView'
import { PlotPicker, plotTitle } from '../../view/PlotPicker'
import { GoalEditor } from './GoalEditor'

/** These models hold the load per server. The Calculator holds the traffic, as a question about servers expects. */
function ServersLink({ view }: { view: View }): JSX.Element {
  const scenario = queueOf(view.scenario) ?? scenarioOf('queue')
  const link = linkTo({
    tab: 'explore',
    scenario,
    vary: 'servers',
    units: { arrivalRate: 'erlangs', waitingPlaces: 'waiting' },
  })
  return (
    <p className="hint moved">
      Here, more servers bring more traffic. To find how many servers a given traffic needs,{' '}
      <a href={link}>use the Calculator</a>.
    </p>
  )
}

function AskBackwards({ view }: { view: View }): JSX.Element {
  const parameter = explorationOf(view).sweep?.parameter
  return (
    <Fold title="Ask backwards" isOpen={view.goal !== undefined}>
      {parameter?.path === 'servers' && <ServersLink view={view} />}
      {parameter ? (
        <GoalEditor
          name={parameter.name.toLowerCase().replace(/^(servers|sources|stages)$/, 'number of $1')}
          goal={view.goal}
          target={targetOf(view)}
        />
      ) : (
        <p className="hint">
          Plot a number, such as the loss probability, against the parameter that you want to find.
        </p>
      )}
    </Fold>
  )
}

export function ExploreTab({ view }: { view: View }): JSX.Element {
  const { scenario } = view
  const model = models[scenario.model]
  const { output } = explorationOf(view)
  const defaults = scenarioOf(model.id)
  const below = (
    <>
      {output.type !== 'grid' && <AskBackwards view={view} />}
      {output.type !== 'grid' && <AxesEditor view={view} />}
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
  return (
    <ChartView
      view={view}
      title={plotTitle(view)}
      heading={<PlotPicker view={view} />}
      above={<ModelPicker view={view} />}
      below={below}
    />
  )
}
