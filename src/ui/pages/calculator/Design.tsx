import type { JSX } from 'react'
import { roundTime } from '../../../calculator/quantity-text'
import { explorationOf } from '../../../charts/explore'
import type { Goal } from '../../../engine/search'
import { hasFiniteSources, isUnlimited, type Queue } from '../../../models/calculator/queue/params'
import { models, type OutputKey } from '../../../models/registry'
import { NO_SWEEP, type View } from '../../../sharing/view'
import { ResultField } from '../../controls/ResultField'
import { update } from '../../state/store'
import { ProbabilityField } from './ProbabilityField'

type Target = { key: OutputKey<'queue'>; name: string; isLoss?: boolean }
type Question = [name: string, vary: string, goal: Goal]

function targetsOf(p: Queue): Target[] {
  const losses: Target[] = [
    { key: 'lossProbability', name: 'Loss', isLoss: true },
    ...(p.parity > 0
      ? [{ key: 'decodedLossProbability' as const, name: 'Loss after decoding', isLoss: true }]
      : []),
  ]
  return [
    ...(isUnlimited(p) ? [] : losses),
    { key: 'meanSystemTime', name: 'Mean time W' },
    { key: 'meanWait', name: 'Mean wait Wq' },
    { key: 'waitProbability', name: 'Fraction that waits' },
    { key: 'waitTail', name: 'Fraction that waits too long' },
  ]
}

/** One click asks for the buffer, the servers or the traffic that just meets a target. */
export function Design({ view }: { view: View }): JSX.Element {
  const p = view.scenario.params as Queue
  const { key: plotted, sweep } = explorationOf(view)
  const targets = targetsOf(p)
  const chosen = targets.find(({ key }) => key === plotted) ?? targets[0]!
  const output = models.queue.outputs[chosen.key]!
  const usual = chosen.isLoss ? 1e-6 : output.isProbability ? 0.2 : roundTime(view, 2 / p.serviceRate)
  const target = view.target ?? usual

  const traffic = hasFiniteSources(p) ? 'traffic.sources' : 'arrivalRate'
  // A longer buffer loses less and delays more.
  const buffer: Question = chosen.isLoss
    ? ['Smallest buffer', 'capacity', 'least-below']
    : ['Largest buffer', 'capacity', 'most-below']
  const questions: Question[] = [
    ...(isUnlimited(p) ? [] : [buffer]),
    ['Fewest servers', 'servers', 'least-below'],
    [hasFiniteSources(p) ? 'Most sources' : 'Most traffic', traffic, 'most-below'],
  ]

  const ask = (vary: string, goal: Goal): void =>
    update({ ...NO_SWEEP, output: chosen.key, vary, goal, target })
  const choose = (key: string): void =>
    update({
      output: key,
      vary: sweep?.parameter.path ?? traffic,
      outputAt: undefined,
      goal: undefined,
      target: undefined,
      yScale: undefined,
    })
  const commit = (value: number): undefined => void update({ target: value })

  return (
    <section className="design" aria-label="Design">
      <div className="row">
        Target:
        <select aria-label="Target for" value={chosen.key} onChange={(event) => choose(event.target.value)}>
          {targets.map(({ key, name }) => (
            <option key={key} value={key}>
              {name}
            </option>
          ))}
        </select>
        at most
        {output.isProbability ? (
          <ProbabilityField name="Target" value={target} commit={commit} />
        ) : (
          <ResultField view={view} of={output} label="Target" name="Target" value={target} commit={commit} />
        )}
      </div>
      <div className="row">
        {questions.map(([name, vary, goal]) => {
          const isAsked = view.goal === goal && sweep?.parameter.path === vary
          return (
            <button
              key={name}
              aria-pressed={isAsked}
              onClick={() => (isAsked ? update({ goal: undefined }) : ask(vary, goal))}
            >
              {name}
            </button>
          )
        })}
      </div>
    </section>
  )
}
