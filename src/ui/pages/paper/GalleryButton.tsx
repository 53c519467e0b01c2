import type { JSX } from 'react'
import { create } from 'zustand'
import type { View } from '../../../sharing/view'
import { viewOnTab } from '../../state/last-views'
import { show } from '../../state/store'

/** True until the gallery has come into view. It may have to be loaded first. */
export const useGalleryRequest = create<boolean>(() => false)

export function GalleryButton({ view }: { view: View }): JSX.Element {
  function open(): void {
    if (view.tab !== 'figures') show(viewOnTab(view.scenario.model, 'figures'))
    useGalleryRequest.setState(true, true)
  }
  return (
    <button className="icon" onClick={open}>
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d="M2 2h5v5H2zM9 2h5v5H9zM2 9h5v5H2zM9 9h5v5H9z" />
      </svg>
      Gallery
    </button>
  )
}
