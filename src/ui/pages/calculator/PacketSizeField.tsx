import type { JSX } from 'react'
import { usesPacketSize } from '../../../calculator/quantities'
import { packetSizeText, readPacketSize } from '../../../calculator/quantity-input'
import type { Queue } from '../../../models/calculator/queue/params'
import type { View } from '../../../sharing/view'
import { QuantityField } from '../../controls/QuantityField'
import { editBy } from '../../state/edit'

const TERM = {
  label: 'Packet size',
  help: 'The mean size of a packet, which turns bits and bytes into packets. With a mix of sizes it is their mean. You can write 1500 bytes or 8000 bit.',
}

/** It appears once a field is in bits or bytes. */
export function PacketSizeField({ view }: { view: View }): JSX.Element | null {
  if (!usesPacketSize(view)) return null
  return (
    <QuantityField
      path="packetSize"
      term={TERM}
      text={packetSizeText(view)}
      disabled={(view.scenario.params as Partial<Queue>).service?.kind === 'sizes'}
      retryOn={view.scenario}
      commit={(text) => editBy((now) => readPacketSize(now, text), 'packetSize')}
    />
  )
}
