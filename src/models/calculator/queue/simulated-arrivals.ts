import type { SimulationContext } from '../../../schema/simulator'
import { sentRateOf } from '../shared-description'
import type { Queue, Traffic } from './params'
import type { SimulatedServers } from './simulated-servers'
import { sourceOf, type OpenTraffic, type Source } from './simulated-traffic'

export const FLOW = 0
export const CROSS = 1

/** Serves until the next packet arrives, and returns its stream; undefined if it stopped before one came. */
type NextArrival = () => typeof FLOW | typeof CROSS | undefined

/** Sources may turn on and off far more often than they send, and a step must still be short. */
const MOST_SWITCHES = 64

function finiteArrivals(
  { sources, sourceRate }: Extract<Traffic, { kind: 'finite' }>,
  servers: SimulatedServers,
  { random, recorder }: SimulationContext,
): NextArrival {
  return () => {
    // A departure changes the rate. The gap has no memory, so it can be drawn again then.
    for (;;) {
      const idle = sources - servers.present
      recorder?.source(servers.time, `${idle} of ${sources} idle`, idle / sources, String(idle))
      const gap = random.exponential(1 / (idle * sourceRate))
      if (gap < servers.untilDeparture) {
        servers.serveFor(gap)
        return FLOW
      }
      servers.serveUntilDeparture()
    }
  }
}

function openArrivals(
  p: Queue,
  traffic: OpenTraffic,
  servers: SimulatedServers,
  { random, recorder }: SimulationContext,
): NextArrival {
  const flow = sourceOf(traffic, sentRateOf(p.arrivalRate, p), random)
  const cross = p.crossRate > 0 ? sourceOf(p.cross, p.crossRate, random) : undefined

  function show(type: 'source' | 'crossSource', { on }: Source, pattern: OpenTraffic): void {
    if (!recorder || on === undefined || pattern.kind !== 'onOff') return
    const { sources } = pattern
    const label = sources > 1 ? `${on} of ${sources} on` : on > 0 ? 'on' : 'off'
    const shortLabel = sources > 1 ? String(on) : label
    recorder.record({ type, time: servers.time, label, shortLabel, intensity: on / sources })
  }

  show('source', flow, traffic)
  if (cross) show('crossSource', cross, p.cross)
  const until = { flow: flow.drawGap(), cross: cross?.drawGap() ?? Infinity }

  return () => {
    for (let switches = 0; switches < MOST_SWITCHES; switches++) {
      if (cross && until.cross < until.flow) {
        servers.serveFor(until.cross)
        const sends = cross.sends()
        until.flow -= until.cross
        until.cross = cross.drawGap()
        if (sends) return CROSS
        show('crossSource', cross, p.cross)
      } else {
        servers.serveFor(until.flow)
        const sends = flow.sends()
        until.cross -= until.flow
        until.flow = flow.drawGap()
        if (sends) return FLOW
        show('source', flow, traffic)
      }
    }
    return undefined
  }
}

export function arrivalsOf(p: Queue, servers: SimulatedServers, context: SimulationContext): NextArrival {
  return p.traffic.kind === 'finite'
    ? finiteArrivals(p.traffic, servers, context)
    : openArrivals(p, p.traffic, servers, context)
}
