import { useMemo, useState, type JSX, type ReactNode } from 'react'
import type { ChartData } from '../../../charts/chart-data'
import { formatNumber, formatProbability, plural } from '../../../core/format'
import { glossary } from '../../../models/shared/glossary'
import { MODEL_NAMES } from '../../../trace/findings'
import type { TraceOptions } from '../../../trace/options'
import type { LossFigures } from '../../../trace/statistics/channel'
import type { TraceResult } from '../../../workers/trace.worker'
import { Chart } from '../../chart/Chart'
import { DataTable } from '../../chart/DataTable'
import { ExportButtons } from '../../chart/ExportButtons'
import { ColumnHeads } from '../../components/ColumnHeads'
import { Help } from '../../components/Help'
import { Menu } from '../../components/Menu'
import { Scroller } from '../../components/Scroller'
import { Strip } from '../../components/Strip'
import { Switch } from '../../components/Switch'
import type { ShownTrace } from '../../state/use-trace-result'
import { Fits } from './Fits'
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

function Comparison({ result }: { result: TraceResult }): JSX.Element {
  const { blockSize, parity } = result
  const columns: [string, LossFigures][] = [
    ['This trace', result],
    ['Independent', result.independent],
    ...result.fits
      .slice(1)
      .map(({ model }, i): [string, LossFigures] => [MODEL_NAMES[model], result.predictions[i + 1]!]),
  ]
  const decoded = {
    label: `Loss after a (${blockSize}, ${parity}) code`,
    help: `The fraction of packets that is still lost if up to ${plural(parity, 'lost packet')} can be repaired in each block of ${blockSize}. The extra load of the parity packets is not counted.`,
  }
  const rows = [
    ['lossProbability', glossary.lossProbability, formatProbability],
    ['meanLossRun', glossary.meanLossRun, formatNumber],
    ['conditionalLossProbability', glossary.conditionalLossProbability, formatProbability],
    ['burstRatio', glossary.burstRatio, formatNumber],
    ['decodedLossProbability', decoded, formatProbability],
  ] as const
  return (
    <Scroller label="The trace beside the models">
      <table className="numbers comparison">
        <thead>
          <tr>
            <td />
            <ColumnHeads names={columns.map(([name]) => name)} />
          </tr>
        </thead>
        <tbody>
          {rows.map(([key, { label, help }, format]) => (
            <tr key={key}>
              <th scope="row">
                {label}
                <Help name={label}>{help}</Help>
              </th>
              {columns.map(([name, figures]) => (
                <td key={name}>{figures[key] === undefined ? '–' : format(figures[key])}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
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
      <Comparison result={result} />
      {code}
      {lost > 0 && lost < sent && (
        <>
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
