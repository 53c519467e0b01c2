import { useId, type JSX } from 'react'
import { usesPacketSize } from '../../../calculator/quantities'
import { packetSizeText, readPacketSize } from '../../../calculator/quantity-input'
import type { Queue } from '../../../models/calculator/queue/params'
import type { View } from '../../../sharing/view'
import { TextField } from '../../components/TextField'
import { EditNotes } from '../../controls/EditNotes'
import { TermLabel } from '../../controls/TermLabel'
import { editBy } from '../../state/edit'

const TERM = {
  label: 'Packet size',
  help: 'The mean size of a packet, which turns bits and bytes into packets. With a mix of sizes it is their mean. You can write 1500 bytes or 8000 bit.',
}

/** It appears once a field is in bits or bytes. */
export function PacketSizeField({ view }: { view: View }): JSX.Element | null {
  const id = useId()
  if (!usesPacketSize(view)) return null
  return (
    <div className="control numeric quantity" data-path="packetSize">
      <TermLabel term={TERM} htmlFor={id} />
      <TextField
        id={id}
        className="number"
        text={packetSizeText(view)}
        disabled={(view.scenario.params as Partial<Queue>).service?.kind === 'sizes'}
        retryOn={view.scenario}
        commit={(text) => editBy((now) => readPacketSize(now, text), 'packetSize')}
      />
      <EditNotes cause="packetSize" />
    </div>
  )
}
