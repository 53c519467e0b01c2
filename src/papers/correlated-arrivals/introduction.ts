import { formatNumber, plural } from '../../core/format'
import type { CorrelatedArrivals } from '../../models/correlated-arrivals/correlated-arrivals/params'
import type { ModelId } from '../../models/registry'
import type { Params } from '../../schema/paths'
import type { Introduction } from '../paper'

export function introduce(_: ModelId, params: Params): Introduction {
  const { source, capacity } = params as CorrelatedArrivals
  const buffer = `to ${plural(capacity, 'buffer place')}, and what does not fit is lost.`
  if (source.kind === 'twoState') {
    const { load, variation, correlation } = source
    const isSmooth = variation === 0 || correlation <= 0
    const stay = 2 / (1 - correlation)
    return {
      sentence: `A source sends packets ${isSmooth ? 'without long bursts' : `in bursts of about ${plural(Number(stay.toPrecision(2)), 'time slot')}`} ${buffer}`,
      sources: [
        {
          label: `load ${formatNumber(load)}`,
          load,
          bunching: Math.sqrt(variation) * (0.3 + 0.7 * Math.max(0, correlation) ** 2),
        },
      ],
    }
  }
  if (source.kind !== 'onOff')
    return {
      sentence: `A source that moves between states with different rates sends packets ${buffer}`,
      sources: [{ label: 'arrivals', load: 0.8, bunching: 0.6 }],
    }
  const { sources, meanOn, meanOff, sendProbability } = source
  const load = (sources * sendProbability * meanOn) / (meanOn + meanOff)
  return {
    sentence: `${sources > 1 ? `Each of ${sources} sources` : 'A source'} turns on and off, and sends packets ${buffer}`,
    sources: [{ label: `load ${formatNumber(load)}`, load, bunching: meanOff / (meanOn + meanOff) }],
  }
}
