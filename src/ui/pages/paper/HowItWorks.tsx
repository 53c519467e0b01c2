import type { JSX } from 'react'
import { presentedControls } from '../../../charts/explore'
import { courseLink, outlineOf } from '../../../course/outline'
import type { PaperPage } from '../../../models/pages'
import { models } from '../../../models/registry'
import { notesOf } from '../../../papers/notes-registry'
import { papers } from '../../../papers/registry'
import type { View } from '../../../sharing/view'
import { Fold } from '../../components/Fold'
import { MathText } from '../../components/MathText'
import { Controls } from '../../controls/ParameterPanel'
import { useIsAsked } from '../../state/hidden'
import { Equations } from '../../view/Equations'
import { Diagram } from './Diagram'
import { MethodPlayer } from './MethodPlayer'

export default function HowItWorks({ page, view }: { page: PaperPage; view: View }): JSX.Element {
  const { figures } = papers[page.id]
  const figure = figures.find(({ model }) => model === view.scenario.model)
  const notes = notesOf[page.id]
  const isAsked = useIsAsked()
  return (
    <article className="notes">
      <section>
        <h2>The model</h2>
        {notes.model.map((text) => (
          <p key={text}>
            <MathText text={text} />
          </p>
        ))}
        <p>
          A lesson shows it step by step: <a href={courseLink(page.id)}>{outlineOf(page.id)!.title}</a>
        </p>
      </section>
      <section>
        {notes.diagrams.map((diagram) => (
          <Diagram key={diagram.caption} diagram={diagram} />
        ))}
      </section>
      {!isAsked && (
        <div className="live">
          <section className="live-controls" aria-label="Parameters">
            <Controls
              scenario={view.scenario}
              paths={presentedControls(figure ? { ...view, tab: 'figures', figure: figure.id } : view)}
            />
          </section>
          <section>
            <h2>The main equations, with your numbers</h2>
            <Equations equations={notes.equations} scenario={view.scenario} />
          </section>
          <MethodPlayer first={notes.firstMethod} scenario={view.scenario} />
        </div>
      )}
      <section>
        <h2>Conventions</h2>
        <ul>
          {notes.conventions.map((text) => (
            <li key={text}>
              <MathText text={text} />
            </li>
          ))}
        </ul>
      </section>
      <section>
        <h2>How we solve it</h2>
        <p>{notes.method}</p>
        {page.models.length > 1 && (
          <Fold title={`The ${page.models.length} models of this page`}>
            {page.models
              .map((id) => models[id])
              .map(({ id, title, about }) => (
                <p key={id}>
                  <a href={`#/${page.id}/explore?model=${id}`}>{title}</a>. {about}
                </p>
              ))}
          </Fold>
        )}
        <h2>The paper</h2>
        <p>{notes.citation}</p>
      </section>
    </article>
  )
}
