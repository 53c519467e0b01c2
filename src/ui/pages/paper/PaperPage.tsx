import { lazy, Suspense, type JSX } from 'react'
import type { PaperPage as Page } from '../../../models/pages'
import { models } from '../../../models/registry'
import { TABS, type Tab, type View } from '../../../sharing/view'
import { Loading } from '../../components/Loading'
import { useIsAsked } from '../../state/hidden'
import { viewOnTab } from '../../state/last-views'
import { notify } from '../../state/notices'
import { show } from '../../state/store'
import { PageFrame } from '../../view/PageFrame'
import { ExploreTab } from './ExploreTab'
import { FiguresTab } from './FiguresTab'
import { GalleryButton } from './GalleryButton'

const SimulateTab = lazy(() => import('../../view/SimulateTab'))
const HowItWorks = lazy(() => import('./HowItWorks'))
const PaperCheck = lazy(() => import('./PaperCheck'))

const TAB_NAMES: Record<Tab, string> = {
  figures: 'Figures',
  explore: 'Explore',
  simulate: 'Simulate',
  how: 'How it works',
  check: 'Paper check',
}

function openTab({ scenario: { model } }: View, tab: Tab): void {
  const view = viewOnTab(model, tab)
  show(view)
  if (view.scenario.model !== model)
    notify('done', {
      title: `No figure uses the model “${models[model].title}”. Its parameters are kept: choose it again in Explore or Simulate.`,
      isBrief: true,
    })
}

/** The paper's numbers would answer a lesson's question. */
function UnlessAsked({ children }: { children: JSX.Element }): JSX.Element {
  return useIsAsked() ? <p className="muted">This tab is shown once you have answered.</p> : children
}

export function PaperPage({ page, view }: { page: Page; view: View }): JSX.Element {
  const { tab } = view
  const tabs = TABS.map((one) => ({
    name: TAB_NAMES[one],
    href: `#/${page.id}/${one}`,
    isCurrent: one === tab,
    open: () => openTab(view, one),
  }))
  return (
    <PageFrame
      view={view}
      tabs={tabs}
      aside={<span className="muted">{page.authors}</span>}
      actions={<GalleryButton view={view} />}
    >
      <Suspense key={page.id} fallback={<Loading />}>
        {tab === 'figures' && <FiguresTab page={page.id} view={view} />}
        {tab === 'explore' && <ExploreTab view={view} />}
        {tab === 'simulate' && <SimulateTab view={view} />}
        {tab === 'how' && <HowItWorks page={page} view={view} />}
        {tab === 'check' && (
          <UnlessAsked>
            <PaperCheck page={page.id} />
          </UnlessAsked>
        )}
      </Suspense>
    </PageFrame>
  )
}
