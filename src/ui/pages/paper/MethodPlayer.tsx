import { useEffect, useState, type JSX } from 'react'
import { keysOf } from '../../../core/arrays'
import { METHODS, type Method, type MethodSteps } from '../../../methods/method'
import type { ResolvedScenario } from '../../../scenario/scenario'
import { simulationWorker } from '../../../workers/engine'
import { withRetries, WorkerNotLoaded } from '../../../workers/managed'
import { Chart } from '../../chart/Chart'
import { Formula, MathText } from '../../components/MathText'
import { Scroller } from '../../components/Scroller'

interface Computed {
  method: Method
  scenario: ResolvedScenario
  /** Undefined if the small case could not be solved. */
  steps?: MethodSteps
  /** Why there are no steps, if the parameters are not the reason. */
  error?: string
}

function useMethodSteps(method: Method, scenario: ResolvedScenario): Computed | undefined {
  const [computed, setComputed] = useState<Computed>()
  useEffect(() => {
    const controller = new AbortController()
    withRetries(() =>
      simulationWorker.call((remote) => remote.methodSteps(method, scenario), controller.signal),
    ).then(
      (steps) => setComputed({ method, scenario, steps }),
      (error: Error) =>
        controller.signal.aborted ||
        setComputed({
          method,
          scenario,
          error: error instanceof WorkerNotLoaded ? error.message : undefined,
        }),
    )
    return () => controller.abort()
  }, [method, scenario])
  return computed
}

/** One of the three numerical methods, step by step. It opens on the one that the page uses most. */
export function MethodPlayer({
  first,
  scenario,
}: {
  first: Method
  scenario: ResolvedScenario
}): JSX.Element {
  const [{ method, index }, setPlace] = useState({ method: first, index: 0 })
  const computed = useMethodSteps(method, scenario)
  const isCurrent = computed?.method === method && computed.scenario === scenario
  const { introduction = '', steps = [] } = computed?.steps ?? {}
  const at = Math.min(index, steps.length - 1)
  const step = steps[at]
  const isLast = at === steps.length - 1
  return (
    <section className="method" data-state={isCurrent ? 'current' : 'solving'}>
      <div className="row">
        <h2>Watch a method work</h2>
        {keysOf(METHODS).map((one) => (
          <button key={one} aria-pressed={one === method} onClick={() => setPlace({ method: one, index: 0 })}>
            {METHODS[one]}
          </button>
        ))}
      </div>
      {computed && !step && (
        <p role="alert">{computed.error ?? 'The method cannot be shown at these parameters.'}</p>
      )}
      {step && (
        <>
          <p>
            <MathText text={introduction} />
          </p>
          <div className="row">
            <button disabled={at === 0} onClick={() => setPlace({ method, index: at - 1 })}>
              Step back
            </button>
            <button className="primary" onClick={() => setPlace({ method, index: isLast ? 0 : at + 1 })}>
              {isLast ? 'Start again' : 'Next step'}
            </button>
            <span className="muted">
              Step {at} of {steps.length - 1}
            </span>
          </div>
          <div className="method-charts display">
            {step.charts.map((chart, i) => (
              <Chart key={i} chart={chart} />
            ))}
          </div>
          <div className="method-step" aria-live="polite">
            <p>
              <MathText text={step.text} />
            </p>
            {step.tex && (
              <Scroller label="This step">
                <Formula tex={step.tex} isDisplay />
              </Scroller>
            )}
          </div>
        </>
      )}
    </section>
  )
}
