import { Component, type ReactNode } from 'react'
import { Header } from '../components/Header'

/** Stands in for a page that could not load or draw. The address holds the view, so a reload loses nothing. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {}

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error }
  }

  private readonly retry = (): void => this.setState({ error: undefined })

  override componentDidMount(): void {
    addEventListener('hashchange', this.retry)
  }

  override componentWillUnmount(): void {
    removeEventListener('hashchange', this.retry)
  }

  override render(): ReactNode {
    if (!this.state.error) return this.props.children
    return (
      <>
        <Header />
        <main className="prose" role="alert">
          <h1>This page could not be shown</h1>
          <p>
            The connection may have been lost, or the site may have been updated. Your parameters are in the
            address, so you will keep them if you reload.
          </p>
          <p className="muted">{String(this.state.error)}</p>
          <button className="primary" onClick={() => location.reload()}>
            Reload
          </button>
        </main>
      </>
    )
  }
}
