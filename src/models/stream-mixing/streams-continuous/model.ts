import { defineModel } from '../../../schema/define'
import { streamParameters } from '../parameters'
import type { Streams } from '../params'
import { streamDescription } from '../shared-description'

export const model = defineModel<Streams>()({
  id: 'streams-continuous',
  title: 'Mixed streams, continuous time',
  about:
    'Streams of Markov modulated Poisson sources share one exponential server and K places. Low-priority packets are turned away from the threshold on; a packet that is admitted is never pushed out.',
  parameters: streamParameters(false),
  ...streamDescription(false),
})
