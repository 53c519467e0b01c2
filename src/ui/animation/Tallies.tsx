import type { JSX } from 'react'
import { formatComputed } from '../../charts/chart-summary'
import { plural } from '../../core/format'
import type { Result } from '../../engine/result'
import type { Summary } from '../../schema/model'
import { readOutput } from '../../schema/output-values'
import { formatOutput, type Outputs } from '../../schema/outputs'
import { SolveStatus } from '../components/SolveStatus'
import type { Solved } from '../state/use-solved'
import type { AnimationPlayer } from './player'
import { useCounted } from './use-player'

interface Props {
  player: AnimationPlayer
  outputs: Outputs
  outputRefs: Summary['show']
  solved: Solved<unknown>
  result?: Result
  isFluid: boolean
}

/** What the run has counted so far, beside the exact values. */
export function Tallies({ player, outputs, outputRefs, solved, result, isFluid }: Props): JSX.Element {
  const counted = useCounted(player)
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
          <th scope="row">After {plural(counted?.packets ?? 0, isFluid ? 'burst' : 'packet')}</th>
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
                : formatComputed(outputs[outputRef.output]!, result && readOutput(result, outputRef))}
            </td>
          ))}
        </tr>
      </tbody>
    </table>
  )
}
