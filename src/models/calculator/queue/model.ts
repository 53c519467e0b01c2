import { defineModel } from '../../../schema/define'
import { codeOutputs } from '../shared-description'
import { animation } from './animation'
import { derivedParameters } from './derived-parameters'
import { limits } from './limits'
import { outputs } from './outputs'
import { parameters } from './parameters'
import { hasPlaceForAll, isUnlimited, type Queue } from './params'
import { summary } from './summary'

export const model = defineModel<Queue>()({
  id: 'queue',
  title: 'A queue',
  about:
    'A flow, and cross traffic if there is any, share c servers and a buffer. Packets are served in the order of arrival. In links, files and programs, times are in seconds and rates are per second.',
  parameters,
  derivedParameters,
  controls: ['arrivalRate', 'serviceRate', 'servers', 'waitingPlaces'],
  limits,
  outputs,
  defaultOutput: 'lossProbability',
  defaultChart(p, output) {
    if (isUnlimited(p)) return { output: 'meanSystemTime', vary: 'load' }
    if (hasPlaceForAll(p) && p.waitingPlaces > 0) return { output: 'meanSystemTime', vary: 'serviceRate' }
    if (p.parity > 0 && (!output || output in codeOutputs))
      return { output: 'decodedLossProbability', vary: 'interleave' }
    return {
      output: 'lossProbability',
      vary: p.waitingPlaces === 0 && p.servers > 1 ? 'servers' : 'capacity',
    }
  },
  isSlow: (p) =>
    p.traffic.kind === 'onOff' ||
    p.cross.kind === 'onOff' ||
    p.waitingPlaces > 100 ||
    (p.service.kind !== 'exponential' && (p.parity > 0 || p.waitingPlaces > 50)),
  summary,
  animation,
  animationDefaults: { arrivalRate: 1000, waitingPlaces: 3 },
})
