import type { JSX } from 'react'
import type { PaperPage } from '../../../models/pages'
import { models } from '../../../models/registry'
import { papers } from '../../../papers/registry'
import { lessonLink } from '../../../sharing/lesson'
import { Fold } from '../../components/Fold'
import { Formula, MathText } from '../../components/MathText'
import { Scroller } from '../../components/Scroller'
import { Diagram } from './Diagram'

export default function HowItWorks({ page }: { page: PaperPage }): JSX.Element {
  const { notes, tour } = papers[page.id]!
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
          The guided tour shows it step by step: <a href={lessonLink(page.id)}>{tour.title}</a>
        </p>
      </section>
      <section>
        {notes.diagrams.map((diagram) => (
          <Diagram key={diagram.caption} diagram={diagram} />
        ))}
      </section>
      <section>
        <h2>The main equations</h2>
        {notes.equations.map(({ number, tex, says }) => (
          <div key={tex} className="equation">
            <Scroller label={number ? `Equation ${number}` : 'Equation'}>
              <Formula tex={tex} isDisplay />
            </Scroller>
            <span className="muted">{number && `(${number})`}</span>
            <p>{says}</p>
          </div>
        ))}
      </section>
      <section>
        <h2>Conventions</h2>
        <ul>
          {notes.conventions.map((text) => (
            <li key={text}>
              <MathText text={text} />
            </li>
          ))}
        </ul>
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
