import { lazy, useEffect, type JSX } from 'react'
import { paperPages } from '../../models/pages'
import { workerEvents } from '../../workers/engine'
import { focusHeading } from '../components/focus'
import { Home } from '../pages/home/Home'
import { PaperPage } from '../pages/paper/PaperPage'
import { notify } from '../state/notices'
import { useStore } from '../state/store'
import { listenForUndo } from '../state/undo-keys'

const CalculatorPage = lazy(() => import('../pages/calculator/CalculatorPage'))
const TracePage = lazy(() => import('../pages/trace/TracePage'))
const LessonsPage = lazy(() => import('../pages/lessons/LessonsPage'))
const Handout = lazy(() => import('../pages/lessons/Handout'))
const RecordsPage = lazy(() => import('../pages/records/RecordsPage'))

listenForUndo()
workerEvents.addEventListener('death', () =>
  notify('worker', {
    title: 'A background solver stopped and was replaced. Your parameters are kept.',
    isBrief: true,
  }),
)

/** Every page but the home page. */
export default function Router(): JSX.Element {
  const page = useStore((state) => state.page)
  const view = useStore((state) => state.view)
  const visit = useStore((state) => state.visit)
  useEffect(() => {
    scrollTo(0, 0)
    // The link that was followed may be gone, or far below.
    const focused = document.activeElement!
    const isLost = focused === document.body || focused.getBoundingClientRect().top > innerHeight
    if (visit > 0 && isLost) focusHeading()
  }, [visit])
  const paperPage = paperPages.find(({ id }) => id === page)
  if (view) return paperPage ? <PaperPage page={paperPage} view={view} /> : <CalculatorPage view={view} />
  if (page === 'trace') return <TracePage />
  if (page === 'lessons') return <LessonsPage />
  if (page === 'records') return <RecordsPage />
  return page === 'handout' ? <Handout key={visit} /> : <Home />
}
