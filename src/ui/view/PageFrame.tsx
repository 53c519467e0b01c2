import { lazy, Suspense, useEffect, useRef, type JSX, type ReactNode } from 'react'
import { pageOfModel } from '../../models/pages'
import { linkTo } from '../../sharing/link'
import type { View } from '../../sharing/view'
import { focusHeading } from '../components/focus'
import { Header } from '../components/Header'
import { Loading } from '../components/Loading'
import { PresentBar, startPresenting } from './Present'
import { ShareButton } from './ShareButton'
import { UndoButtons } from './UndoButtons'

const LessonFrame = lazy(() => import('./lesson/LessonFrame'))

export interface TabLink {
  name: string
  /** For a new window. The whole link is built only on a click; otherwise it would be at every step of a drag. */
  href: string
  isCurrent: boolean
  open(): void
}

function Tabs({ tabs }: { tabs: TabLink[] }): JSX.Element {
  return (
    <nav className="tabs" aria-label="Views">
      {tabs.map(({ name, href, isCurrent, open }) => (
        <a
          key={name}
          href={href}
          aria-current={isCurrent ? 'page' : undefined}
          onClick={(event) => {
            if (event.ctrlKey || event.metaKey || event.shiftKey) return
            event.preventDefault()
            if (!isCurrent) open()
          }}
        >
          {name}
        </a>
      ))}
    </nav>
  )
}

interface Props {
  view: View
  tabs: TabLink[]
  /** Beside the page's question. */
  aside: ReactNode
  /** Beside Undo and Redo. */
  actions?: ReactNode
  children: ReactNode
}

/** What stands around a view: the header, the question, the tabs, and the bars of a lesson or of Present. */
export function PageFrame({ view, tabs, aside, actions, children }: Props): JSX.Element {
  const page = pageOfModel(view.scenario.model)
  const { tab, mode } = view
  const hasSliders = tab !== 'how' && tab !== 'check'

  const presentButton = useRef<HTMLButtonElement>(null)
  const lastMode = useRef(mode)
  useEffect(() => {
    document.documentElement.dataset.mode = mode ?? ''
    if (mode === 'present' && lastMode.current !== mode) focusHeading()
    if (lastMode.current === 'present' && !mode) presentButton.current?.focus()
    lastMode.current = mode
    return () => void delete document.documentElement.dataset.mode
  }, [mode])

  return (
    <>
      <Header current={page.id}>
        <ShareButton view={view} />
        {hasSliders && (
          <button ref={presentButton} onClick={startPresenting}>
            Present
          </button>
        )}
      </Header>
      <main className={`${page.id === 'calculator' ? page.id : 'paper'} ${hasSliders ? 'has-sliders' : ''}`}>
        <div className="page-head">
          <h1 className={view.lesson && 'visually-hidden'}>{page.question}</h1>
          {!view.lesson && aside}
          <Tabs tabs={tabs} />
          <div className="page-actions">
            <UndoButtons page={page.id} />
            {!view.lesson && actions}
          </div>
        </div>
        {view.lesson ? (
          <Suspense fallback={<Loading />}>
            <LessonFrame view={view}>{children}</LessonFrame>
          </Suspense>
        ) : (
          children
        )}
        {mode === 'present' && <PresentBar view={view} />}
        {mode === 'embed' && (
          <a className="muted embed-link" target="_blank" href={linkTo({ ...view, mode: undefined })}>
            Open in LossLab
          </a>
        )}
      </main>
    </>
  )
}
