import { useEffect, useState } from 'react'
import { explorationOf } from '../../charts/explore'
import { targetOf } from '../../charts/search-marks'
import { valueOf } from '../../engine/jobs'
import { search, type SearchResult } from '../../engine/search'
import type { View } from '../../sharing/view'
import { pool } from '../../workers/engine'

export interface Search {
  /** Whether the view asks anything. */
  isAsked: boolean
  searchResult?: SearchResult
  /** The result of the same search at earlier parameters, while the present one runs. */
  latest?: SearchResult
  /** Why there is no result, if the search has ended without one. */
  stopped?: string
  cancel(): void
  retry(): void
}

/** A drag would otherwise start a search at every position. */
const SETTLING = 250

/** Finds the value of the swept parameter that meets the view's goal for the plotted output. */
export function useSearch(view: View): Search {
  const { scenario, goal } = view
  const exploration = goal && view.tab === 'explore' ? explorationOf(view) : undefined
  const { sweep, key, at, set } = exploration ?? {}
  const target = exploration && targetOf(view)
  const subject = JSON.stringify([key, sweep?.parameter.path, goal])
  const question = JSON.stringify([subject, sweep && scenario, at, sweep?.range, target])
  const [state, setState] = useState<{
    subject: string
    question: string
    searchResult?: SearchResult
    stopped?: string
  }>()
  const own = state?.question === question ? state : undefined
  const isOver = own !== undefined

  useEffect(() => {
    if (!sweep || isOver) return
    const controller = new AbortController()
    const evaluate = async (points: number[]): Promise<(number | undefined)[]> => {
      const jobs = points.map((x) => ({
        scenario,
        changes: [{ ...set, [sweep.parameter.path]: x }],
        outputs: [key!],
      }))
      const jobResults = await pool.solve({ jobs, signal: controller.signal })
      return jobResults
        .map((jobResult) => valueOf(jobResult, { output: key!, at }))
        .map((value) => (typeof value === 'number' ? value : undefined))
    }
    const timer = setTimeout(() => {
      search({ goal: goal!, target: target!, parameter: sweep.parameter, shown: sweep.range }, evaluate).then(
        (searchResult) => setState({ subject, question, searchResult }),
        (error: Error) =>
          controller.signal.aborted ||
          setState({ subject, question, stopped: `The search failed. ${error.message}` }),
      )
    }, SETTLING)
    return () => {
      clearTimeout(timer)
      controller.abort()
    }
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the question stands for all of them
  }, [question, isOver])

  return {
    isAsked: sweep !== undefined,
    searchResult: own?.searchResult,
    latest: state?.subject === subject ? state.searchResult : undefined,
    stopped: own?.stopped,
    cancel: () => setState({ subject, question, stopped: 'Cancelled.' }),
    retry: () => setState(undefined),
  }
}
