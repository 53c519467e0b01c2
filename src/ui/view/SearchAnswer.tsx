import { useState, type JSX } from 'react'
import { whyUnreachable } from '../../calculator/unreachable'
import { explorationOf } from '../../charts/explore'
import { isAlwaysMet, phraseAt, showResult, targetOf } from '../../charts/search-marks'
import { DIRECTIONS, type SearchResult } from '../../engine/search'
import type { View } from '../../sharing/view'
import { Progress } from '../components/Progress'
import { EditNotes } from '../controls/EditNotes'
import { edit } from '../state/edit'
import type { Search } from '../state/use-search'

function Sentence({ view, searchResult }: { view: View; searchResult: SearchResult }): JSX.Element {
  const { best, nearest, searched, endsAt, hasSeveralIntervals, isFlat } = searchResult
  const { sweep, output, key } = explorationOf(view)
  const { name, path, value, range } = sweep!.parameter
  const [refusal, setRefusal] = useState<string>()
  if (!searched)
    return (
      <>
        {output.label} has no value at these parameters, whatever the value of {name.toLowerCase()} is.
      </>
    )

  const [low, high] = searched.map((x) => phraseAt(view, x).value)
  const result = showResult(view, output, (best ?? nearest)!.y)
  if (isFlat)
    return (
      <>
        {name} makes no difference: from {low} to {high}, the result is {result}.
      </>
    )
  if (!best) {
    const reason = DIRECTIONS[view.goal!].sign > 0 && whyUnreachable(view.scenario, key, path, targetOf(view))
    const where =
      low === high ? `Only ${low} is allowed here, and it misses` : `No value from ${low} to ${high} meets`
    return (
      <>
        {where} the target. The nearest result is {result}
        {reason ? `. ${reason}` : `, at ${phraseAt(view, nearest!.x).short}.`}
      </>
    )
  }
  if (isAlwaysMet(searchResult, view))
    return (
      <>The target is met even at {phraseAt(view, best.x).short}, the largest value that could be solved.</>
    )

  const { side, sign } = DIRECTIONS[view.goal!]
  // The search held the waiting places, so they are kept too, whatever unit the buffer is in.
  const held =
    path === 'servers' && 'waitingPlaces' in view.scenario.params
      ? { waitingPlaces: view.scenario.params.waitingPlaces }
      : {}
  return (
    <>
      <strong>{phraseAt(view, best.x).long}</strong>{' '}
      {side
        ? `is the ${side < 0 ? 'smallest' : 'largest'} value that meets the target. It gives`
        : `gives the ${sign > 0 ? 'lowest' : 'highest'} result,`}{' '}
      {result}.{' '}
      {hasSeveralIntervals && 'The target is met in several separate intervals, and missed between them. '}
      {endsAt && best.x !== range.min && `No ${endsAt < 0 ? 'smaller' : 'larger'} value could be solved. `}
      <button
        className="small primary"
        disabled={value === best.x}
        onClick={() => setRefusal(edit({ [path]: best.x, ...held }, 'answer'))}
      >
        Apply
      </button>
      {refusal && <span className="error"> {refusal}</span>}
    </>
  )
}

/** It stands under the chart, where it is always in view. */
export function SearchAnswer({ view, search }: { view: View; search: Search }): JSX.Element {
  const { searchResult, stopped, cancel, retry } = search
  const isSearching = !searchResult && !stopped
  return (
    <div className="search-answer" role="status" data-state={isSearching ? 'solving' : undefined}>
      <p>
        {searchResult && <Sentence view={view} searchResult={searchResult} />}
        {isSearching && <Progress label="Searching" stop="Cancel" onStop={cancel} />}
        {stopped && (
          <>
            {stopped}{' '}
            <button className="small" onClick={retry}>
              Search again
            </button>
          </>
        )}
      </p>
      <EditNotes cause="answer" />
    </div>
  )
}
