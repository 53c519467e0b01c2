import { lazy, Suspense, useState, type JSX } from 'react'
import type { View } from '../../sharing/view'
import { ShareView } from './ShareView'

const ShareStep = lazy(() => import('./lesson/ShareStep'))

export function ShareButton({ view }: { view: View }): JSX.Element {
  const [isOpen, setOpen] = useState(false)
  const Share = view.lesson ? ShareStep : ShareView
  return (
    <>
      <button onClick={() => setOpen(true)}>Share</button>
      <Suspense>{isOpen && <Share view={view} onClose={() => setOpen(false)} />}</Suspense>
    </>
  )
}
