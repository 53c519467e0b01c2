import { useEffect, useMemo, useState, type JSX } from 'react'
import { formatNumber } from '../../description/format'
import type { Setting, Summary } from '../../description/model'
import { read } from '../../description/outputs'
import type { Answer } from '../../engine/solve'
import { modelOf } from '../../scenario/resolve'
import { formatOutput } from '../paper/Readout'
import { SolveStatus } from '../paper/SolveStatus'
import { useSolved } from '../paper/use-solved'
import type { Player } from './player'

/** What the run has counted so far, beside the exact values. */
export function Tallies({
  player,
  setting,
  readings,
}: {
  player: Player
  setting: Setting
  readings: Summary['show']
}): JSX.Element {
  const { outputs } = modelOf(setting.model)
  const solved = useSolved(
    useMemo(
      () => ({ jobs: [{ base: setting, changes: [], outputs: readings.map(({ output }) => output) }] }),
      [setting, readings],
    ),
  )
  const answer =
    solved.state === 'current' ? (solved.shown!.outcomes[0] as { answer: Answer }).answer : undefined
  const [counted, setCounted] = useState(player.timeline.tallies)
  useEffect(() => {
    const timer = setInterval(() => setCounted(player.timeline.tallies), 120)
    return () => clearInterval(timer)
  }, [player])

  return (
    <table className="numbers tallies" data-packets={counted?.packets ?? 0}>
      <thead>
        <tr>
          <td>
            <SolveStatus solved={solved} />
          </td>
          {readings.map(({ output, label }, i) => (
            <th key={i} scope="col" title={outputs[output]!.help}>
              {label ?? outputs[output]!.label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        <tr>
          <th scope="row">
            After {formatNumber(counted?.packets ?? 0)}{' '}
            {player.scene.buffer === 'fluid' ? 'attempts' : 'packets'}
          </th>
          {readings.map(({ output }, i) => (
            <td key={i}>
              {counted?.tallies[i] === undefined
                ? 'none yet'
                : formatOutput(outputs[output]!, counted.tallies[i])}
            </td>
          ))}
        </tr>
        <tr>
          <th scope="row">Exact</th>
          {readings.map((reading, i) => (
            <td key={i} title={answer?.absent[reading.output]}>
              {answer?.absent[reading.output]
                ? 'not given'
                : formatOutput(outputs[reading.output]!, answer && read(answer, reading))}
            </td>
          ))}
        </tr>
      </tbody>
    </table>
  )
}
