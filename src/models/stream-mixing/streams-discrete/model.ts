import { defineModel } from '../../../schema/define'
import { streamParameters } from '../parameters'
import type { Streams } from '../params'
import { streamDescription } from '../shared-description'

export const model = defineModel<Streams>()({
  id: 'streams-discrete',
  title: 'Mixed streams, slotted time',
  about:
    'In each slot every source may send one packet, with a probability that depends on its state. The packets take the free places in random order. Then one packet may leave, and the sources may switch.',
  parameters: streamParameters(true),
  ...streamDescription(true),
})
