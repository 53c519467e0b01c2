import { useMemo, type JSX, type ReactNode } from 'react'
import { whichCurve } from '../../charts/provenance'
import type { View } from '../../sharing/view'
import { Chart } from '../chart/Chart'
import { DataTable } from '../chart/DataTable'
import { SolveStatus } from '../components/SolveStatus'
import { Switch } from '../components/Switch'
import { update, useIsHidden } from '../state/store'
import { useChart } from '../state/use-chart'
import { isStale } from '../state/use-solved'
import { AllResults, ResultSummary } from './ResultSummary'
import { SliderLayout } from './SliderLayout'
import { ChartTools, SimulationBar } from './Tools'

interface Props {
  view: View
  title: string
  /** What chooses the chart. */
  heading: ReactNode
  above?: ReactNode
  below?: ReactNode
}

/** A live chart with its parameters: the body of Figures and of Explore. */
export function ChartView({ view, title, heading, above, below }: Props): JSX.Element {
  const { solved, simulated, summarised, charts, note } = useChart(view)
  const [chart] = charts
  const isHidden = useIsHidden()
  const shown = solved.shown?.work
  const isTable = view.asTable && !isHidden
  const content = useMemo(
    () =>
      chart &&
      (isTable ? (
        <DataTable charts={charts} />
      ) : (
        <Chart chart={chart} isHidden={isHidden} notes={note ? [note] : []} />
      )),
    [chart, charts, isTable, isHidden, note],
  )

  return (
    <>
      <SliderLayout
        view={view}
        state={solved.state}
        isStale={isStale(solved)}
        above={above}
        below={below}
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
                  chart={solved.state === 'current' ? chart : undefined}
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
            {view.overlay && !chart?.grid && <SimulationBar view={view} simulated={simulated} />}
          </>
        }
        summary={
          shown &&
          summarised && (
            <ResultSummary
              summary={shown.summary}
              {...summarised}
              curve={whichCurve(shown.plans[0]!.plot, summarised.scenario)}
            />
          )
        }
      />
      {!view.mode && !isHidden && <AllResults scenario={view.scenario} />}
    </>
  )
}
