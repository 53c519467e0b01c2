import { compare, formatProbability } from '../../core/format'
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

/** Compares the streams with the highest and the lowest penalty ratio with their self-losses. */
function sentence({ metrics, series }: OutputValues<StreamOutputs>, p: Streams): string {
  if (p.streams.length === 1)
    return `There is only one stream, so its loss, ${formatProbability(metrics.lossProbability!)}, equals its self-loss.`
  const streams = series.lossByStream!.y.map((loss, i) => {
    const selfLoss = series.selfLossByStream!.y[i]!
    return {
      number: i + 1,
      ratio: loss === selfLoss ? 1 : loss / selfLoss,
      comparison: compare(loss, selfLoss),
    }
  })
  const highest = streams.reduce((a, b) => (b.ratio > a.ratio ? b : a))
  const lowest = streams.reduce((a, b) => (b.ratio <= a.ratio ? b : a))
  return [
    `Stream ${highest.number} loses ${highest.comparison} its self-loss (its loss among copies of itself).`,
    `Stream ${lowest.number} loses ${lowest.comparison} its self-loss.`,
    ...remarks(p),
  ].join(' ')
}

const summary = (p: Streams): Summary<Streams, StreamOutputs> => ({
  show: [
    { output: 'lossProbability' },
    ...p.streams
      .slice(0, 3)
      .map((_, i) => ({ output: 'lossByStream' as const, at: i + 1, label: `Loss of stream ${i + 1}` })),
  ],
  needs: ['selfLossByStream'],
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
