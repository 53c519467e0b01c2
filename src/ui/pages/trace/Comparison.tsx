import type { JSX } from 'react'
import { formatNumber, formatProbability, plural } from '../../../core/format'
import { glossary } from '../../../models/shared/glossary'
import type { LossFigures } from '../../../trace/statistics/channel'
import type { TraceResult } from '../../../workers/trace.worker'
import { ColumnHeads } from '../../components/ColumnHeads'
import { Help } from '../../components/Help'
import { Scroller } from '../../components/Scroller'

export type Column = [name: string, figures: LossFigures]

/** The figures of the trace, beside those that models predict. */
export function Comparison({
  label,
  result,
  others,
}: {
  label: string
  result: TraceResult
  others: Column[]
}): JSX.Element {
  const { blockSize, parity } = result
  const columns: Column[] = [['This trace', result], ...others]
  const decoded = {
    label: `Loss after a (${blockSize}, ${parity}) code`,
    help: `The fraction of packets that is still lost if up to ${plural(parity, 'lost packet')} can be repaired in each block of ${blockSize}. The extra load of the parity packets is not counted.`,
  }
  const rows = [
    ['lossProbability', glossary.lossProbability, formatProbability],
    ['meanLossRun', glossary.meanLossRun, formatNumber],
    ['conditionalLossProbability', glossary.conditionalLossProbability, formatProbability],
    ['burstRatio', glossary.burstRatio, formatNumber],
    ['decodedLossProbability', decoded, formatProbability],
  ] as const
  return (
    <Scroller label={label}>
      <table className="numbers comparison">
        <thead>
          <tr>
            <td />
            <ColumnHeads names={columns.map(([name]) => name)} />
          </tr>
        </thead>
        <tbody>
          {rows.map(([key, { label, help }, format]) => (
            <tr key={key}>
              <th scope="row">
                {label}
                <Help name={label}>{help}</Help>
              </th>
              {columns.map(([name, figures]) => (
                <td key={name}>{figures[key] === undefined ? '–' : format(figures[key])}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  )
}
