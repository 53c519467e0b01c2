import { memo, useEffect, useMemo, useRef, type JSX } from 'react'
import type { PaperId } from '../../../models/pages'
import { figuresByQuestion } from '../../../papers/paper'
import { papers } from '../../../papers/registry'
import { linkTo } from '../../../sharing/link'
import { animationScenario, figureView, type View } from '../../../sharing/view'
import { useGalleryRequest } from './GalleryButton'
import { Thumbnail } from './Thumbnail'

interface Card {
  view: View
  link: string
  title: string
  /** Where it comes from. */
  origin: string
}

function groupsOf(page: PaperId): { question: string; cards: Card[] }[] {
  const paper = papers[page]
  const card = (view: View, title: string, origin: string): Card => ({
    view,
    link: linkTo(view),
    title,
    origin,
  })
  const groups = figuresByQuestion(paper).map(({ question, figures }) => ({
    question,
    cards: figures.map((figure) =>
      card(
        figureView(figure),
        figure.title,
        figure.number ?? (figure.preset ? 'From a real network' : 'Our own figure'),
      ),
    ),
  }))
  const sketches = paper.sketches.map(({ model, variant, title, number }) =>
    card({ tab: 'simulate', scenario: animationScenario(model), variant }, title, `${number}, animated`),
  )
  return sketches.length > 0
    ? [...groups, { question: 'What does it look like over time?', cards: sketches }]
    : groups
}

export default memo(function Gallery({ page, current }: { page: PaperId; current: string }): JSX.Element {
  const groups = useMemo(() => groupsOf(page), [page])
  const ref = useRef<HTMLElement>(null)
  const isRequested = useGalleryRequest()
  useEffect(() => {
    if (!isRequested) return
    // After a change of tab has scrolled to the top.
    const frame = requestAnimationFrame(() => {
      ref.current!.scrollIntoView()
      ref.current!.querySelector('a')!.focus({ preventScroll: true })
      useGalleryRequest.setState(false, true)
    })
    return () => cancelAnimationFrame(frame)
  }, [isRequested])
  return (
    <nav className="gallery" aria-label="Gallery of figures" ref={ref}>
      {groups.map(({ question, cards }) => (
        <section key={question} style={{ '--cards': cards.length } as object}>
          <h2>{question}</h2>
          <ul className="cards">
            {cards.map(({ view, link, title, origin }) => (
              <li key={link}>
                <a href={link} aria-current={view.figure === current || undefined}>
                  <Thumbnail view={view} link={link} />
                  <strong>{title}</strong>
                  <small>{origin}</small>
                </a>
              </li>
            ))}
          </ul>
        </section>
      ))}
      <p className="muted">{papers[page].choices}</p>
    </nav>
  )
})
