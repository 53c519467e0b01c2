import { useEffect, useMemo, useState, type JSX } from 'react'
import { formatNumber } from '../../core/format'
import type { Result } from '../../engine/result'
import { models } from '../../models/registry'
import type { ResolvedScenario } from '../../scenario/scenario'
import type { Summary } from '../../schema/model'
import { readOutput } from '../../schema/output-values'
import { formatOutput } from '../components/format-output'
import { SolveStatus } from '../components/SolveStatus'
import { useSolved } from '../state/use-solved'
import type { AnimationPlayer } from './player'

/** What the run has counted so far, beside the exact values. */
export function Tallies({
  player,
  scenario,
  outputRefs,
}: {
  player: AnimationPlayer
  scenario: ResolvedScenario
  outputRefs: Summary['show']
}): JSX.Element {
  const { outputs } = models[scenario.model]
  const solved = useSolved(
    useMemo(
      () => ({ jobs: [{ scenario, changes: [], outputs: outputRefs.map(({ output }) => output) }] }),
      [scenario, outputRefs],
    ),
  )
  const result =
    solved.state === 'current' ? (solved.shown!.jobResults[0] as { result: Result }).result : undefined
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
          {outputRefs.map(({ output, label }, i) => (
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
            {player.animation.buffer === 'fluid' ? 'attempts' : 'packets'}
          </th>
          {outputRefs.map(({ output }, i) => (
            <td key={i}>
              {counted?.tallies[i] === undefined
                ? 'none yet'
                : formatOutput(outputs[output]!, counted.tallies[i])}
            </td>
          ))}
        </tr>
        <tr>
          <th scope="row">Exact</th>
          {outputRefs.map((outputRef, i) => (
            <td key={i} title={result?.absent?.[outputRef.output]}>
              {result?.absent?.[outputRef.output]
                ? 'not given'
                : formatOutput(outputs[outputRef.output]!, result && readOutput(result, outputRef))}
            </td>
          ))}
        </tr>
      </tbody>
    </table>
  )
}
