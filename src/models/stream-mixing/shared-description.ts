import { compare, formatProbability, listed } from '../../core/format'
import { SMALLEST_PROBABILITY, SMALLEST_REPORTED } from '../../core/underflow'
import type { Model, Summary } from '../../schema/model'
import type { OutputValues } from '../../schema/output-values'
import { finiteBufferAnimation } from '../shared/parameters'
import { derivedParameters } from './derived-parameters'
import { streamLimits } from './limits'
import { outputs, STREAM_OCCUPANCY_KEYS, type StreamOutputs } from './outputs'
import { sourceRate, totalRate, type Streams } from './params'

type StreamModel = Model<string, Streams, StreamOutputs, keyof typeof derivedParameters>

const hasLowPriority = (p: Streams): boolean => p.streams.some(({ priority }) => priority === 'low')

/** What the reader must know before comparing losses with self-losses. */
function remarks(p: Streams): string[] {
  const rates = p.streams.map(sourceRate)
  const found: string[] = []
  if (Math.max(...rates) > 1.01 * Math.min(...rates))
    found.push(
      'The sources differ in mean rate, so self-loss is computed at another load, which can explain much of the difference.',
    )
  if (p.threshold === p.capacity && hasLowPriority(p))
    found.push('Priority has no effect until the threshold is below the capacity.')
  return found
}

/** The ratio of two losses as far as it is known: 0 or ∞ if one is too small to compute, and undefined if both are. */
export function lossRatio(loss: number, other: number): number | undefined {
  if (Math.max(loss, other) < SMALLEST_REPORTED) return undefined
  if (Math.min(loss, other) < SMALLEST_PROBABILITY) return loss > other ? Infinity : 0
  return loss / other
}

/** Compares the streams with the highest and the lowest penalty ratio with their self-losses. */
function sentence({ metrics, series }: OutputValues<StreamOutputs>, p: Streams): string {
  if (p.streams.length === 1) {
    const loss = metrics.lossProbability!
    return `There is only one stream, so its loss${loss < SMALLEST_PROBABILITY ? '' : `, ${formatProbability(loss)},`} equals its self-loss.`
  }
  const { x, y } = series.penaltyRatioByStream!
  const streams = series.lossByStream!.y.map((loss, i) => ({
    number: i + 1,
    ratio: y[x.indexOf(i + 1)] ?? lossRatio(loss, series.selfLossByStream!.y[i]!),
  }))
  const known = streams.filter(({ ratio }) => ratio !== undefined).sort((a, b) => b.ratio! - a.ratio! || 0)
  const unknown = streams.filter(({ ratio }) => ratio === undefined).map(({ number }) => String(number))
  const compared = known
    .filter((_, i) => i === 0 || i === known.length - 1)
    .map(
      ({ number, ratio }, i) =>
        `Stream ${number} loses ${compare(ratio!, 1)} its self-loss${i === 0 ? ' (its loss among copies of itself)' : ''}.`,
    )
  if (unknown.length > 0)
    compared.push(
      `For stream${unknown.length > 1 ? 's' : ''} ${listed(unknown)}, the loss and the self-loss are too small to compare.`,
    )
  return [...compared, ...remarks(p)].join(' ')
}

const summary = (p: Streams): Summary<Streams, StreamOutputs> => ({
  show: [
    { output: 'lossProbability' },
    ...p.streams
      .slice(0, 3)
      .map((_, i) => ({ output: 'lossByStream' as const, at: i + 1, label: `Loss of stream ${i + 1}` })),
  ],
  needs: ['selfLossByStream', 'penaltyRatioByStream'],
  describes: (isPlotted) =>
    p.streams.every((_, i) => isPlotted('lossByStream', i + 1) && isPlotted('selfLossByStream', i + 1)),
  sentence,
})

/** All that the two models have in common. */
export function streamDescription(
  isSlotted: boolean,
): Omit<StreamModel, 'id' | 'title' | 'about' | 'parameters'> {
  return {
    derivedParameters,
    controls: ['load', 'capacity', 'threshold', 'streams'],
    limits: streamLimits(isSlotted),
    outputs,
    defaultOutput: 'lossByStream',
    summary,
    animation(p) {
      const animation = finiteBufferAnimation('K', p.capacity, isSlotted ? 'slotted' : 1 / totalRate(p))
      const hasThreshold = p.threshold < p.capacity && hasLowPriority(p)
      return {
        ...animation,
        guides: hasThreshold
          ? [{ label: 'threshold θ', level: p.threshold }, ...animation.guides]
          : animation.guides,
        histogram: {
          item: 'packet',
          label: 'Packets found on arrival',
          first: 0,
          last: p.capacity,
          outputs: STREAM_OCCUPANCY_KEYS.slice(0, p.streams.length),
        },
        streams: p.streams.map((_, i) => `Stream ${i + 1}`),
      }
    },
    animationDefaults: {
      capacity: 5,
      streams: [
        { arrivalRate1: 0.3, arrivalRate2: 0.3 },
        { arrivalRate2: 1, switchRate12: 0.06, switchRate21: 0.14 },
      ],
      serviceRate: 0.75,
    },
  }
}
