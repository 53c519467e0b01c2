import { lazy, Suspense, type JSX } from 'react'
import type { ModelId } from '../../../models/registry'
import { examples } from '../../../sharing/calculator-views'
import type { View } from '../../../sharing/view'
import { Fold } from '../../components/Fold'
import { Loading } from '../../components/Loading'
import { Menu } from '../../components/Menu'
import { viewOnTab } from '../../state/last-views'
import { show } from '../../state/store'
import { AxesEditor } from '../../view/AxesEditor'
import { ChartView } from '../../view/ChartView'
import { PageFrame, type TabLink } from '../../view/PageFrame'
import { PlotPicker, plotTitle } from '../../view/PlotPicker'
import { BEST_CODE_OUTPUTS, BestCode } from './BestCode'
import { ChannelInputs } from './ChannelInputs'
import { Comparison } from './Comparison'
import { Design } from './Design'
import { QueueInputs } from './QueueInputs'
import { Results, resultsOf } from './Results'

const SimulateTab = lazy(() => import('../../view/SimulateTab'))
const Working = lazy(() => import('../../view/Working'))

function tabsOf(view: View): TabLink[] {
  const tab = (name: string, model: ModelId, one: 'explore' | 'simulate'): TabLink => ({
    name,
    href: `#/calculator/${one}?model=${model}`,
    isCurrent: view.tab === one && view.scenario.model === model,
    open: () => show(viewOnTab(model, one)),
  })
  return [
    tab('A queue', 'queue', 'explore'),
    tab('A code for measured losses', 'channel', 'explore'),
    tab('Simulate', view.scenario.model, 'simulate'),
  ]
}

function Examples(): JSX.Element[] {
  return examples().map((example) => (
    <button key={example.names![0]} onClick={() => show(example)}>
      {example.names![0]}
    </button>
  ))
}

function Calculation({ view, inputs }: { view: View; inputs: JSX.Element }): JSX.Element {
  const isQueue = view.scenario.model === 'queue'
  const working = (
    <Fold title="Show the working" className="all-results">
      <Suspense>
        <Working view={view} />
      </Suspense>
    </Fold>
  )
  return (
    <ChartView
      view={view}
      title={plotTitle(view)}
      heading={<PlotPicker view={view} />}
      below={<AxesEditor view={view} />}
      own={{
        parameters: inputs,
        outputs: [...resultsOf(view.scenario), ...(isQueue ? [] : BEST_CODE_OUTPUTS)],
        summary: (shown) => (
          <>
            <Results shown={shown} />
            {!view.mode && <Comparison view={view} />}
          </>
        ),
        footer: (shown) => (isQueue ? <Design view={view} /> : <BestCode view={view} shown={shown} />),
        after: working,
      }}
    />
  )
}

export default function CalculatorPage({ view }: { view: View }): JSX.Element {
  const { model } = view.scenario
  const inputs = model === 'queue' ? <QueueInputs view={view} /> : <ChannelInputs view={view} />
  const aside = (
    <Menu label="Examples">
      <Examples />
    </Menu>
  )
  return (
    <PageFrame view={view} tabs={tabsOf(view)} aside={aside}>
      {view.tab === 'simulate' ? (
        <Suspense fallback={<Loading />}>
          <SimulateTab key={model} view={view} parameters={inputs} />
        </Suspense>
      ) : (
        <Calculation key={model} view={view} inputs={inputs} />
      )}
    </PageFrame>
  )
}
