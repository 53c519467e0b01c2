import { useEffect, useMemo, useRef, type JSX } from 'react'
import { timeUnitOf, workingUnitOf } from '../../calculator/quantity-text'
import type { Unit } from '../../calculator/units'
import type { TimeUnit } from '../../calculator/working/values'
import { workingNeeds, workingOf } from '../../calculator/working/working'
import type { View } from '../../sharing/view'
import { Formula, MathText } from '../components/MathText'
import { Scroller } from '../components/Scroller'
import { SolveStatus } from '../components/SolveStatus'
import { isStale, useSolved } from '../state/use-solved'

const asTime = ({ symbol, size }: Unit): TimeUnit => ({ symbol, seconds: size })

export default function Working({ view }: { view: View }): JSX.Element {
  const { scenario } = view
  const solved = useSolved(
    useMemo(() => ({ jobs: [{ scenario, changes: [], outputs: workingNeeds(scenario) }] }), [scenario]),
  )
  const jobResult = solved.shown?.jobResults[0]
  const unit = workingUnitOf(view)
  const resultUnit = timeUnitOf(view)
  const steps = useMemo(() => {
    if (!jobResult || 'invalid' in jobResult) return undefined
    const working = workingOf(jobResult.scenario, jobResult.result.metrics, asTime(unit), asTime(resultUnit))
    return (
      <div className="dimmed">
        <h2>{working.title}</h2>
        <ol>
          {working.steps.map(({ says, tex }, i) => (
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
  }, [jobResult, unit, resultUnit])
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
