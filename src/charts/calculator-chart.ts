/** What the Calculator adds to a chart: the user's units, and what a code costs and must reach. */
import { packetSizeOf, type Conversion } from '../calculator/quantities'
import {
  leadOf,
  parameterConversion,
  resultConversion,
  symbolIn,
  timeUnitOf,
  unitName,
} from '../calculator/quantity-text'
import { withUnit } from '../core/format'
import type { Result } from '../engine/result'
import { blockSpanOf, type InterleavedCode } from '../models/calculator/shared-description'
import type { Mark } from '../papers/figure'
import type { Params } from '../schema/paths'
import type { View } from '../sharing/view'
import type { ChartData, Line } from './chart-data'
import { explorationOf } from './explore'

/** Whether all the systems on the chart agree in this. A family is taken to differ. */
const isShared = ({ scenario, pins = [], family }: View, of: (params: Params) => number): boolean =>
  !family && pins.every((params) => of(params) === of(scenario.params))

/** The unit of a swept parameter. Erlangs and bits are used only if they mean the same for every curve. */
export function sweepConversion(view: View, path: string): Conversion | undefined {
  const conversion = parameterConversion(view, path)
  if (!conversion) return undefined
  const { kind } = conversion.unit
  const sizeIn = (params: Params): number => packetSizeOf({ ...view, scenario: { ...view.scenario, params } })
  const differs = (of: (params: Params) => number, paths: RegExp): boolean =>
    !isShared({ ...view, family: paths.test(view.family ?? '') ? view.family : undefined }, of)
  const isAmbiguous =
    (kind === 'erlangs' && differs((params) => params.serviceRate as number, /^serviceRate$/)) ||
    (kind === 'bitRate' && differs(sizeIn, /^service$/))
  return isAmbiguous || leadOf(path, conversion.unit)
    ? parameterConversion({ ...view, units: { [path]: '/s' } }, path)
    : conversion
}

/** The delay of a code, for each step of interleaving depth. */
const spanPerDepth = (params: Params): number =>
  blockSpanOf((params.packetRate ?? params.arrivalRate) as number, {
    ...(params as InterleavedCode),
    interleave: 1,
  })

/** Beside the loss after decoding: the loss with no parity, and what a channel's code must meet. */
export function codeMarks(view: View, { metrics }: Result): Mark[] {
  const { key, sweep } = explorationOf(view)
  const { params, model } = view.scenario
  const path = sweep?.parameter.path ?? ''
  if (key !== 'decodedLossProbability' || !['interleave', 'parity', 'blockSize'].includes(path)) return []
  const plain = model === 'queue' ? metrics.noFecLossProbability : metrics.lossProbability
  const marks: Mark[] = []
  if (plain && !view.pins?.length && !view.family)
    marks.push({ kind: 'level', y: plain, label: 'with no parity' })
  if (model === 'queue') return marks
  marks.push({ kind: 'level', y: params.targetLoss as number, label: 'target' })
  const x = (params.maxSpan as number) / spanPerDepth(params)
  if (path === 'interleave' && isShared(view, spanPerDepth) && x >= sweep!.range.min && x <= sweep!.range.max)
    marks.push({ kind: 'line', x, label: 'delay allowed' })
  return marks
}

type Convert = (value: number) => number

function convertLine(line: Line, toX: Convert, toY: Convert): Line {
  const { x, y, now, dots } = line
  // A time falls as its rate rises, and a curve must run from left to right.
  const order = <T>(values: T[]): T[] =>
    x.length > 1 && toX(x[0]!) > toX(x.at(-1)!) ? values.toReversed() : values
  return {
    ...line,
    x: order(x.map(toX)),
    y: order(y.map((value) => (value === null ? null : toY(value)))),
    now: now && toX(now),
    dots: dots && {
      x: dots.x.map(toX),
      mean: dots.mean.map(toY),
      low: dots.low.map(toY),
      high: dots.high.map(toY),
    },
  }
}

function convertMark(mark: Mark, toX: Convert, toY: Convert): Mark {
  return { ...mark, ...('x' in mark && { x: toX(mark.x) }), ...('y' in mark && { y: toY(mark.y) }) }
}

export function inUserUnits(chart: ChartData, view: View): ChartData {
  const { output, sweep } = explorationOf(view)
  const ofX = sweep ? sweepConversion(view, sweep.parameter.path) : resultConversion(view, chart.x)
  const ofY = output.type === 'metric' ? resultConversion(view, output) : undefined
  const [toX, toY] = [ofX, ofY].map((conversion): Convert => conversion?.toAmount ?? ((value) => value))
  const x = { ...chart.x }
  if (ofX) x.unit = unitName(ofX.unit)
  if (ofX && sweep)
    x.label = [sweep.parameter.name, symbolIn(sweep.parameter.symbol, ofX.unit)].filter(Boolean).join(' ')
  if (sweep?.parameter.path === 'interleave' && isShared(view, spanPerDepth)) {
    const { symbol, size } = timeUnitOf(view)
    x.cost = { label: 'Delay of the code', unit: symbol, perStep: spanPerDepth(view.scenario.params) / size }
  }
  return {
    ...chart,
    x,
    y: {
      ...chart.y,
      ...(ofY && { label: withUnit({ label: output.label, unit: unitName(ofY.unit) }) }),
      isInHeadings: Boolean(ofY ?? view.family ?? view.pins?.length),
    },
    lines: chart.lines.map((line) => convertLine(line, toX!, toY!)),
    now: chart.now && toX!(chart.now),
    marks: chart.marks?.map((mark) => convertMark(mark, toX!, toY!)),
  }
}
