import { Fragment, type JSX, type ReactNode } from 'react'
import { presentedControls } from '../../charts/explore'
import { usualControls, type View } from '../../sharing/view'
import { PHONE, useMedia } from '../components/use-media'
import { Controls, ParameterPanel } from '../controls/ParameterPanel'
import { useIsAsked, useIsHidden, useIsPredicting } from '../state/hidden'
import { reveal, useStore } from '../state/store'
import { SystemIntroduction } from './SystemIntroduction'

interface Props {
  view: View
  state: string
  isStale?: boolean
  /** The toolbar, the chart or animation under it, and the summary under that. */
  bar: ReactNode
  display: ReactNode
  summary: ReactNode
  /** In place of the controls that the model's description gives. */
  parameters?: ReactNode
  /** Between the chart and the summary. */
  footer?: ReactNode
  /** Over and under the parameters. */
  above?: ReactNode
  below?: ReactNode
}

/** The layout of every view with sliders. */
export function SliderLayout({
  view,
  state,
  isStale,
  bar,
  display,
  summary,
  parameters,
  footer,
  above,
  below,
}: Props): JSX.Element {
  const visit = useStore((store) => store.visit)
  const isHidden = useIsHidden()
  // A field shows its value in other units too, which may be what is asked.
  const isAsked = useIsAsked()
  // On a phone the panel is below the first screen.
  const isPhone = useMedia(PHONE)
  const introduction = !view.mode && <SystemIntroduction scenario={view.scenario} />
  const revealButton = useIsPredicting() && (
    <button className="primary reveal" onClick={() => reveal()}>
      Predict, then reveal
    </button>
  )
  return (
    <div className={isStale ? 'slider-layout stale' : 'slider-layout'} data-state={state}>
      {isPhone && !view.lesson && introduction}
      <div className="bar">{bar}</div>
      <div className="display">
        {display}
        {view.tab !== 'simulate' && revealButton}
      </div>
      <section className="panel" aria-label="Parameters">
        {isAsked ? (
          <p className="muted">You can change the parameters here once you have answered.</p>
        ) : view.mode ? (
          <Controls key={visit} scenario={view.scenario} paths={presentedControls(view)} />
        ) : (
          <>
            {!isPhone && introduction}
            {above}
            <Fragment key={visit}>
              {parameters ?? <ParameterPanel scenario={view.scenario} first={usualControls(view)} />}
              {below}
            </Fragment>
          </>
        )}
      </section>
      {footer && <div className="footer">{!isHidden && footer}</div>}
      <div className="summary dimmed">{isHidden ? view.tab === 'simulate' && revealButton : summary}</div>
    </div>
  )
}
