import { formatNumber, plural } from '../../core/format'
import type { ModelId, ParamsOf } from '../../models/registry'
import type { Params } from '../../schema/paths'
import type { Introduction } from '../paper'

export function introduce(model: ModelId, params: Params): Introduction {
  const p = params as ParamsOf<'block-continuous'> & Pick<ParamsOf<'block-variable'>, 'blockEndProbability'>
  const { load = 0.8, parity = 0, crossLoad = 0 } = p
  const isVariable = model === 'block-variable'
  const size = isVariable ? 1 / p.blockEndProbability : p.blockSize
  const fate = parity > 0 ? `can be repaired if it loses at most ${parity}` : 'fails if it loses any packet'
  return {
    sentence: `A block of ${plural(size, 'packet')}${isVariable ? ' on average' : ''} goes through a buffer with ${plural(p.capacity, 'place')}, and ${fate}.`,
    sources: [
      {
        label: p.load ? `load ${formatNumber(load)}` : 'arrivals',
        load,
        block: { size: Math.round(size), parity },
      },
      ...(crossLoad > 0 ? [{ label: `other traffic ${formatNumber(crossLoad)}`, load: crossLoad }] : []),
    ],
  }
}
