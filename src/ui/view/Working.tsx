import { useEffect, useMemo, useRef, type JSX } from 'react'
import { timeUnitOf, workingUnitOf } from '../../calculator/quantity-text'
import type { Unit } from '../../calculator/units'
import type { TimeUnit } from '../../calculator/working/values'
import { workingNeeds, workingOf, type Working as WorkingSteps } from '../../calculator/working/working'
import type { View } from '../../sharing/view'
import { Formula, MathText } from '../components/MathText'
import { Scroller } from '../components/Scroller'
import { SolveStatus } from '../components/SolveStatus'
import { isStale, useSolved } from '../state/use-solved'

const asTime = ({ symbol, size }: Unit): TimeUnit => ({ symbol, seconds: size })

/** @param upTo an output, after whose step the working ends */
export default function Working({ view, upTo }: { view: View; upTo?: string }): JSX.Element {
  const { scenario } = view
  const solved = useSolved(
    useMemo(() => ({ jobs: [{ scenario, changes: [], outputs: workingNeeds(scenario) }] }), [scenario]),
  )
  const jobResult = solved.shown?.jobResults[0]
  const unit = workingUnitOf(view)
  const resultUnit = timeUnitOf(view)
  const steps = useMemo(() => {
    if (!jobResult || 'invalid' in jobResult) return undefined
    const { metrics } = jobResult.result
    const workingWith = (known: Record<string, number | undefined>): WorkingSteps =>
      workingOf(jobResult.scenario, known, asTime(unit), asTime(resultUnit))
    const working = workingWith(metrics)
    // The step that gives an output is the first that cannot be written without it.
    const without = upTo && workingWith({ ...metrics, [upTo]: undefined }).steps
    const last = without ? working.steps.findIndex(({ tex }, i) => tex !== without[i]?.tex) : -1
    return (
      <div className="dimmed">
        <h2>{working.title}</h2>
        {upTo && last < 0 && <p>These steps solve the whole system, and not only your question.</p>}
        <ol>
          {working.steps.slice(0, last < 0 ? undefined : last + 1).map(({ says, tex }, i) => (
            <li key={i}>
              <p>
                <MathText text={says} />
              </p>
              {tex && (
                <Scroller label={`Formula of step ${i + 1}`}>
                  <Formula tex={tex} isDisplay />
                </Scroller>
              )}
            </li>
          ))}
        </ol>
      </div>
    )
  }, [jobResult, unit, resultUnit, upTo])
  const root = useRef<HTMLDivElement>(null)
  const hasSteps = steps !== undefined
  // It opens at the foot of the window.
  useEffect(
    () => void (hasSteps && root.current!.parentElement!.scrollIntoView({ block: 'nearest' })),
    [hasSteps],
  )
  return (
    <div ref={root} className={isStale(solved) ? 'working stale' : 'working'} data-state={solved.state}>
      <SolveStatus solved={solved} />
      {steps}
    </div>
  )
}
