import type { JSX } from 'react'
import { version } from '../../../../package.json'
import { paperPages } from '../../../models/pages'
import { Header } from '../../components/Header'
import { usePageLinks } from '../../state/last-links'
import { LiveQueue } from './LiveQueue'

export function Home(): JSX.Element {
  const linkToPage = usePageLinks()
  return (
    <>
      <Header />
      <main className="home">
        <h1>Packets are not lost one at a time.</h1>
        <div className="reason">
          <p className="lead">
            A packet is <span className="lost-word">lost</span> when it finds the buffer full, and a buffer
            that is full now is probably still full for the next packet. Send a burst or raise the load to see
            it.
          </p>
          <a className="button primary" href="#/calculator?lesson=first-losses">
            Start the course
          </a>
        </div>
        <LiveQueue />
        <h2 className="visually-hidden">Five questions</h2>
        <ol className="cards questions">
          {paperPages.map(({ id, question, teaser, authors }) => (
            <li key={id}>
              <a href={linkToPage(id)}>
                <strong>{question}</strong>
                <span>{teaser}</span>
                <small>{authors}</small>
              </a>
            </li>
          ))}
        </ol>
        <nav className="row tasks" aria-label="With your own numbers">
          <strong>With your own numbers:</strong>
          <a href={linkToPage('calculator')}>Calculate a queue (M/M/1/K, Erlang B)</a>
          <a href="#/calculator?y=lossProbability&x=capacity&goal=least-below&goal.target=1e-6">
            Size a buffer
          </a>
          <a href="#/calculator?model=channel">Choose error correction</a>
          <a href={linkToPage('trace')}>Analyse your network</a>
        </nav>
        <footer className="muted">
          Everything is computed in your browser, and any view is a link. LossLab {version}.
        </footer>
      </main>
    </>
  )
}
