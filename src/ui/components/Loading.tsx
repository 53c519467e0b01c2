import type { JSX } from 'react'

/** Stands in for a part of the page whose code is still being fetched. It appears only if that takes a while. */
export function Loading({ what = 'page' }: { what?: string }): JSX.Element {
  return (
    <p className="loading delayed muted" aria-busy="true">
      Loading the {what}…
    </p>
  )
}
