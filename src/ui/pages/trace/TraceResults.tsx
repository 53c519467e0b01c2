import { useMemo, useState, type JSX, type ReactNode } from 'react'
import type { ChartData } from '../../../charts/chart-data'
import { formatNumber } from '../../../core/format'
import type { TraceOptions } from '../../../trace/options'
import type { TraceResult } from '../../../workers/trace.worker'
import { Chart } from '../../chart/Chart'
import { DataTable } from '../../chart/DataTable'
import { ExportButtons } from '../../chart/ExportButtons'
import { Menu } from '../../components/Menu'
import { Strip } from '../../components/Strip'
import { Switch } from '../../components/Switch'
import type { ShownTrace } from '../../state/use-trace-result'
import { Comparison } from './Comparison'
import { CodeLink, Fits } from './Fits'
import { OverTime } from './OverTime'
import { blockChart, runChart } from './trace-charts'

function DistributionChart({
  title,
  chart,
  footer,
}: {
  title: string
  chart: ChartData
  footer: string
}): JSX.Element {
  const [isTable, setTable] = useState(false)
  return (
    <section className="distribution" aria-label={title}>
      <div className="bar">
        <h3>{title}</h3>
        <span className="row tools">
          <Switch label="Table" isOn={isTable} onChange={setTable} />
          <Menu label="Save">
            <ExportButtons chart={chart} title={title} footer={() => footer} />
          </Menu>
        </span>
      </div>
      <div className="display">
        <div className="fill">{isTable ? <DataTable charts={[chart]} /> : <Chart chart={chart} />}</div>
      </div>
    </section>
  )
}

function Packets({ result: { strip, packetsPerCell, findings } }: { result: TraceResult }): JSX.Element {
  return (
    <>
      <Strip cells={strip} pitch={strip.length > 500 ? 6 : 14} label={`Losses over time. ${findings[0]}`} />
      <p className="hint">
        The packets are in the order of sending, row by row.{' '}
        {packetsPerCell === 1
          ? 'Each square is a packet; dark orange ones are lost.'
          : `Each square is ${formatNumber(packetsPerCell)} packets, and the stronger its orange, the more of them are lost.`}
      </p>
    </>
  )
}

/** @param code the fields that set the erasure code */
export function TraceResults({
  shown,
  result,
  choose,
  code,
}: {
  shown: ShownTrace
  result: TraceResult
  choose(options: TraceOptions): void
  code: ReactNode
}): JSX.Element {
  const { sent, lost, verdict, findings, delayTest } = result
  const { name, id } = shown.origin
  const [runs, blocks] = useMemo(() => [runChart(result), blockChart(result)], [result])
  return (
    <>
      <h2 className="verdict">{verdict}</h2>
      <p>{findings.slice(0, delayTest ? -1 : undefined).join(' ')}</p>
      {result.hasTimes || delayTest ? (
        <OverTime
          key={`${id} ${result.flow} ${JSON.stringify(result.columns)}`}
          shown={shown}
          result={result}
          choose={choose}
        />
      ) : (
        <Packets result={result} />
      )}
      <Comparison
        label="The trace beside independent losses"
        result={result}
        others={[['Independent', result.independent]]}
      />
      {code}
      {lost > 0 && lost < sent && (
        <>
          <CodeLink result={result} />
          <div className="distributions">
            <DistributionChart title="Loss runs" chart={runs} footer={`LossLab: ${name}`} />
            <DistributionChart title="Losses per block" chart={blocks} footer={`LossLab: ${name}`} />
          </div>
          <Fits result={result} />
        </>
      )}
    </>
  )
}
