import { defineModel } from '../../../schema/define'
import { streamParameters } from '../parameters'
import type { Streams } from '../params'
import { streamDescription } from '../shared-description'

export const model = defineModel<Streams>()({
  id: 'streams-discrete',
  title: 'Mixed streams, slotted time',
  about:
    'In each slot every source may send one packet, with the probability of its state. Those that fit are admitted, chosen at random; then one packet may leave, and the sources switch.',
  parameters: streamParameters(true),
  ...streamDescription(true),
})
