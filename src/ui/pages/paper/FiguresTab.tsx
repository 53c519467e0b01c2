import { memo, type JSX } from 'react'
import type { PaperId } from '../../../models/pages'
import { figureTitle, type Figure } from '../../../papers/figure'
import { papers } from '../../../papers/registry'
import { presetInCalculator } from '../../../sharing/calculator-views'
import { linkTo } from '../../../sharing/link'
import {
  animationScenario,
  figureOf,
  figureScenario,
  figureView,
  findFigure,
  isSameScenario,
  type View,
} from '../../../sharing/view'
import { show, update, useIsHidden } from '../../state/store'
import { ChartView } from '../../view/ChartView'

function groupsOf(page: PaperId): [string, Figure[]][] {
  const { figures } = papers[page]!
  return [
    ['From the paper', figures.filter(({ number }, i) => number || i === 0)],
    ['Beyond the paper', figures.filter(({ number, preset }, i) => !number && !preset && i > 0)],
    ['Examples from real networks', figures.filter(({ preset }) => preset)],
  ].filter(([, group]) => group!.length > 0) as [string, Figure[]][]
}

const Gallery = memo(function Gallery({ page, current }: { page: PaperId; current: string }): JSX.Element {
  const { sketches, choices } = papers[page]!
  const card = (link: string, title: string, number?: string, isCurrent = false): JSX.Element => (
    <li key={link}>
      <a href={link} aria-current={isCurrent || undefined}>
        {number && <small>{number}</small>}
        <strong>{title}</strong>
      </a>
    </li>
  )
  return (
    <nav className="gallery" aria-label="Gallery of figures">
      {groupsOf(page).map(([name, figures], i) => (
        <section key={name}>
          <h2>{name}</h2>
          <ul className="cards">
            {figures.map((figure) =>
              card(linkTo(figureView(figure)), figure.title, figure.number, figure.id === current),
            )}
            {i === 0 &&
              sketches.map(({ model, variant, title, number }) =>
                card(
                  linkTo({ tab: 'simulate', scenario: animationScenario(model), variant }),
                  title,
                  `${number}, animated`,
                ),
              )}
          </ul>
          {i === 0 && <p className="muted">{choices}</p>}
        </section>
      ))}
    </nav>
  )
})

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
  const isHidden = useIsHidden()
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
          {groupsOf(page).map(([name, figures]) => (
            <optgroup key={name} label={name}>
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
      {!isOwn && (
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
    </div>
  )

  return (
    <>
      <ChartView view={view} title={figureTitle(figure)} heading={heading} below={below} />
      {!view.mode && <Gallery page={page} current={figure.id} />}
    </>
  )
}
