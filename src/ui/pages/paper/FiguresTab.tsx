import { lazy, Suspense, type JSX } from 'react'
import type { PaperId } from '../../../models/pages'
import { figureTitle } from '../../../papers/figure'
import { figuresByQuestion } from '../../../papers/paper'
import { papers } from '../../../papers/registry'
import { presetInCalculator } from '../../../sharing/calculator-views'
import { linkTo } from '../../../sharing/link'
import {
  figureOf,
  figureScenario,
  figureView,
  findFigure,
  isSameScenario,
  type View,
} from '../../../sharing/view'
import { useIsHidden } from '../../state/hidden'
import { show, update } from '../../state/store'
import { ChartView } from '../../view/ChartView'

const Gallery = lazy(() => import('./Gallery'))

function CalculatorLink({ view }: { view: View }): JSX.Element | undefined {
  const preset = presetInCalculator(view)
  return (
    preset && (
      <p>
        <a href={linkTo(preset.view)}>Open it in the Calculator</a> to change the Mbit/s and milliseconds.{' '}
        {preset.difference}
      </p>
    )
  )
}

export function FiguresTab({ page, view }: { page: PaperId; view: View }): JSX.Element {
  const figure = figureOf(view)!
  const own = figureScenario(figure)
  const plots = figure.plots(view.scenario.params)
  // In a lesson, the text and the gallery would give later answers away.
  const isHidden = useIsHidden() || view.lesson !== undefined
  const whose = figure.number ? 'the paper’s' : 'this figure’s'

  const heading = (
    <>
      {view.mode ? (
        <h2>{figureTitle(figure)}</h2>
      ) : (
        <select
          className="title"
          aria-label="Figure"
          value={figure.id}
          onChange={({ target }) => show(figureView(findFigure(page, target.value)!))}
        >
          {figuresByQuestion(papers[page]).map(({ question, figures }) => (
            <optgroup key={question} label={question}>
              {figures.map((one) => (
                <option key={one.id} value={one.id}>
                  {figureTitle(one)}
                </option>
              ))}
            </optgroup>
          ))}
        </select>
      )}
      {plots.length > 1 && !view.asTable && (
        <select
          aria-label="Plotted"
          value={view.plot ?? 0}
          onChange={({ target }) => update({ plot: Number(target.value), yScale: undefined })}
        >
          {plots.map(({ label }, i) => (
            <option key={i} value={i}>
              {label}
            </option>
          ))}
        </select>
      )}
    </>
  )
  const isOwn = isSameScenario(own, view.scenario)
  const below = (
    <div className="caption">
      {!isOwn && !view.lesson && (
        <p className="departed">
          You have changed the parameters. The text below is about {whose} values.{' '}
          <button className="small" onClick={() => update({ scenario: own })}>
            Reset
          </button>
        </p>
      )}
      {!isHidden && <p>{figure.caption}</p>}
      {!isHidden && (
        <p>
          <strong>Try:</strong> {figure.tryThis}
        </p>
      )}
      {figure.preset && <CalculatorLink view={view} />}
      <p className="hint">{papers[page].words}</p>
    </div>
  )

  return (
    <>
      <ChartView view={view} title={figureTitle(figure)} heading={heading} below={below} />
      {!view.mode && !view.lesson && (
        <Suspense>
          <Gallery page={page} current={figure.id} />
        </Suspense>
      )}
    </>
  )
}
