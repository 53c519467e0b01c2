import { lazy, useEffect, type JSX } from 'react'
import { warmUp, workerEvents } from '../../workers/engine'
import { Home } from '../home/Home'
import { PaperPage } from '../paper/PaperPage'
import { notify } from './notices'
import { useStore } from './store'

const TracePage = lazy(() => import('../trace/TracePage'))
const LessonsPage = lazy(() => import('../teach/LessonsPage'))
const Handout = lazy(() => import('../teach/Handout'))

warmUp()
workerEvents.addEventListener('death', () =>
  notify('worker', {
    title: 'A background solver stopped and was replaced. Your parameters are kept.',
    isBrief: true,
  }),
)

/** Every page but the home page. */
export default function Workspace(): JSX.Element {
  const page = useStore((state) => state.page)
  const view = useStore((state) => state.view)
  const visit = useStore((state) => state.visit)
  useEffect(() => void scrollTo(0, 0), [visit])
  if (view) return <PaperPage view={view} />
  if (page === 'trace') return <TracePage />
  if (page === 'lessons') return <LessonsPage />
  return page === 'handout' ? <Handout key={visit} /> : <Home />
}
