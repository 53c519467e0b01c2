import type { JSX } from 'react'
import { formatNumber } from '../../../core/format'
import type { ClockKind } from '../../../trace/input/clock'
import type { Outage } from '../../../trace/statistics/outages'
import { showSeconds, showTime } from '../../../trace/time-text'
import type { TraceResult } from '../../../workers/trace.worker'
import { ColumnHeads } from '../../components/ColumnHeads'
import { Fold } from '../../components/Fold'
import { Scroller } from '../../components/Scroller'

/**
 * @param range what the chart shows, if it is zoomed
 * @param onShow zooms the chart to an outage
 */
export function Outages({
  result,
  clock,
  range,
  onShow,
}: {
  result: TraceResult
  clock: ClockKind
  range?: [number, number]
  onShow(outage: Outage): void
}): JSX.Element | null {
  const { outages, runCount } = result
  if (outages.length === 0) return null
  const hasTimes = outages[0]!.start !== undefined
  // The heading names the zone, so that a row fits a phone.
  const startOf = ({ start, firstPacket }: Outage): string =>
    start === undefined
      ? `packet ${formatNumber(firstPacket, 8)}`
      : showTime(start, clock === 'utc' ? 'written' : clock)
  const isShown = ({ firstPacket, start = firstPacket }: Outage): boolean =>
    range !== undefined && start >= range[0] && start <= range[1]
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
              <ColumnHeads
                names={[
                  hasTimes && clock === 'utc' ? 'Start (UTC)' : 'Start',
                  ...(hasTimes ? ['Length'] : []),
                  'Lost',
                ]}
              />
            </tr>
          </thead>
          <tbody>
            {outages.map((outage) => (
              <tr key={outage.firstPacket} className={isShown(outage) ? 'shown' : undefined}>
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
