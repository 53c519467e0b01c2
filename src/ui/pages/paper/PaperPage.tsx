import { lazy, Suspense, type JSX } from 'react'
import type { PaperId, PaperPage as Page } from '../../../models/pages'
import { papers } from '../../../papers/registry'
import { animationScenario, figureView, TABS, type Tab, type View } from '../../../sharing/view'
import { lastViews } from '../../state/store'
import { PageFrame } from '../../view/PageFrame'
import { SimulateTab } from '../../view/SimulateTab'
import { ExploreTab } from './ExploreTab'
import { FiguresTab } from './FiguresTab'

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
function viewOnTab(page: PaperId, view: View, tab: Tab): View {
  const last = lastViews.get(`${page}/${tab}`)
  if (tab === view.tab) return view
  if (last) return last
  if (tab === 'figures') return figureView(papers[page]!.figures[0]!)
  return { tab, scenario: tab === 'simulate' ? animationScenario(view.scenario.model) : view.scenario }
}

export function PaperPage({ page, view }: { page: Page; view: View }): JSX.Element {
  const { tab } = view
  const tabs = TABS.map((one) => ({
    name: TAB_NAMES[one],
    href: `#/${page.id}/${one}`,
    isCurrent: one === tab,
    open: () => viewOnTab(page.id, view, one),
  }))
  return (
    <PageFrame view={view} tabs={tabs} aside={<span className="muted">{page.authors}</span>}>
      <Suspense key={page.id}>
        {tab === 'figures' && <FiguresTab page={page.id} view={view} />}
        {tab === 'explore' && <ExploreTab view={view} />}
        {tab === 'simulate' && <SimulateTab view={view} />}
        {tab === 'how' && <HowItWorks page={page} />}
        {tab === 'check' && <PaperCheck page={page.id} />}
      </Suspense>
    </PageFrame>
  )
}
