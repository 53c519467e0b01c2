import { notify } from '../state/notices'

/**
 * Keeps the whole site in the browser's cache, where that is allowed: on HTTPS and localhost. A new release waits
 * until it is accepted, so a tab that is open goes on with the files of its own.
 */
export function workOffline(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return
  const { serviceWorker } = navigator
  const offer = (run: () => void): void =>
    notify('release', { title: 'A new release of LossLab is ready.', action: { label: 'Reload', run } })

  function watch(registration: ServiceWorkerRegistration): void {
    const check = (): void => {
      const { waiting } = registration
      if (!waiting || !serviceWorker.controller) return
      offer(() => {
        waiting.addEventListener('statechange', () => waiting.state === 'activated' && location.reload())
        if (waiting.state === 'installed') waiting.postMessage({ type: 'SKIP_WAITING' })
        else location.reload()
      })
    }
    const follow = (): void => registration.installing?.addEventListener('statechange', check)
    registration.addEventListener('updatefound', follow)
    follow()
    check()
    document.addEventListener(
      'visibilitychange',
      () => void (document.hidden || registration.update().catch(() => {})),
    )
  }

  // Browsers with storage switched off refuse; the site then works as on plain HTTP.
  const register = (): void =>
    void serviceWorker
      .register('./sw.js')
      .then(watch)
      .catch(() => {})
  // Fetching the whole site would take the network from the page, so it waits until that has all its parts.
  const timer = setInterval(() => {
    if (
      document.readyState !== 'complete' ||
      document.querySelector('[aria-busy=true], [data-state=solving]')
    )
      return
    clearInterval(timer)
    register()
  }, 1000)
}
