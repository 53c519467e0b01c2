import type { JSX } from 'react'
import { netemCommand } from '../../../core/channel'
import { channelOf, type CodedChannel } from '../../../models/calculator/channel/params'
import type { View } from '../../../sharing/view'
import { NetemFold } from '../../components/NetemFold'
import { Controls } from '../../controls/ParameterPanel'
import { PacketSizeField } from './PacketSizeField'

export function ChannelInputs({ view }: { view: View }): JSX.Element {
  const { scenario } = view
  return (
    <>
      <Controls scenario={scenario} paths={['lossRate', 'losses', 'packetRate']} />
      <PacketSizeField view={view} />
      <Controls scenario={scenario} paths={['blockSize', 'parity', 'interleave']} />
      <p className="hint">There is no queue here, so parity packets add no loss. In a queue they do.</p>
      {view.tab === 'explore' && (
        <NetemFold command={netemCommand(channelOf(scenario.params as CodedChannel))} />
      )}
    </>
  )
}
