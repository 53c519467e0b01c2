import type { JSX } from 'react'
import { formatNumber } from '../../../core/format'
import type { ClockKind } from '../../../trace/input/clock'
import type { Outage } from '../../../trace/statistics/outages'
import { showSeconds, showTime } from '../../../trace/time-text'
import type { TraceResult } from '../../../workers/trace.worker'
import { ColumnHeads } from '../../components/ColumnHeads'
import { Fold } from '../../components/Fold'
import { Scroller } from '../../components/Scroller'

/** @param onShow zooms the chart to an outage */
export function Outages({
  result,
  clock,
  onShow,
}: {
  result: TraceResult
  clock: ClockKind
  onShow(outage: Outage): void
}): JSX.Element | null {
  const { outages, runCount } = result
  if (outages.length === 0) return null
  const hasTimes = outages[0]!.start !== undefined
  const startOf = ({ start, firstPacket }: Outage): string =>
    start === undefined ? `packet ${formatNumber(firstPacket, 8)}` : showTime(start, clock)
  return (
    <Fold
      title={
        runCount > outages.length ? `The ${outages.length} longest outages` : `Outages (${outages.length})`
      }
      className="outages"
      isOpen={result.period !== undefined}
    >
      <Scroller label="Outages">
        <table className="numbers">
          <thead>
            <tr>
              <ColumnHeads names={['Start', ...(hasTimes ? ['Length'] : []), 'Packets lost']} />
            </tr>
          </thead>
          <tbody>
            {outages.map((outage) => (
              <tr key={outage.firstPacket}>
                <th scope="row">
                  <button title="Zoom to this outage" onClick={() => onShow(outage)}>
                    {startOf(outage)}
                  </button>
                </th>
                {hasTimes && <td>{showSeconds(outage.seconds!)}</td>}
                <td>{formatNumber(outage.packets)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </Fold>
  )
}
