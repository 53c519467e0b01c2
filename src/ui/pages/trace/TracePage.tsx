import { useCallback, useEffect, useMemo, useRef, useState, type JSX } from 'react'
import { create } from 'zustand'
import { readLink } from '../../../sharing/link-text'
import { traceLink, traceViewOf, type TraceView } from '../../../sharing/trace-link'
import type { TraceOptions } from '../../../trace/options'
import { newId } from '../../../workers/engine'
import { Header } from '../../components/Header'
import { Progress } from '../../components/Progress'
import { ShareDialog } from '../../components/ShareDialog'
import { NumberField } from '../../components/TextField'
import { writeAddress } from '../../state/address'
import { showLinkIssues, useStore } from '../../state/store'
import { useTraceResult, type Request, type TraceOrigin } from '../../state/use-trace-result'
import { ReadAs } from './ReadAs'
import { EXAMPLES, TraceInput } from './TraceInput'
import { TraceResults } from './TraceResults'

/** The user's own trace and how to read it, which outlast a visit to another page but are stored nowhere. */
const useOwnTrace = create<Partial<Request>>(() => ({}))

const FIRST_EXAMPLE = traceViewOf(readLink(EXAMPLES[0][1]).pairs).view.simulated!

function Analysis({ opening }: { opening: TraceView }): JSX.Element {
  const simulated = (wanted: NonNullable<TraceView['simulated']>): TraceOrigin => ({
    id: newId(),
    name: 'Simulated trace',
    simulated: wanted,
  })
  const [request, setRequest] = useState((): Request => {
    const own = opening.simulated ? {} : useOwnTrace.getState()
    return {
      origin: own.origin ?? simulated(opening.simulated ?? FIRST_EXAMPLE),
      options: { ...own.options, blockSize: opening.blockSize, parity: opening.parity },
    }
  })
  const { shown, isBusy, done, error, cancel } = useTraceResult(request)
  const [isSharing, setSharing] = useState(false)
  const { blockSize, parity } = request.options as Required<TraceOptions>
  const link = traceLink({
    simulated: shown && 'simulated' in shown.origin ? shown.origin.simulated : undefined,
    blockSize,
    parity,
  })
  useEffect(() => {
    if (!shown) return
    if ('file' in shown.origin) useOwnTrace.setState({ origin: shown.origin, options: shown.options })
    writeAddress(() => link)
  }, [shown, link])

  const results = useRef<HTMLElement>(null)
  const onFile = useCallback((file: Blob, name: string, isTyped = false): void => {
    // On a phone the findings are below the screen.
    if (!isTyped && results.current!.getBoundingClientRect().top > innerHeight / 2)
      results.current!.scrollIntoView()
    setRequest(({ options }) => ({
      origin: { id: newId(), name, file },
      options: { blockSize: options.blockSize, parity: options.parity },
    }))
  }, [])
  const choose = (options: TraceOptions): undefined =>
    void setRequest({ origin: shown!.origin, options: { ...shown!.options, ...options } })
  const wholeUpTo =
    (name: string, min: number, max: number, apply: (value: number) => TraceOptions) =>
    (value: number): string | undefined =>
      Number.isInteger(value) && value >= min && value <= max
        ? choose(apply(value))
        : `${name} must be a whole number from ${min} to ${max}; got ${value}.`
  const code = (
    <div className="row code">
      <span className="muted">Erasure code:</span>
      <label className="row">
        Block size
        <NumberField
          name="Block size"
          value={blockSize}
          commit={wholeUpTo('Block size', 1, 256, (size) => ({
            blockSize: size,
            parity: Math.min(parity, size - 1),
          }))}
        />
      </label>
      <label className="row">
        Parity
        <NumberField
          name="Parity"
          value={parity}
          commit={wholeUpTo('Parity', 0, blockSize - 1, (value) => ({ parity: value }))}
        />
      </label>
    </div>
  )

  return (
    <>
      <Header current="trace">
        <button onClick={() => setSharing(true)}>Share</button>
      </Header>
      <main className="trace">
        <h1>Do your own losses cluster?</h1>
        <TraceInput onFile={onFile} />
        <section
          ref={results}
          className={isBusy ? 'trace-results stale' : 'trace-results'}
          aria-label="Findings"
          data-state={isBusy ? 'solving' : 'current'}
        >
          {isBusy && (
            <div className="over">
              <Progress label="Reading" done={done} stop="Cancel" onStop={cancel} />
            </div>
          )}
          {error && (
            <p role="alert" className="warning">
              {error}
              {shown && ' The previous result is still shown below.'}
            </p>
          )}
          {shown && (
            <div className="dimmed">
              <ReadAs key={shown.origin.id} shown={shown} choose={choose} />
              {shown.outcome.result && (
                <TraceResults shown={shown} result={shown.outcome.result} choose={choose} code={code} />
              )}
            </div>
          )}
        </section>
      </main>
      {isSharing && (
        <ShareDialog link={link} onClose={() => setSharing(false)}>
          {shown && 'file' in shown.origin && (
            <p>Your trace is not in the link: it never leaves your browser.</p>
          )}
        </ShareDialog>
      )}
    </>
  )
}

export default function TracePage(): JSX.Element {
  const query = useStore((state) => state.query)
  const visit = useStore((state) => state.visit)
  const { view, issues } = useMemo(() => traceViewOf(query), [query])
  useEffect(() => void (issues.length > 0 && showLinkIssues(issues)), [issues])
  return <Analysis key={visit} opening={view} />
}
