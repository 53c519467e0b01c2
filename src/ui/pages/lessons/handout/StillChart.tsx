import { useCallback, useEffect, type JSX } from 'react'
import type { ChartData } from '../../../../charts/chart-data'
import type { View } from '../../../../sharing/view'
import { Chart } from '../../../chart/Chart'
import { DataTable } from '../../../chart/DataTable'
import { loadPlotly } from '../../../chart/Plot'
import { SolveStatus } from '../../../components/SolveStatus'
import { useChart } from '../../../state/use-chart'
import { useComputed } from '../../../state/use-solution'
import { usePending } from './pending'

export function StillChart({
  chart,
  isHidden,
  ...rest
}: {
  chart: ChartData
  isHidden: boolean
  hidesValues?: boolean
  notes?: string[]
}): JSX.Element {
  const isHeatMap = chart.grid !== undefined && !isHidden
  const plotly = useComputed(
    useCallback(() => loadPlotly(isHeatMap ? [{ type: 'heatmap' }] : []), [isHeatMap]),
  )
  usePending(!plotly.value && !plotly.error)
  return (
    <div className={chart.x.names ? 'still tall' : 'still'}>
      <Chart chart={chart} isHidden={isHidden} {...rest} />
    </div>
  )
}

interface Props {
  view: View
  isHidden: boolean
}

export function ChartOrTable({ view, isHidden, charts }: Props & { charts: ChartData[] }): JSX.Element {
  if (!charts[0]) return <div className="still" />
  return view.asTable && !isHidden ? (
    <DataTable charts={charts} />
  ) : (
    <StillChart chart={charts[0]} isHidden={isHidden} />
  )
}

/** @param onSolved must be memoised */
export function SolvedChart({
  view,
  isHidden,
  onSolved,
}: Props & { onSolved?(charts: ChartData[]): void }): JSX.Element {
  const { charts, solved, simulated } = useChart(view)
  const isBusy =
    solved.state === 'solving' ||
    solved.state === 'refining' ||
    (!!view.overlay && simulated.state === 'running')
  usePending(isBusy)
  useEffect(() => void (isBusy || onSolved?.(charts)), [isBusy, charts, onSolved])
  return (
    <div data-state={solved.state}>
      <ChartOrTable {...{ view, isHidden, charts }} />
      <SolveStatus solved={solved} />
    </div>
  )
}
