import { useEffect, useRef, type JSX, type MouseEvent, type ReactNode } from 'react'
import { pages } from '../../models/pages'
import { usePageLinks } from '../state/last-links'
import { notify, useNotices } from '../state/notices'
import { focusHeading } from './focus'
import { SearchBox } from './SearchBox'

const DESTINATIONS = [...pages, { id: 'trace', name: 'Your trace' }, { id: 'lessons', name: 'Lessons' }]

/** On the first page the browser's own start is right. */
let hasNavigated = false
addEventListener('hashchange', () => (hasNavigated = true))

function Notices(): JSX.Element {
  const notices = useNotices()
  return (
    <div className="notices" role="status">
      {Object.entries(notices).map(
        ([kind, notice]) =>
          notice && (
            <div key={kind} className="notice" data-kind={kind}>
              <div>
                <strong>{notice.title}</strong>
                {notice.details && (
                  <ul>
                    {notice.details.map((detail) => (
                      <li key={detail}>{detail}</li>
                    ))}
                  </ul>
                )}
              </div>
              {notice.action && <button onClick={notice.action.run}>{notice.action.label}</button>}
              <button
                className="quiet"
                aria-label="Dismiss"
                onClick={() => notify(kind as keyof typeof notices, undefined)}
              >
                ✕
              </button>
            </div>
          ),
      )}
    </div>
  )
}

/** The link to the page that is open leads to an earlier view of it. */
function stayIfOpen(event: MouseEvent<HTMLAnchorElement>): void {
  const isOpen = location.hash.split(/[/?]/)[1] === event.currentTarget.hash.split(/[/?]/)[1]
  if (isOpen && !event.ctrlKey && !event.metaKey && !event.shiftKey) event.preventDefault()
}

export function Header({ current, children }: { current?: string; children?: ReactNode }): JSX.Element {
  const nav = useRef<HTMLElement>(null)
  const linkToPage = usePageLinks()
  useEffect(() => {
    if (hasNavigated) focusHeading()
    const name = DESTINATIONS.find(({ id }) => id === current)?.name
    document.title = name ? `${name} · LossLab` : 'LossLab'
    // On a phone the list scrolls sideways.
    const link = nav.current!.querySelector<HTMLElement>('[aria-current]')
    if (link) nav.current!.scrollLeft = link.offsetLeft - nav.current!.clientWidth / 2 + link.clientWidth / 2
  }, [current])

  return (
    <>
      <header className="site-header">
        <button
          className="skip"
          onClick={() => document.querySelector<HTMLElement>('main :is(a, button, input, select)')?.focus()}
        >
          Skip to the page
        </button>
        <a className="brand" href="#/">
          <img src="./icon.svg" alt="" width="22" height="22" />
          LossLab
        </a>
        <nav aria-label="Pages" ref={nav}>
          {DESTINATIONS.map(({ id, name }) => (
            <a
              key={id}
              href={linkToPage(id)}
              aria-current={id === current ? 'page' : undefined}
              onClick={stayIfOpen}
            >
              {name}
            </a>
          ))}
        </nav>
        <div className="actions">
          <SearchBox />
          {children}
        </div>
      </header>
      <Notices />
    </>
  )
}
