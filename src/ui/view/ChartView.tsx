import { useEffect, useMemo, type JSX, type ReactNode } from 'react'
import type { ChartData } from '../../charts/chart-data'
import { searchMarks, showingAnswer } from '../../charts/search-marks'
import type { Result } from '../../engine/result'
import type { View } from '../../sharing/view'
import { Chart } from '../chart/Chart'
import { DataTable } from '../chart/DataTable'
import { loadPlotly } from '../chart/Plot'
import { SolveStatus } from '../components/SolveStatus'
import { Switch } from '../components/Switch'
import { useIsAsked, useIsHidden } from '../state/hidden'
import { update } from '../state/store'
import { useChart } from '../state/use-chart'
import { useSearch } from '../state/use-search'
import { isStale } from '../state/use-solved'
import { PinList } from './PinList'
import { AllResults, ResultSummary, Sentence } from './ResultSummary'
import { SearchAnswer } from './SearchAnswer'
import { SliderLayout } from './SliderLayout'
import { ChartTools, SimulationBar } from './Tools'

interface Props {
  view: View
  title: string
  /** What chooses the chart. */
  heading: ReactNode
  above?: ReactNode
  below?: ReactNode
  /** For a page with controls and results of its own. */
  own?: {
    parameters: ReactNode
    /** The outputs that `summary` and `footer` read. */
    outputs: string[]
    summary(shown: Shown): ReactNode
    footer(shown?: Shown): ReactNode
    /** Under the whole layout. */
    after: ReactNode
  }
}

/** The latest results, which lag the view while it is being solved. */
export interface Shown {
  view: View
  result: Result
  chart: ChartData
  sentence: ReactNode
}

/** A live chart with its parameters: the body of Figures, of Explore and of the Calculator. */
export function ChartView({ view, title, heading, above, below, own }: Props): JSX.Element {
  const isHidden = useIsHidden()
  const isAsked = useIsAsked()
  // A search would move the axis to its answer.
  const search = useSearch(isHidden ? { ...view, goal: undefined } : view)
  const { solved, simulated, summarised, summary, charts, notes } = useChart(
    showingAnswer(view, search.latest),
    own?.outputs,
    searchMarks(view, search.searchResult),
  )
  const [chart] = charts
  const shown = solved.shown?.work
  const isTable = view.asTable && !isHidden
  // Fetched while the first solve runs. If that fails, the chart's own attempt reports it.
  useEffect(() => void loadPlotly().catch(() => {}), [])
  const content = useMemo(
    () =>
      chart &&
      (isTable ? (
        <DataTable charts={charts} notes={notes} />
      ) : (
        <Chart chart={chart} isHidden={isHidden} hides={isAsked ? 'scale' : undefined} notes={notes} />
      )),
    [chart, charts, isTable, isHidden, isAsked, notes],
  )
  const results = shown &&
    summarised && {
      view: shown.view,
      result: summarised.result,
      chart: chart!,
      sentence: <Sentence text={summary!.sentence} />,
    }
  return (
    <>
      <SliderLayout
        view={view}
        state={solved.state}
        isStale={isStale(solved)}
        above={above}
        below={
          <>
            {!own && view.pins?.length ? <PinList view={view} /> : null}
            {below}
          </>
        }
        bar={
          <>
            {heading}
            <span className="row tools">
              {!chart?.grid && (
                <Switch
                  label="Simulation"
                  isOn={view.overlay === true}
                  onChange={(overlay) => update({ overlay })}
                />
              )}
              <Switch
                label="Table"
                isOn={view.asTable === true}
                onChange={(asTable) => update({ asTable })}
              />
              {!view.mode && (
                <ChartTools
                  view={view}
                  title={title}
                  chart={solved.state === 'current' && !isHidden ? chart : undefined}
                />
              )}
            </span>
          </>
        }
        display={
          <>
            <div className="dimmed fill">{content}</div>
            <div className="over">
              <SolveStatus solved={solved} />
            </div>
            {search.isAsked && <SearchAnswer view={view} search={search} />}
            {view.overlay && !chart?.grid && <SimulationBar view={view} simulated={simulated} />}
          </>
        }
        parameters={own?.parameters}
        footer={own?.footer(results)}
        summary={own ? results && own.summary(results) : summary && <ResultSummary {...summary} />}
      />
      {!view.mode && !isHidden && own?.after}
      {!view.mode && !isHidden && <AllResults view={view} />}
    </>
  )
}
