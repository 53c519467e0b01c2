import { useMemo, type JSX, type ReactNode } from 'react'
import { whichCurve } from '../../engine/provenance'
import type { View } from '../../scenario/view'
import { update, useIsHidden } from '../app/store'
import { Chart } from '../chart/Chart'
import { DataTable } from '../chart/DataTable'
import { Switch } from '../common/widgets'
import { AllResults, Readout } from './Readout'
import { SolveStatus } from './SolveStatus'
import { ChartTools, SimulationBar } from './Tools'
import { usePicture } from './use-picture'
import { isStale } from './use-solved'
import { Workbench } from './Workbench'

interface Props {
  view: View
  title: string
  /** What chooses the chart. */
  heading: ReactNode
  above?: ReactNode
  below?: ReactNode
}

/** A live chart with its parameters: the body of Figures and of Explore. */
export function ChartBench({ view, title, heading, above, below }: Props): JSX.Element {
  const { solved, simulated, summarised, picture, drawings, note } = usePicture(view)
  const isHidden = useIsHidden()
  const shown = solved.shown?.work
  const isTable = view.asTable && !isHidden
  const content = useMemo(
    () =>
      picture &&
      (isTable ? (
        <DataTable drawings={drawings} />
      ) : (
        <Chart {...picture} isHidden={isHidden} notes={note ? [note] : []} />
      )),
    [picture, drawings, isTable, isHidden, note],
  )

  return (
    <>
      <Workbench
        view={view}
        state={solved.state}
        isStale={isStale(solved)}
        above={above}
        below={below}
        bar={
          <>
            {heading}
            <span className="row tools">
              {!picture?.drawing.grid && (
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
                  picture={solved.state === 'current' ? picture : undefined}
                />
              )}
            </span>
          </>
        }
        picture={
          <>
            <div className="dimmed fill">{content}</div>
            <div className="over">
              <SolveStatus solved={solved} />
            </div>
            {view.overlay && !picture?.drawing.grid && <SimulationBar view={view} simulated={simulated} />}
          </>
        }
        readout={
          shown &&
          summarised && (
            <Readout
              summary={shown.summary}
              {...summarised}
              curve={whichCurve(shown.plans[0]!.plot, summarised.setting)}
            />
          )
        }
      />
      {!view.mode && !isHidden && <AllResults setting={view.setting} />}
    </>
  )
}
