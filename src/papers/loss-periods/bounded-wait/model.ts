import { defineModel } from '../../../description/model'
import * as shared from '../shared-fields'
import { lossPeriodPacketsPmf, periodOutputs, runOutputs, runSummary } from '../shared-outputs'

export type BoundedWait = shared.MultiServer & { deadline: number }

export const model = defineModel<BoundedWait>({
  id: 'bounded-wait',
  title: 'Late packets dropped on arrival',
  about:
    'Packets wait in order of arrival for one of c exponential servers. One that would wait longer than h is dropped at once and brings no work. At h = 0 this is the Erlang loss system.',
  fields: {
    arrivals: shared.arrivals,
    load: shared.multiServerLoad,
    serviceRate: shared.serviceRateWithDeadline,
    servers: shared.servers,
    deadline: shared.deadline,
    horizon: shared.horizon,
  },
  controls: ['load', 'deadline', 'servers', 'arrivals'],
  outputs: { ...runOutputs, ...periodOutputs, lossPeriodPacketsPmf },
  opensOn: 'lossRunPmf',
  summary: runSummary,
  scene: (p) => ({
    level: 'Wait that an arrival would have',
    top: p.deadline + 3 / (p.servers * p.serviceRate),
    guides: [{ label: 'deadline h', level: p.deadline }],
    buffer: 'unbounded',
    meanGap: 1 / (p.load * p.servers * p.serviceRate),
    shading: 'loss period',
  }),
  lively: { load: 1 },
})
