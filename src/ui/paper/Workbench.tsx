import { Fragment, type JSX, type ReactNode } from 'react'
import { presentedControls } from '../../engine/explore'
import { usualControls, type View } from '../../scenario/view'
import { reveal, useIsHidden, useStore } from '../app/store'
import { Controls, ParameterPanel } from '../controls/ParameterPanel'

interface Props {
  view: View
  state: string
  isStale?: boolean
  /** The bar over the picture, the picture, and what is said under it. */
  bar: ReactNode
  picture: ReactNode
  readout: ReactNode
  /** Over and under the parameters. */
  above?: ReactNode
  below?: ReactNode
}

/** The layout of every view with sliders. */
export function Workbench({ view, state, isStale, bar, picture, readout, above, below }: Props): JSX.Element {
  const visit = useStore((store) => store.visit)
  const isHidden = useIsHidden()
  const revealButton = isHidden && (
    <button className="primary reveal" onClick={() => reveal()}>
      Predict, then reveal
    </button>
  )
  return (
    <div className={isStale ? 'workbench stale' : 'workbench'} data-state={state}>
      <div className="bar">{bar}</div>
      <div className="picture">
        {picture}
        {view.tab !== 'simulate' && revealButton}
      </div>
      <section className="panel" aria-label="Parameters">
        {view.mode ? (
          <Controls key={visit} setting={view.setting} paths={presentedControls(view)} />
        ) : (
          <>
            {above}
            <Fragment key={visit}>
              <ParameterPanel setting={view.setting} first={usualControls(view)} />
              {below}
            </Fragment>
          </>
        )}
      </section>
      <div className="readout dimmed">{isHidden ? view.tab === 'simulate' && revealButton : readout}</div>
    </div>
  )
}
