import { useEffect, useState, type JSX } from 'react'
import { version } from '../../../../package.json'
import { sum } from '../../../core/arrays'
import { formatNumber } from '../../../core/format'
import { paperPages } from '../../../models/pages'
import type { HomeApi } from '../../../workers/home.worker'
import { ManagedWorker, withRetries } from '../../../workers/managed'
import { Header } from '../../components/Header'
import { Strip } from '../../components/Strip'

const PACKETS = 600
const BLANK = new Uint8Array(PACKETS)
const worker = new ManagedWorker<HomeApi>(
  () => new Worker(new URL('../../../workers/home.worker.ts', import.meta.url), { type: 'module' }),
)

function Sample({ title, pattern }: { title: string; pattern?: Uint8Array }): JSX.Element {
  const lost = sum(pattern ?? [])
  const runs = pattern?.filter((fate, i) => fate && !pattern[i - 1]).length ?? 0
  const words =
    lost > 0
      ? `${lost} of ${PACKETS} lost, in runs of ${formatNumber(lost / runs, 2)} on average`
      : `None of ${PACKETS} lost`
  return (
    <figure className="sample">
      <figcaption>
        <strong>{title}</strong> <span className="muted">{pattern && words}</span>
      </figcaption>
      <Strip cells={pattern ?? BLANK} label={pattern ? words : 'Simulating'} />
    </figure>
  )
}

export function Home(): JSX.Element {
  const [seed, setSeed] = useState(1)
  const [strips, setStrips] = useState<ReturnType<HomeApi['strips']> | 'failed'>()
  useEffect(() => {
    const controller = new AbortController()
    withRetries(() => worker.call((remote) => remote.strips(seed, PACKETS), controller.signal)).then(
      setStrips,
      () => controller.signal.aborted || setStrips('failed'),
    )
    return () => controller.abort()
  }, [seed])
  const { queue, independent } = typeof strips === 'object' ? strips : ({} as Record<string, undefined>)

  return (
    <>
      <Header />
      <main className="home">
        <h1>Packets are not lost one at a time.</h1>
        <p className="lead">
          Each square is a packet, and the <span className="lost-word">orange</span> ones are lost. Both
          strips lose the same number. A queue loses them close together, which interrupts a call or a video.
        </p>
        <Sample title="In a simulated queue" pattern={queue} />
        <Sample title="If losses were independent" pattern={independent} />
        <div className="row">
          <button onClick={() => setSeed(seed + 1)}>Run it again</button>
          {strips === 'failed' && (
            <span role="alert" className="error">
              The simulation could not be started.
            </span>
          )}
          <nav className="row tasks" aria-label="With your own numbers">
            <strong>With your own numbers:</strong>
            <a href="#/calculator">Calculate a queue (M/M/1/K, Erlang B)</a>
            <a href="#/calculator?y=lossProbability&x=capacity&goal=least-below&goal.target=1e-6">
              Size a buffer
            </a>
            <a href="#/calculator?model=channel">Choose error correction</a>
            <a href="#/trace">Analyse your network</a>
          </nav>
        </div>
        <h2 className="visually-hidden">Five questions</h2>
        <ol className="cards questions">
          {paperPages.map(({ id, question, teaser, authors }) => (
            <li key={id}>
              <a href={`#/${id}`}>
                <strong>{question}</strong>
                <span>{teaser}</span>
                <small>{authors}</small>
              </a>
            </li>
          ))}
        </ol>
        <footer className="muted">
          New here? Take a <a href="#/lessons">guided tour</a>. Everything is computed in your browser, and
          any view is a link. LossLab {version}.
        </footer>
      </main>
    </>
  )
}
