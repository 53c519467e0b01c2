import type { JSX } from 'react'
import { kendallName, textbookName } from '../../../calculator/kendall'
import { resultConversion } from '../../../calculator/quantity-text'
import { ABOUT_ZERO, isTooSmall } from '../../../charts/chart-data'
import { explorationOf } from '../../../charts/explore'
import { formatNumber, formatProbability } from '../../../core/format'
import type { CodedChannel } from '../../../models/calculator/channel/params'
import { isLossless, type Queue } from '../../../models/calculator/queue/params'
import { models, type OutputKey } from '../../../models/registry'
import type { ResolvedScenario } from '../../../scenario/scenario'
import type { Output } from '../../../schema/outputs'
import { Fold } from '../../components/Fold'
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

/** A longer name takes a whole row on a phone. */
const LONGEST_SHORT_NAME = 17

interface Measure {
  name: string
  symbol?: string
  help: string
  text: string
  unit?: string
  /** Why it has no value. */
  reason?: string
}

function Name({ name, symbol }: Measure): JSX.Element {
  return (
    <>
      {name}
      {symbol && <i>&nbsp;{symbol}</i>}
    </>
  )
}

function Row(measure: Measure): JSX.Element {
  const { name, help, text, unit, reason } = measure
  return (
    <div className={name.length > LONGEST_SHORT_NAME ? 'long' : undefined} data-name={name}>
      <dt className="term" title={help}>
        <Name {...measure} />
        {reason && <Help name={name}>{reason}</Help>}
      </dt>
      <dd>
        {text}
        {unit && <small data-unit={unit}> {unit}</small>}
      </dd>
    </div>
  )
}

/** Only where nothing can be lost is a loss of 0 known to be exact. */
function textOf({ view, result }: Shown, output: Output, value: number): string {
  const { model, params } = view.scenario
  const canLose = model === 'queue' ? !isLossless(params as Queue) : result.metrics.lossProbability !== 0
  if (canLose && isTooSmall(output, value)) return ABOUT_ZERO
  return output.isProbability ? formatProbability(value) : formatNumber(value, 4)
}

function usualMeasures(shown: Shown): Measure[] {
  const { view, result } = shown
  return Object.entries(namesOf(view.scenario)).map(([key, name]) => {
    const output = models[view.scenario.model].outputs[key]!
    const { symbol, help } = output
    const conversion = resultConversion(view, output)
    const value = result.metrics[key]
    if (value === undefined) return { name, symbol, help, text: '–', reason: result.absent?.[key] }
    const text = textOf(shown, output, conversion?.toAmount(value) ?? value)
    return { name, symbol, help, text, unit: conversion?.unit.symbol ?? output.unit }
  })
}

/** The plotted output at the present parameters, if it is not among the others. */
function plottedMeasure(shown: Shown): Measure[] {
  const { view, chart } = shown
  const { key, output } = explorationOf(view)
  const line = chart.lines.find(({ now }) => now !== undefined)
  const value = line?.y[line.x.indexOf(line.now!)]
  if (key in namesOf(view.scenario) || typeof value !== 'number') return []
  return [{ name: chart.y.label, help: output.help, text: textOf(shown, output, value) }]
}

export function Results({ shown }: { shown: Shown }): JSX.Element {
  const { view, result, sentence } = shown
  const { model, params } = view.scenario
  const names =
    model === 'queue'
      ? [kendallName(params as Queue), textbookName(params as Queue)]
      : [CHANNEL_NAMES[(params as CodedChannel).losses.kind]]
  const measures = [...usualMeasures(shown), ...plottedMeasure(shown)]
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
        {measures.map((measure, i) => (
          <Row key={i} {...measure} />
        ))}
      </dl>
      {sentence}
      {!view.mode && (
        <Fold title="What the results mean" className="meanings">
          <dl>
            {measures.map((measure, i) => (
              <div key={i}>
                <dt className="term">
                  <Name {...measure} />
                </dt>
                <dd>
                  {measure.help} {measure.reason}
                </dd>
              </div>
            ))}
          </dl>
        </Fold>
      )}
    </>
  )
}
