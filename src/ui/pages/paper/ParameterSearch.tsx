import { useEffect, useState, type JSX } from 'react'
import type { Exploration } from '../../../charts/explore'
import { formatNumber } from '../../../core/format'
import { valueOf } from '../../../engine/jobs'
import { search, type SearchResult } from '../../../engine/search'
import type { View } from '../../../sharing/view'
import { pool } from '../../../workers/engine'
import { Progress } from '../../components/Progress'
import { showNumber } from '../../components/TextField'
import { edit } from '../../state/store'
import { GoalEditor } from './GoalEditor'

type SearchState = { question: string } & ({ searchResult: SearchResult } | { stopped: string })

function SearchSummary({
  searchResult: { best, nearest, searched, hasSeveralIntervals, isFlat },
  exploration: { sweep, output },
}: {
  searchResult: SearchResult
  exploration: Exploration
}): JSX.Element {
  const { name, path } = sweep!.parameter
  if (!searched)
    return (
      <p>
        {output.label} has no value at these parameters, whatever the {name.toLowerCase()} is.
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
        No value {range} meets the target. The nearest result is {formatNumber(nearest!.y)}, at{' '}
        {showNumber(nearest!.x)}.
      </p>
    )
  return (
    <p>
      <strong>
        {name} = {showNumber(best.x)}
      </strong>{' '}
      gives {formatNumber(best.y, 4)}.{' '}
      {hasSeveralIntervals && 'The target is met in several separate intervals, and missed between them. '}
      {searched.includes(best.x) && `This value is at the end of the range that was searched, ${range}. `}
      <button className="small primary" onClick={() => edit({ [path]: best.x })}>
        Apply
      </button>
    </p>
  )
}

/** Finds the value of the x axis's parameter that meets a target for the plotted output, or does best. */
export function ParameterSearch({
  view,
  exploration,
}: {
  view: View
  exploration: Exploration
}): JSX.Element {
  const { scenario, goal } = view
  const { sweep, key, at, output } = exploration
  const target = view.target ?? (output.log ? 1e-9 : 0.5)
  const question = JSON.stringify([scenario, key, at, sweep, goal, target])
  const [progress, setProgress] = useState<SearchState>()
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
      <GoalEditor name={sweep.parameter.name.toLowerCase()} goal={goal} target={target} />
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
            <SearchSummary searchResult={own.searchResult} exploration={exploration} />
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
