import type { JSX } from 'react'
import { fieldText, readField } from '../../../calculator/quantity-input'
import { showResult } from '../../../charts/search-marks'
import { formatProbability, plural } from '../../../core/format'
import type { CodedChannel } from '../../../models/calculator/channel/params'
import { blockSpanOf } from '../../../models/calculator/shared-description'
import { models } from '../../../models/registry'
import type { View } from '../../../sharing/view'
import { TextField } from '../../components/TextField'
import { edit, editBy } from '../../state/edit'
import type { Shown } from '../../view/ChartView'
import { ProbabilityField } from './ProbabilityField'

export const BEST_CODE_OUTPUTS = [
  'bestBlockSize',
  'bestParity',
  'bestInterleave',
  'bestDecodedLossProbability',
]

function Answer({ shown: { view, result } }: { shown: Shown }): JSX.Element {
  const {
    bestBlockSize: blockSize,
    bestParity,
    bestInterleave,
    bestDecodedLossProbability: left,
  } = result.metrics
  if (blockSize === undefined) return <>{result.absent?.bestBlockSize}</>
  if (bestParity === 0) return <>The loss already meets the target, so no code is needed.</>
  const p = view.scenario.params as CodedChannel
  const code = { blockSize, parity: bestParity!, interleave: bestInterleave! }
  const span = showResult(view, models.channel.outputs.blockSpan!, blockSpanOf(p.packetRate, code))
  return (
    <>
      The best code has{' '}
      <strong>
        blocks of {blockSize} with {plural(code.parity, 'parity packet')},{' '}
        {code.interleave > 1 ? `interleaved ${code.interleave} deep` : 'not interleaved'}
      </strong>
      . It leaves {formatProbability(left!)} lost and takes {span}.{' '}
      <button
        className="small primary"
        disabled={p.blockSize === blockSize && p.parity === code.parity && p.interleave === code.interleave}
        onClick={() => edit(code)}
      >
        Apply
      </button>
    </>
  )
}

/** What a code must meet, and the code with the least parity that does. */
export function BestCode({ view, shown }: { view: View; shown?: Shown }): JSX.Element {
  const p = view.scenario.params as CodedChannel
  return (
    <section className="design" aria-label="Design">
      <div className="row">
        <label className="row">
          Target loss
          <ProbabilityField
            name="Target loss"
            value={p.targetLoss}
            commit={(targetLoss) => edit({ targetLoss })}
          />
        </label>
        <label className="row">
          Delay allowed
          <TextField
            className="number"
            text={fieldText(view, 'maxSpan')}
            commit={(text) => editBy((now) => readField(now, 'maxSpan', text), 'maxSpan')}
          />
        </label>
      </div>
      <p className="best-code dimmed" role="status">
        {shown && <Answer shown={shown} />}
      </p>
    </section>
  )
}
