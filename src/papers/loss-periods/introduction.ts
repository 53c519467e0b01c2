import { formatNumber, plural } from '../../core/format'
import { meanBatch } from '../../models/loss-periods/shared-parameters'
import type { ModelId, ParamsOf } from '../../models/registry'
import type { Params } from '../../schema/paths'
import type { Introduction } from '../paper'

function sentenceOf(model: ModelId, params: Params): string {
  const { capacity, deadline, discardLate } = params as ParamsOf<'deadline-discrete'> & { capacity?: number }
  if (capacity !== undefined)
    return `Packets wait their turn in a system with ${plural(capacity, 'place')}, and one is lost whenever an arrival finds them all taken.`
  const rule =
    model === 'deadline-discrete'
      ? `with ${deadline} or more ahead of it`
      : `that has to wait longer than ${formatNumber(deadline)}`
  const fate = discardLate || model === 'bounded-wait' ? 'and is dropped' : 'and counts as lost'
  return `Packets wait their turn to be sent, and a packet ${rule} is late ${fate}.`
}

export function introduce(model: ModelId, params: Params): Introduction {
  const p = params as ParamsOf<'deadline-discrete'> & { servers?: number }
  const load = model.endsWith('discrete') ? meanBatch(p) : p.load
  const hasTarget = p.targetLossProbability !== undefined && load === undefined
  return {
    sentence: sentenceOf(model, params),
    sources: [{ label: hasTarget ? 'arrivals' : `load ${formatNumber(load)}`, load: hasTarget ? 0.8 : load }],
    servers: p.servers,
  }
}
