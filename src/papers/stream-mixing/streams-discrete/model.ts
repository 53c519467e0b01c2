import { realNumber } from '../../../description/common-fields'
import { defineModel } from '../../../description/model'
import { streamFields } from '../fields'
import { hasTieRule, type Streams } from '../params'
import { streamDescription } from '../shared-description'

export const model = defineModel<Streams>({
  id: 'streams-discrete',
  title: 'Mixed streams, slotted time',
  about:
    'In each slot every source may send one packet, with the probability of its state. Those that fit are admitted, chosen at random; then one packet may leave, and the sources switch.',
  fields: {
    ...streamFields(true),
    tieLossProbability: {
      label: 'Stream 1 loses a tie',
      help: 'The probability that stream 1 gives way when both streams want the last place.',
      ...realNumber(0, 1, 0.5),
      applies: { text: 'there are two streams of one source each', of: hasTieRule },
    },
  },
  ...streamDescription(true),
})
