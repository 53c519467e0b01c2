import { useMemo, useState, type JSX, type ReactNode } from 'react'
import type { ChartData } from '../../../charts/chart-data'
import { formatNumber, formatProbability, plural } from '../../../core/format'
import { SMALLEST_PROBABILITY } from '../../../core/underflow'
import { glossary } from '../../../models/shared/glossary'
import { channelView } from '../../../sharing/calculator-views'
import { linkTo } from '../../../sharing/link'
import type { LossFigures } from '../../../trace/statistics/channel'
import type { TraceResult } from '../../../workers/trace.worker'
import { Chart } from '../../chart/Chart'
import { DataTable } from '../../chart/DataTable'
import { ExportButtons } from '../../chart/ExportButtons'
import { ColumnHeads } from '../../components/ColumnHeads'
import { Copyable } from '../../components/Copyable'
import { Help } from '../../components/Help'
import { Menu } from '../../components/Menu'
import { Scroller } from '../../components/Scroller'
import { Strip } from '../../components/Strip'
import { Switch } from '../../components/Switch'
import { blockChart, MODEL_NAMES, runChart } from './trace-charts'

function verdictOf({ sent, lost, runsTest: { verdict, pValue } }: TraceResult): [string, string] {
  const chance = pValue < SMALLEST_PROBABILITY ? 'below 10⁻³⁰⁰' : formatNumber(pValue, 2)
  if (lost === 0)
    return [
      'No packet was lost.',
      'There are no losses to analyse. Try a longer trace, or a busier or more distant path.',
    ]
  if (lost === sent) return ['Every packet was lost.', 'Some hosts never answer ping. Try another host.']
  if (verdict === 'clustered')
    return [
      'These losses cluster.',
      `If losses were independent, the probability of this number of runs or fewer would be ${chance}. That is significant at the 5% level (exact runs test).`,
    ]
  if (verdict === 'too short')
    return [
      'This trace is too short to tell.',
      `The runs test finds no clustering (p = ${chance}), but it needs at least 10 lost and 10 delivered packets. This trace has ${lost} lost and ${sent - lost} delivered.`,
    ]
  return [
    'No sign of clustering.',
    `If losses were independent, the probability of this number of runs or fewer would be ${chance}. That is not significant at the 5% level (exact runs test).`,
  ]
}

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

function Fits({ result }: { result: TraceResult }): JSX.Element {
  const { fits, supportedModel, runsTest } = result
  const best = fits.find(({ model }) => model === supportedModel)!
  const lead = Math.min(...fits.filter((fit) => fit !== best).map(({ bic }) => bic - best.bic))
  return (
    <section>
      <h3>Which model fits?</h3>
      <p>
        The Bayesian information criterion (BIC) favours{' '}
        <strong>
          {best.model === 'independent' ? 'independence' : `the ${MODEL_NAMES[best.model]} model`}
        </strong>
        {lead < 2 || runsTest.verdict === 'too short' ? ', though only weakly' : ''}. The Gilbert model loses
        every packet in its bad state and none in its good state. The Gilbert-Elliott model loses some packets
        in both states.
      </p>
      <Scroller label="Fitted models">
        <table className="numbers">
          <thead>
            <tr>
              <ColumnHeads
                names={[
                  'Model',
                  'Good → bad',
                  'Bad → good',
                  'Loss in bad',
                  'Loss in good',
                  'BIC above the best',
                ]}
              />
            </tr>
          </thead>
          <tbody>
            {fits.map((fit) => (
              <tr key={fit.model}>
                <th scope="row">
                  <a href={linkTo(channelView(fit, result))}>{MODEL_NAMES[fit.model]}</a>
                </th>
                {[fit.p, fit.r, fit.lossInBad, fit.lossInGood].map((share, i) => (
                  <td key={i}>{fit.model === 'independent' && i < 3 ? '–' : formatProbability(share)}</td>
                ))}
                <td>{fit === best ? 'best' : formatNumber(fit.bic - best.bic)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <p>
        <a href={linkTo(channelView(best, result))}>Choose a code for these losses in the Calculator</a>.
        Enter your own packet rate there.
      </p>
      <p>To reproduce these losses on Linux, with your interface in place of eth0:</p>
      <Copyable label="netem command" text={best.netem} />
      <p className="hint">
        Ping measures both directions, at fixed intervals. Netem drops packets in one direction and changes
        state once per packet, so its runs can last a different time.
      </p>
    </section>
  )
}

/** @param code the fields that set the erasure code */
export function TraceResults({
  result,
  name,
  code,
}: {
  result: TraceResult
  name: string
  code: ReactNode
}): JSX.Element {
  const { sent, lost, duplicates, runCount, longestRun, packetsPerCell } = result
  const [verdict, reason] = verdictOf(result)
  const [runs, blocks] = useMemo(() => [runChart(result), blockChart(result)], [result])
  const counts = `${formatNumber(lost)} of ${plural(sent, 'packet')} lost${lost > 0 ? `, in ${plural(runCount, 'run')}, of which the longest has ${plural(longestRun, 'packet')}` : ''}${duplicates > 0 ? `; ${plural(duplicates, 'duplicate')}` : ''}.`
  return (
    <>
      <h2 className="verdict">{verdict}</h2>
      <p>
        {counts} {reason}
      </p>
      <Strip
        cells={result.strip}
        pitch={result.strip.length > 500 ? 6 : 14}
        label={`Losses over time. ${counts}`}
      />
      <p className="hint">
        The packets are in the order of sending, row by row.{' '}
        {packetsPerCell === 1
          ? 'Each square is a packet; dark orange ones are lost.'
          : `Each square is ${formatNumber(packetsPerCell)} packets, and the stronger its orange, the more of them are lost.`}
      </p>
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
