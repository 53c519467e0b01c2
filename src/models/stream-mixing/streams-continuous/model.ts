import { defineModel } from '../../../schema/define'
import { streamParameters } from '../parameters'
import type { Streams } from '../params'
import { streamDescription } from '../shared-description'

export const model = defineModel<Streams>()({
  id: 'streams-continuous',
  title: 'Mixed streams, continuous time',
  about:
    'Streams share one exponential server and K places. Each source switches between two Poisson rates. A low-priority packet is refused at or above the threshold, and an admitted packet is never removed.',
  parameters: streamParameters(false),
  ...streamDescription(false),
})
