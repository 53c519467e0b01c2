import { lazy, Suspense, useEffect, type JSX } from 'react'
import { pageOfModel } from '../../../models/pages'
import { papers } from '../../../papers/registry'
import { linkTo } from '../../../sharing/link'
import { animationScenario, figureView, pageOf, TABS, type Tab, type View } from '../../../sharing/view'
import { loadPlotly } from '../../chart/Chart'
import { Header } from '../../components/Header'
import { lastViews, show } from '../../state/store'
import { ExploreTab } from './ExploreTab'
import { FiguresTab } from './FiguresTab'
import { LessonBar } from '../../view/LessonBar'
import { PresentBar, startPresenting } from '../../view/Present'
import { ShareButton } from '../../view/ShareButton'
import { SimulateTab } from '../../view/SimulateTab'

const HowItWorks = lazy(() => import('./HowItWorks'))
const PaperCheck = lazy(() => import('./PaperCheck'))

const TAB_NAMES: Record<Tab, string> = {
  figures: 'Figures',
  explore: 'Explore',
  simulate: 'Simulate',
  how: 'How it works',
  check: 'Paper check',
}

/** A tab opens as it was left. Explore first opens on the present parameters, and Simulate on ones that show losses. */
function viewOnTab(view: View, tab: Tab): View {
  const page = pageOf(view)
  const last = lastViews.get(`${page}/${tab}`)
  if (tab === view.tab) return view
  if (last) return last
  if (tab === 'figures') return figureView(papers[page]!.figures[0]!)
  return { tab, scenario: tab === 'simulate' ? animationScenario(view.scenario.model) : view.scenario }
}

function Tabs({ view }: { view: View }): JSX.Element {
  const page = pageOf(view)
  // The whole link is built only on a click; otherwise it would be at every step of a drag.
  return (
    <nav className="tabs" aria-label="Views">
      {TABS.map((tab) => (
        <a
          key={tab}
          href={`#/${page}/${tab}`}
          aria-current={tab === view.tab ? 'page' : undefined}
          onClick={(event) => {
            if (event.ctrlKey || event.metaKey || event.shiftKey) return
            event.preventDefault()
            show(viewOnTab(view, tab))
          }}
        >
          {TAB_NAMES[tab]}
        </a>
      ))}
    </nav>
  )
}

export function PaperPage({ view }: { view: View }): JSX.Element {
  const page = pageOfModel(view.scenario.model)
  const { tab, mode } = view
  const hasSliders = tab !== 'how' && tab !== 'check'
  // Fetched while the first solve runs. If that fails, the chart's own attempt reports it.
  useEffect(() => void loadPlotly().catch(() => {}), [])
  useEffect(() => {
    document.documentElement.dataset.mode = mode ?? ''
    return () => void delete document.documentElement.dataset.mode
  }, [mode])

  return (
    <>
      <Header current={page.id}>
        <ShareButton view={view} />
        {hasSliders && <button onClick={startPresenting}>Present</button>}
      </Header>
      <main className={`paper ${hasSliders ? 'has-sliders' : ''}`}>
        <div className="page-head">
          <h1>{page.question}</h1>
          <span className="muted">{page.authors}</span>
          <Tabs view={view} />
        </div>
        <LessonBar view={view} />
        <Suspense key={page.id}>
          {tab === 'figures' && <FiguresTab view={view} />}
          {tab === 'explore' && <ExploreTab view={view} />}
          {tab === 'simulate' && <SimulateTab view={view} />}
          {tab === 'how' && <HowItWorks page={page} />}
          {tab === 'check' && <PaperCheck page={page.id} />}
        </Suspense>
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
