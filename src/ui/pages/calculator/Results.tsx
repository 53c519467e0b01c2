import type { JSX } from 'react'
import { kendallName, textbookName } from '../../../calculator/kendall'
import { resultConversion } from '../../../calculator/quantity-text'
import { explorationOf } from '../../../charts/explore'
import { formatNumber, formatProbability } from '../../../core/format'
import type { CodedChannel } from '../../../models/calculator/channel/params'
import type { Queue } from '../../../models/calculator/queue/params'
import { models, type OutputKey } from '../../../models/registry'
import type { ResolvedScenario } from '../../../scenario/scenario'
import { Help } from '../../components/Help'
import type { Shown } from '../../view/ChartView'
import { ChannelDrawing } from './ChannelDrawing'
import { QueueDrawing } from './QueueDrawing'

/** The results that are always in view, under names short enough for one line. */
const QUEUE = {
  lossProbability: 'Loss',
  throughput: 'Throughput',
  utilization: 'Utilisation',
  meanInSystem: 'In system',
  meanInQueue: 'Waiting',
  meanSystemTime: 'Total time',
  meanWait: 'Wait',
} satisfies { [Key in OutputKey<'queue'>]?: string }
const CODE = { decodedLossProbability: 'Loss after decoding', blockSpan: 'Delay of the code' } satisfies {
  [Key in OutputKey<'channel'>]?: string
}
const CHANNEL = {
  lossProbability: 'Loss',
  meanLossRun: 'Mean loss run',
  blockFailureProbability: 'Blocks that fail',
  ...CODE,
} satisfies { [Key in OutputKey<'channel'>]?: string }

const CHANNEL_NAMES = {
  independent: 'Independent losses',
  gilbert: 'A Gilbert channel',
  gilbertElliott: 'A Gilbert-Elliott channel',
}

function namesOf({ model, params }: ResolvedScenario): Record<string, string> {
  if (model === 'channel') return CHANNEL
  if (params.parity) return { ...QUEUE, ...CODE }
  return (params as Queue).dropping.kind === 'never'
    ? { ...QUEUE, waitProbability: 'Fraction that waits' }
    : QUEUE
}

export const resultsOf = (scenario: ResolvedScenario): string[] => Object.keys(namesOf(scenario))

function Row({
  name,
  symbol,
  help,
  text,
  unit,
}: {
  name: string
  symbol?: string
  help: string
  text: string
  unit?: string
}): JSX.Element {
  return (
    <div>
      <dt className="term">
        {name}
        {symbol && <i>&nbsp;{symbol}</i>}
        <Help name={name}>{help}</Help>
      </dt>
      <dd>
        {text}
        {unit && <small> {unit}</small>}
      </dd>
    </div>
  )
}

/** The plotted output at the present parameters, if it is not among the others. */
function PlottedRow({ shown: { view, chart } }: { shown: Shown }): JSX.Element | null {
  const { key, output } = explorationOf(view)
  const line = chart.lines.find(({ now }) => now !== undefined)
  const value = line?.y[line.x.indexOf(line.now!)]
  if (key in namesOf(view.scenario) || typeof value !== 'number') return null
  return (
    <Row
      name={chart.y.label}
      help={output.help}
      text={output.isProbability ? formatProbability(value) : formatNumber(value, 4)}
    />
  )
}

export function Results({ shown }: { shown: Shown }): JSX.Element {
  const { view, result, sentence } = shown
  const { model, params } = view.scenario
  const names =
    model === 'queue'
      ? [kendallName(params as Queue), textbookName(params as Queue)]
      : [CHANNEL_NAMES[(params as CodedChannel).losses.kind]]
  const [title, ...others] = [view.names?.[0], ...names].filter(Boolean)
  return (
    <>
      <figure className="drawing">
        <figcaption>
          <strong>{title}</strong> <span className="muted">{others.join(', ')}</span>
        </figcaption>
        {model === 'queue' ? (
          <QueueDrawing view={view} metrics={result.metrics} />
        ) : (
          <ChannelDrawing params={params as CodedChannel} />
        )}
      </figure>
      <dl className="measures">
        {Object.entries(namesOf(view.scenario)).map(([key, name]) => {
          const output = models[model].outputs[key]!
          const conversion = resultConversion(view, output)
          const value = result.metrics[key]
          const show = (known: number): string =>
            output.isProbability
              ? formatProbability(known)
              : formatNumber(conversion?.toAmount(known) ?? known, 4)
          return (
            <Row
              key={key}
              name={name}
              symbol={output.symbol}
              help={`${output.help} ${result.absent?.[key] ?? ''}`}
              text={value === undefined ? '–' : show(value)}
              unit={value === undefined ? undefined : (conversion?.unit.symbol ?? output.unit)}
            />
          )
        })}
        <PlottedRow shown={shown} />
      </dl>
      {sentence}
    </>
  )
}
