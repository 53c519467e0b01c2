import type { AnimationSpec } from '../../../schema/animation'
import { codeAnimation } from '../code-animation'
import { capacityOf, isLossless, isUnlimited, type Queue } from './params'
import { typicalRateOf } from './typical-rate'

/** A larger buffer would press the path flat, so it comes into view only as it fills. */
const PLACES_IN_VIEW = 20

function guidesOf(p: Queue): AnimationSpec['guides'] {
  const { servers, dropping, waitingPlaces } = p
  const hasPlaces = isUnlimited(p) || waitingPlaces > 0
  return [
    ...(servers > 1 && hasPlaces ? [{ label: 'servers c', level: servers }] : []),
    ...(dropping.kind === 'early' && dropping.threshold < waitingPlaces
      ? [{ label: 'threshold', level: servers + dropping.threshold }]
      : []),
    ...(isUnlimited(p) ? [] : [{ label: hasPlaces ? 'capacity K' : 'servers c', level: capacityOf(p) }]),
  ].filter(({ level }, i, guides) => level !== guides[i + 1]?.level)
}

export function animation(p: Queue): AnimationSpec {
  const places = isUnlimited(p) ? PLACES_IN_VIEW / 2 : Math.min(p.waitingPlaces, PLACES_IN_VIEW)
  return {
    level: 'Packets present',
    top: p.servers + places,
    guides: guidesOf(p),
    buffer: isUnlimited(p) ? 'unbounded' : capacityOf(p),
    servers: p.servers,
    meanGap: 1 / typicalRateOf(p),
    isInSeconds: true,
    ...(!isUnlimited(p) && { shading: p.waitingPlaces > 0 ? 'buffer full' : 'all servers busy' }),
    ...(!isLossless(p) && codeAnimation(p)),
    ...(p.crossRate > 0 && {
      streams: ['the flow', 'cross traffic'],
      hasCrossTraffic: true,
      tagged: 0,
      counting: 'It counts the packets of the flow, and not those of the cross traffic.',
    }),
  }
}
