import { memo, useCallback, useMemo, type JSX } from 'react'
import type { ChartData } from '../../../../charts/chart-data'
import { explorationOf, presentedControls } from '../../../../charts/explore'
import { phrasesOf } from '../../../../charts/parameter-phrases'
import { showResult, targetOf } from '../../../../charts/search-marks'
import { DIRECTIONS } from '../../../../engine/search'
import type { Step } from '../../../../sharing/lesson'
import { strictViewOf } from '../../../../sharing/link'
import type { View } from '../../../../sharing/view'
import { stepTitle } from '../step-title'
import { StillAnimation } from './StillAnimation'
import { ChartOrTable, SolvedChart } from './StillChart'

/** The charts of a step, or the picture of its animation. */
export type Still = ChartData[] | string

interface Props {
  step: Step
  number: number
  hasAnswers?: boolean
  /** It computes nothing, and shows the `still` of the first variant. */
  isCopy?: boolean
  still?: Still
  /** Must be memoised. */
  onStill?(number: number, still: Still): void
}

function valuesOf(view: View): string[] {
  const phrases = phrasesOf(view.scenario, view)
  // What a search finds is the answer, and its target is part of the question.
  const search = view.goal && view.tab === 'explore' ? explorationOf(view) : undefined
  const target =
    search && DIRECTIONS[view.goal!].side
      ? [`Target = ${showResult(view, search.output, targetOf(view))}`]
      : []
  const values = presentedControls(view)
    .filter((path) => path !== search?.sweep?.parameter.path)
    .flatMap((path) => phrases.get(path) ?? [])
    .map(({ name, value }) => `${name} = ${value}`)
  return [...values, ...target]
}

/** A step whose answer, if it has one, is only text. Without that answer it has empty axes to sketch on. */
export const ViewStep = memo(function ViewStep({
  step: { link, prompt, answer },
  number,
  hasAnswers,
  isCopy,
  still,
  onStill,
}: Props): JSX.Element {
  const view = useMemo(() => strictViewOf(link), [link])
  const report = useCallback((one: Still) => onStill?.(number, one), [number, onStill])
  const isHidden = answer !== '' && !hasAnswers
  const isAnimation = view.tab === 'simulate'
  const isChart = view.tab === 'figures' || view.tab === 'explore'
  return (
    <section>
      <h2>
        {number}. {prompt || stepTitle(view)}
      </h2>
      {!isCopy && isAnimation && <StillAnimation view={view} onDrawn={onStill && report} />}
      {!isCopy && isChart && <SolvedChart view={view} isHidden={isHidden} onSolved={report} />}
      {typeof still === 'string' && (
        <div className="still tall">
          <img src={still} alt={stepTitle(view)} />
        </div>
      )}
      {Array.isArray(still) && <ChartOrTable view={view} isHidden={isHidden} charts={still} />}
      <p className="muted">
        {isHidden ? '' : `${stepTitle(view)}. `}
        {valuesOf(view).join(', ')}
      </p>
      {answer && (hasAnswers ? <p className="answer">{answer}</p> : <div className="ruled" />)}
    </section>
  )
})
