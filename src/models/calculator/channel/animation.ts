import type { AnimationSpec } from '../../../schema/animation'
import { codeAnimation } from '../code-animation'
import { sentRateOf } from '../shared-description'
import type { CodedChannel } from './params'

export const animation = (p: CodedChannel): AnimationSpec => ({
  level: 'State of the channel',
  top: 1,
  guides: [],
  buffer: 'channel',
  meanGap: 1 / sentRateOf(p.packetRate, p),
  isInSeconds: true,
  shading: 'run of losses',
  ...codeAnimation(p),
})
