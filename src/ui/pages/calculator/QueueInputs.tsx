import type { JSX } from 'react'
import { BUFFER } from '../../../calculator/quantities'
import { hasFiniteSources, takesCode, type Queue } from '../../../models/calculator/queue/params'
import { numericParameterAt } from '../../../scenario/change'
import type { View } from '../../../sharing/view'
import { Fold } from '../../components/Fold'
import { Controls } from '../../controls/ParameterPanel'
import { QuantityControl } from '../../controls/QuantityControl'
import { PacketSizeField } from './PacketSizeField'
import { SystemField } from './SystemField'
import { VariabilityControl } from './VariabilityControl'

const FINITE = ['traffic.sources', 'traffic.sourceRate']
const SIZES = ['service.sizes', 'service.weights']

/** The four inputs of a textbook problem. The rest is folded away until it is wanted or in use. */
export function QueueInputs({ view }: { view: View }): JSX.Element {
  const { scenario } = view
  const p = scenario.params as Queue
  const isFinite = hasFiniteSources(p)
  const isUsed = {
    bursts: p.traffic.kind !== 'poisson' && !isFinite,
    code: p.parity > 0,
    cross: p.crossRate > 0,
    dropping: p.dropping.kind === 'early',
  }
  const noCode = !takesCode(p) && (
    <p className="hint">This needs a buffer with a limit, and arrivals that are not from finite sources.</p>
  )
  return (
    <>
      <SystemField view={view} />
      <Controls
        scenario={scenario}
        paths={[...(isFinite ? FINITE : ['arrivalRate']), 'serviceRate', 'service']}
        except={SIZES}
      />
      <VariabilityControl view={view} />
      <Controls scenario={scenario} paths={[...SIZES, 'servers']} />
      <QuantityControl path={BUFFER} parameter={numericParameterAt(scenario, BUFFER)} />
      <PacketSizeField view={view} />
      {!view.units && (
        <p className="hint units-hint">You can type units: 150/min, 2 ms, 10 Mbit/s, 33 erlangs, 64 kB.</p>
      )}
      <Fold title="Bursts, error correction and more" isOpen={Object.values(isUsed).includes(true)}>
        <Fold title="Bursts" isOpen={isUsed.bursts}>
          <Controls scenario={scenario} paths={['traffic']} except={isFinite ? FINITE : []} />
        </Fold>
        <Fold title="Error correction" isOpen={isUsed.code}>
          {noCode}
          <Controls scenario={scenario} paths={['blockSize', 'parity', 'interleave']} />
        </Fold>
        <Fold title="Cross traffic" isOpen={isUsed.cross}>
          {noCode}
          <Controls scenario={scenario} paths={['crossRate', 'cross']} />
        </Fold>
        <Fold title="Early dropping" isOpen={isUsed.dropping}>
          <Controls scenario={scenario} paths={['dropping']} />
          {isUsed.dropping && (
            <p className="hint">
              This is random early detection (RED) on the present queue length. The senders here do not slow
              down, although the purpose of RED is to make TCP senders slow down.
            </p>
          )}
        </Fold>
      </Fold>
    </>
  )
}
