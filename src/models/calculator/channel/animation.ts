import type { AnimationSpec } from '../../../schema/animation'
import { finiteBufferAnimation } from '../../shared/parameters'
import { sentRateOf } from '../shared-description'
import type { CodedChannel } from './params'

export const animation = (p: CodedChannel): AnimationSpec =>
  finiteBufferAnimation('', 1, 1 / sentRateOf(p.packetRate, p))
