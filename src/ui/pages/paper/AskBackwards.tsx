import { useEffect, useState, type JSX } from 'react'
import type { Exploration } from '../../../charts/explore'
import { formatNumber } from '../../../core/format'
import { valueOf } from '../../../engine/jobs'
import { GOALS, hasTarget, search, type Goal, type SearchResult } from '../../../engine/search'
import type { View } from '../../../sharing/view'
import { pool } from '../../../workers/engine'
import { Progress } from '../../components/Progress'
import { NumberField, showNumber } from '../../components/TextField'
import { edit, update } from '../../state/store'

const WORDING: Record<Goal, string> = {
  'least-below': 'Smallest, with the result at most…',
  'most-below': 'Largest, with the result at most…',
  'least-above': 'Smallest, with the result at least…',
  'most-above': 'Largest, with the result at least…',
  lowest: 'With the lowest result',
  highest: 'With the highest result',
}

type Progressing = { question: string } & ({ searchResult: SearchResult } | { stopped: string })

function SearchOutput({
  searchResult: { best, nearest, searched, isPatchy, isFlat },
  exploration: { sweep, output },
}: {
  searchResult: SearchResult
  exploration: Exploration
}): JSX.Element {
  const { name, path } = sweep!.parameter
  if (!searched)
    return (
      <p>
        {output.label} has no value anywhere along {name.toLowerCase()} at these parameters.
      </p>
    )
  const range = `from ${showNumber(searched[0])} to ${showNumber(searched[1])}`
  if (isFlat)
    return (
      <p>
        {name} makes no difference: {range}, the result is {formatNumber((best ?? nearest)!.y, 4)}.
      </p>
    )
  if (!best)
    return (
      <p>
        The target is out of reach: {range}, the nearest is {formatNumber(nearest!.y)}, at{' '}
        {showNumber(nearest!.x)}.
      </p>
    )
  return (
    <p>
      <strong>
        {name} = {showNumber(best.x)}
      </strong>{' '}
      gives {formatNumber(best.y, 4)}.{' '}
      {isPatchy && 'The target is met on separate stretches, not everywhere beyond. '}
      {searched.includes(best.x) && `That is the end of what could be searched, ${range}. `}
      <button className="small primary" onClick={() => edit({ [path]: best.x })}>
        Apply
      </button>
    </p>
  )
}

/** Finds the value of the x axis's parameter that meets a target for the plotted output, or does best. */
export function AskBackwards({ view, exploration }: { view: View; exploration: Exploration }): JSX.Element {
  const { scenario, goal } = view
  const { sweep, key, at, output } = exploration
  const target = view.target ?? (output.log ? 1e-9 : 0.5)
  const question = JSON.stringify([scenario, key, at, sweep, goal, target])
  const [progress, setProgress] = useState<Progressing>()
  const own = progress?.question === question ? progress : undefined
  const isOver = own !== undefined

  useEffect(() => {
    if (!sweep || !goal || isOver) return
    const controller = new AbortController()
    const evaluate = async (points: number[]): Promise<(number | undefined)[]> => {
      const jobs = points.map((x) => ({ scenario, changes: [{ [sweep.parameter.path]: x }], outputs: [key] }))
      const values = (await pool.solve({ jobs, signal: controller.signal })).map((jobResult) =>
        valueOf(jobResult, { output: key, at }),
      )
      return values.map((value) => (typeof value === 'number' ? value : undefined))
    }
    // After a pause, so that a drag is not slowed by a search at each position.
    const timer = setTimeout(() => {
      search({ goal, target, parameter: sweep.parameter, shown: sweep.range }, evaluate).then(
        (searchResult) => setProgress({ question, searchResult }),
        (error: Error) =>
          controller.signal.aborted ||
          setProgress({ question, stopped: `The search failed. ${error.message}` }),
      )
    }, 250)
    return () => {
      clearTimeout(timer)
      controller.abort()
    }
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the question stands for all of them
  }, [question, isOver])

  if (!sweep) {
    return (
      <p className="hint">
        Plot a number, such as the loss probability, against the parameter that you want to find.
      </p>
    )
  }
  return (
    <div className="ask">
      <label className="control">
        Find the {sweep.parameter.name.toLowerCase()}
        <select
          value={goal ?? ''}
          onChange={({ target: { value } }) => update({ goal: (value || undefined) as Goal, target })}
        >
          <option value="">Choose a question</option>
          {GOALS.map((one) => (
            <option key={one} value={one}>
              {WORDING[one]}
            </option>
          ))}
        </select>
      </label>
      {goal && hasTarget(goal) && (
        <label className="control pick">
          Target
          <NumberField name="Target" value={target} commit={(value) => void update({ target: value })} />
        </label>
      )}
      <div role="status">
        {goal && !own && (
          <Progress
            label="Searching"
            stop="Cancel"
            onStop={() => setProgress({ question, stopped: 'Cancelled.' })}
          />
        )}
        {own &&
          ('searchResult' in own ? (
            <SearchOutput searchResult={own.searchResult} exploration={exploration} />
          ) : (
            <p>
              {own.stopped}{' '}
              <button className="small" onClick={() => setProgress(undefined)}>
                Search again
              </button>
            </p>
          ))}
      </div>
    </div>
  )
}
