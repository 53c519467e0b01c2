import { useEffect, useMemo, useState, type JSX } from 'react'
import { resultConversion, unitName } from '../../calculator/quantity-text'
import { ABOUT_ZERO, isTooSmall } from '../../charts/chart-data'
import type { ChartSummary } from '../../charts/chart-summary'
import { formatNumber, unbroken, withUnit } from '../../core/format'
import type { Result } from '../../engine/result'
import { models } from '../../models/registry'
import type { Output } from '../../schema/outputs'
import { linkTo } from '../../sharing/link'
import type { View } from '../../sharing/view'
import { ColumnHeads } from '../components/ColumnHeads'
import { Fold } from '../components/Fold'
import { Help } from '../components/Help'
import { Scroller } from '../components/Scroller'
import { SolveStatus } from '../components/SolveStatus'
import { isStale, useSolved } from '../state/use-solved'

/** Tells a screen reader the result once a gesture has ended, not at every step of it. */
function Announcer({ text }: { text: string }): JSX.Element {
  const [announced, setAnnounced] = useState('')
  useEffect(() => {
    const timer = setTimeout(() => setAnnounced(text), 700)
    return () => clearTimeout(timer)
  }, [text])
  return (
    <span className="visually-hidden" role="status">
      {announced}
    </span>
  )
}

export function Sentence({ text }: { text: string }): JSX.Element {
  return (
    <>
      <p className="sentence">{unbroken(text)}</p>
      <Announcer text={text} />
    </>
  )
}

/** The computed sentence, and the few numbers that answer the question. */
export function ResultSummary({ sentence, numbers }: ChartSummary): JSX.Element {
  return (
    <>
      <Sentence text={sentence} />
      <dl className="headline">
        {numbers.map(({ label, help, value, unit }, i) => (
          <div key={i}>
            <dt>
              {label}
              <Help name={label}>{help}</Help>
            </dt>
            <dd>
              {value}
              {unit && <small> {unit}</small>}
            </dd>
          </div>
        ))}
      </dl>
    </>
  )
}

function ResultList({ view }: { view: View }): JSX.Element {
  const { scenario, units, packetSize, bufferSize } = view
  const work = useMemo(() => {
    const offered = Object.entries(models[scenario.model].outputs).filter(
      ([, output]) => output.applies?.(scenario.params) ?? true,
    )
    return {
      offered,
      jobs: [
        {
          scenario,
          changes: [],
          outputs: offered.filter(([, { type }]) => type === 'metric').map(([key]) => key),
        },
      ],
    }
  }, [scenario])
  const solved = useSolved(work)
  const result = (solved.shown?.jobResults[0] as { result: Result } | undefined)?.result
  const link = (output: string): string =>
    linkTo({ tab: 'explore', scenario, output, units, packetSize, bufferSize })
  const inUnit = (output: Output, value: number): string =>
    isTooSmall(output, value)
      ? ABOUT_ZERO
      : formatNumber(resultConversion(view, output)?.toAmount(value) ?? value, 10)
  const nameOf = (output: Output): string => {
    const conversion = resultConversion(view, output)
    return withUnit(conversion ? { ...output, unit: unitName(conversion.unit) } : output)
  }
  return (
    <div className={isStale(solved) ? 'results stale' : 'results'} data-state={solved.state}>
      <SolveStatus solved={solved} />
      <Scroller label="All results">
        <table className="numbers wordy dimmed">
          <thead>
            <tr>
              <ColumnHeads names={['Result', 'Value', 'Meaning']} />
            </tr>
          </thead>
          <tbody>
            {work.offered.map(([key, output]) => (
              <tr key={key}>
                <th scope="row">
                  <a href={link(key)}>{nameOf(output)}</a>
                </th>
                <td>
                  {output.type !== 'metric'
                    ? output.type === 'grid'
                      ? 'heat map'
                      : 'curve'
                    : result?.metrics[key] === undefined
                      ? '–'
                      : inUnit(output, result.metrics[key])}
                </td>
                <td>
                  {output.help}{' '}
                  {result?.absent?.[key] && <em>It has no value here. {result.absent?.[key]}</em>}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </div>
  )
}

export function AllResults({ view }: { view: View }): JSX.Element {
  return (
    <Fold title="All results" className="all-results">
      <ResultList view={view} />
    </Fold>
  )
}
