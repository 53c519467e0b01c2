import type { JSX, ReactNode } from 'react'
import { presentedControls } from '../../engine/explore'
import { usualControls, type View } from '../../scenario/view'
import { reveal, useIsHidden, useStore } from '../app/store'
import { Controls, ParameterPanel } from '../controls/ParameterPanel'

interface Props {
  view: View
  state: string
  /** The bar over the picture, the picture, and what is said under it. */
  bar: ReactNode
  picture: ReactNode
  readout: ReactNode
  /** Over and under the parameters. */
  above?: ReactNode
  below?: ReactNode
}

export function RevealButton(): JSX.Element | null {
  return useIsHidden() ? (
    <button className="primary reveal" onClick={() => reveal()}>
      Predict, then reveal
    </button>
  ) : null
}

/** The layout of every view with sliders. */
export function Workbench({ view, state, bar, picture, readout, above, below }: Props): JSX.Element {
  const visit = useStore((store) => store.visit)
  const isHidden = useIsHidden()
  return (
    <div className="workbench" data-state={state}>
      <div className="bar">{bar}</div>
      <div className="picture">
        {picture}
        <RevealButton />
      </div>
      <section className="panel" aria-label="Parameters" key={visit}>
        {view.mode ? (
          <Controls setting={view.setting} paths={presentedControls(view)} />
        ) : (
          <>
            {above}
            <ParameterPanel setting={view.setting} first={usualControls(view)} />
            {below}
          </>
        )}
      </section>
      <div className="readout dimmed">{!isHidden && readout}</div>
    </div>
  )
}
