import { integers } from '../../core/arrays'
import { compare, formatShare } from '../../core/format'
import { metric, pmf, probability } from '../../schema/define'
import type { Model, Summary } from '../../schema/model'
import { readOutput, type OutputValues } from '../../schema/output-values'
import type { Output } from '../../schema/outputs'
import { glossary } from '../shared/glossary'
import { finiteBufferAnimation, OCCUPANCY } from '../shared/parameters'
import { derivedParameters } from './derived-parameters'
import { streamLimits } from './limits'
import { sourceRate, totalRate, type Streams } from './params'

const byStream = (label: string, y: string, help: string): Output<never> => ({
  type: 'series',
  x: { label: 'Stream', discrete: true, nominal: true },
  y,
  label,
  help,
  log: true,
})

const outputs: Record<string, Output<never>> = {
  lossProbability: probability({
    label: 'Overall loss',
    help: 'The share of the packets of all streams that is lost.',
  }),
  load: metric(glossary.load),
  utilization: probability({ ...glossary.utilization, log: false }),
  meanOccupancy: metric(glossary.meanOccupancy),
  lossByStream: {
    ...byStream('Loss', 'Loss probability', 'The share of a stream’s own packets that is lost.'),
    isProbability: true,
    drawnWith: ['selfLossByStream'],
  },
  selfLossByStream: {
    ...byStream(
      'Self-loss',
      'Loss probability',
      'What a stream would lose if every source were a copy of its own.',
    ),
    isProbability: true,
    role: 'approximate',
  },
  penaltyRatioByStream: byStream(
    'Penalty ratio',
    'Loss over self-loss',
    'Loss over self-loss: above 1 the stream pays for the mix, below 1 it gains.',
  ),
  meanRateByStream: { ...byStream('Mean rate', 'Mean rate', 'The mean rate of a whole stream.'), log: false },
  occupancyPmf: pmf(OCCUPANCY, {
    label: 'Occupancy in time',
    help: 'The share of time in which so many packets are present.',
    complete: true,
  }),
  arrivalOccupancyPmf: pmf(OCCUPANCY, {
    label: 'Occupancy found by packets',
    help: 'The law of the number that a packet finds, over all streams.',
    complete: true,
    drawnWith: ['occupancyPmf'],
  }),
  ...Object.fromEntries(
    integers(1, 10).map((stream) => [
      `arrivalOccupancyPmf${stream}`,
      {
        ...pmf(OCCUPANCY, {
          label: `Occupancy found by stream ${stream}`,
          help: 'The law of the number that this stream’s packets find, lost ones included.',
          complete: true,
          drawnWith: ['occupancyPmf'],
        }),
        applies: (p: Streams) => stream <= p.streams.length,
      },
    ]),
  ),
}

function sentence(result: OutputValues, p: Streams): string {
  if (p.streams.length === 1)
    return `With one stream there is no mix: its loss, ${formatShare(result.metrics.lossProbability!)}, is its self-loss.`
  const verdicts = p.streams.map((_, i) => {
    const [loss, own] = ['lossByStream', 'selfLossByStream'].map((output) =>
      readOutput(result, { output, at: i + 1 })!,
    ) as [number, number]
    return { ratio: loss === own ? 1 : loss / own, words: `tream ${i + 1} loses ${compare(loss, own)}` }
  })
  const worst = verdicts.reduce((a, b) => (b.ratio > a.ratio ? b : a))
  const best = verdicts.reduce((a, b) => (b.ratio <= a.ratio ? b : a))
  const rates = p.streams.map(sourceRate)
  const caveat =
    Math.max(...rates) > 1.01 * Math.min(...rates)
      ? ' The sources differ in mean rate, so self-loss is taken at another load, and these ratios mostly measure that.'
      : ''
  const hint =
    p.threshold === p.capacity && p.streams.some(({ priority }) => priority === 'low')
      ? ' Priority has no effect until the threshold is below the capacity.'
      : ''
  return `S${worst.words} its self-loss; s${best.words} its own.${caveat}${hint}`
}

const summary = (p: Streams): Summary<Streams> => ({
  show: [
    { output: 'lossProbability' },
    ...p.streams
      .slice(0, 3)
      .map((_, i) => ({ output: 'lossByStream', at: i + 1, label: `Loss of stream ${i + 1}` })),
  ],
  needs: ['selfLossByStream'],
  sentence,
})

/** All that the two models have in common. */
export function streamDescription(
  isSlotted: boolean,
): Omit<Model<string, Streams>, 'id' | 'title' | 'about' | 'parameters'> {
  return {
    derivedParameters,
    controls: ['load', 'capacity', 'threshold', 'streams'],
    limits: streamLimits(isSlotted),
    outputs,
    defaultOutput: 'lossByStream',
    summary,
    animation(p) {
      const animation = finiteBufferAnimation('K', p.capacity, isSlotted ? 'slotted' : 1 / totalRate(p))
      const hasThreshold = p.threshold < p.capacity && p.streams.some(({ priority }) => priority === 'low')
      return {
        ...animation,
        guides: hasThreshold
          ? [{ label: 'threshold θ', level: p.threshold }, ...animation.guides]
          : animation.guides,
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
