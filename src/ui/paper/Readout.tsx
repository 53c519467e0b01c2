import { useEffect, useMemo, useState, type JSX } from 'react'
import { formatNumber, formatShare, withUnit } from '../../description/format'
import type { Setting, Summary } from '../../description/model'
import { read, type Output } from '../../description/outputs'
import type { Answer } from '../../engine/solve'
import { linkTo } from '../../scenario/link'
import { modelOf } from '../../scenario/resolve'
import { ColumnHeads, Fold, Help, Scroller } from '../common/widgets'
import { SolveStatus } from './SolveStatus'
import { isStale, useSolved } from './use-solved'

export function formatOutput(output: Output, value: number | undefined): string {
  if (value === undefined) return '–'
  const isShare =
    output.type === 'metric' ? output.share : output.type === 'series' && output.y.includes('robability')
  return isShare ? formatShare(value) : formatNumber(value)
}

/** Tells a screen reader the outcome once a gesture has ended, not at every step of it. */
function Announcer({ text }: { text: string }): JSX.Element {
  const [settled, setSettled] = useState('')
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), 700)
    return () => clearTimeout(timer)
  }, [text])
  return (
    <span className="visually-hidden" role="status">
      {settled}
    </span>
  )
}

/** The computed sentence, and the few numbers that answer the question. */
export function Readout({
  summary,
  answer,
  setting,
  curve,
}: {
  summary: Summary
  answer: Answer
  setting: Setting
  /** Which of several curves the sentence is about, if that needs saying. */
  curve: string
}): JSX.Element {
  const { outputs } = modelOf(setting.model)
  const sentence = (curve && `${curve}: `) + summary.sentence(answer, setting.params)
  return (
    <>
      <p className="sentence">{sentence}</p>
      <Announcer text={sentence} />
      <dl className="headline">
        {summary.show.map((reading) => {
          const output = outputs[reading.output]!
          const [label, value] = [reading.label ?? output.label, read(answer, reading)]
          return (
            <div key={label}>
              <dt>
                {label}
                <Help name={label}>
                  {output.help} {answer.absent[reading.output]}
                </Help>
              </dt>
              <dd>
                {formatOutput(output, value)}
                {value !== undefined && output.unit && <small> {output.unit}</small>}
              </dd>
            </div>
          )
        })}
      </dl>
    </>
  )
}

function ResultList({ setting }: { setting: Setting }): JSX.Element {
  const work = useMemo(() => {
    const offered = Object.entries(modelOf(setting.model).outputs).filter(
      ([, output]) => output.applies?.(setting.params) ?? true,
    )
    return {
      offered,
      jobs: [
        {
          base: setting,
          changes: [],
          outputs: offered.filter(([, { type }]) => type === 'metric').map(([key]) => key),
        },
      ],
    }
  }, [setting])
  const solved = useSolved(work)
  const answer = (solved.shown?.outcomes[0] as { answer: Answer } | undefined)?.answer
  const link = (output: string): string => linkTo({ tab: 'explore', setting, output })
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
                  <a href={link(key)}>{withUnit(output)}</a>
                </th>
                <td>
                  {output.type !== 'metric'
                    ? output.type === 'grid'
                      ? 'heat map'
                      : 'curve'
                    : answer?.metrics[key] === undefined
                      ? '–'
                      : formatNumber(answer.metrics[key], 10)}
                </td>
                <td>
                  {output.help} {answer?.absent[key] && <em>Not given here: {answer.absent[key]}</em>}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </div>
  )
}

export function AllResults({ setting }: { setting: Setting }): JSX.Element {
  return (
    <Fold title="All results" className="all-results">
      <ResultList setting={setting} />
    </Fold>
  )
}
