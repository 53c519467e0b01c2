import { lazy, Suspense, useSyncExternalStore, type JSX } from 'react'
import { Header } from '../components/Header'
import { Loading } from '../components/Loading'
import { Home } from '../pages/home/Home'
import { ErrorBoundary } from './ErrorBoundary'

// The models load only when a page needs them, which keeps the home page small.
const Router = lazy(() => import('./Router'))

function onAddressChange(listener: () => void): () => void {
  addEventListener('hashchange', listener)
  return () => removeEventListener('hashchange', listener)
}

export function App(): JSX.Element {
  const isHome = useSyncExternalStore(onAddressChange, () => /^#?\/?(\?.*)?$/.test(location.hash))
  return (
    <ErrorBoundary>
      <Suspense
        fallback={
          <>
            <Header />
            <Loading />
          </>
        }
      >
        {isHome ? <Home /> : <Router />}
      </Suspense>
    </ErrorBoundary>
  )
}
