import { defineModel } from '../../../schema/define'
import { runHistogram } from '../../shared/histograms'
import { multiServerOutputs, runSummary } from '../shared-outputs'
import * as shared from '../shared-parameters'

export type BoundedWait = shared.MultiServer & { deadline: number }

export const model = defineModel<BoundedWait>()({
  id: 'bounded-wait',
  title: 'Late packets dropped on arrival',
  about:
    'Packets wait in order of arrival for one of c servers with exponential service times. A packet that would wait longer than the deadline h is dropped when it arrives. At h = 0 this is the Erlang loss system.',
  parameters: {
    arrivals: shared.arrivals,
    load: shared.multiServerLoad,
    serviceRate: shared.serviceRateWithDeadline,
    servers: shared.servers,
    deadline: shared.deadline,
    horizon: shared.horizon,
  },
  controls: ['load', 'deadline', 'servers', 'arrivals'],
  outputs: multiServerOutputs,
  defaultOutput: 'lossRunPmf',
  summary: runSummary,
  animation: (p) => ({
    level: 'Wait that an arrival would have',
    top: p.deadline + 3 / (p.servers * p.serviceRate),
    guides: [{ label: 'deadline h', level: p.deadline }],
    buffer: 'work',
    histogram: runHistogram(p),
    meanGap: 1 / (p.load * p.servers * p.serviceRate),
    shading: 'loss period',
  }),
  animationDefaults: { load: 1 },
})
