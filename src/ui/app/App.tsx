import { lazy, Suspense, useSyncExternalStore, type JSX } from 'react'
import { Home } from '../home/Home'
import { ErrorBoundary } from './ErrorBoundary'
import { Header } from './Header'

// The models load only when a page needs them, which keeps the home page small.
const Workspace = lazy(() => import('./Workspace'))

function onAddressChange(listener: () => void): () => void {
  addEventListener('hashchange', listener)
  return () => removeEventListener('hashchange', listener)
}

export function App(): JSX.Element {
  const isHome = useSyncExternalStore(onAddressChange, () => /^#?\/?(\?.*)?$/.test(location.hash))
  return (
    <ErrorBoundary>
      <Suspense fallback={<Header />}>{isHome ? <Home /> : <Workspace />}</Suspense>
    </ErrorBoundary>
  )
}
