import type { AnimationSpec } from '../../../schema/animation'
import { finiteBufferAnimation } from '../../shared/parameters'
import { capacityOf, totalRateOf, type Queue } from './params'

export const animation = (p: Queue): AnimationSpec =>
  finiteBufferAnimation('K', capacityOf(p), 1 / totalRateOf(p))
