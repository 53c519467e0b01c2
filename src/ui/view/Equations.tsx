import { useMemo, type JSX } from 'react'
import { equationJob, workedOut } from '../../charts/worked-equations'
import type { Equation } from '../../papers/paper'
import type { ResolvedScenario } from '../../scenario/scenario'
import { Formula, MathText } from '../components/MathText'
import { Scroller } from '../components/Scroller'
import { SolveStatus } from '../components/SolveStatus'
import { isStale, useSolved } from '../state/use-solved'

/** Each equation in symbols, and under it with the present numbers. */
export function Equations({
  equations,
  scenario,
}: {
  equations: Equation[]
  scenario: ResolvedScenario
}): JSX.Element {
  const solved = useSolved(
    useMemo(
      () => ({ jobs: equations.map((equation) => equationJob(equation, scenario)) }),
      [equations, scenario],
    ),
  )
  return (
    <div className={isStale(solved) ? 'equations stale' : 'equations'} data-state={solved.state}>
      {equations.map((equation, i) => {
        const { number, tex, says } = equation
        const name = number ? `Equation ${number}` : 'Equation'
        const jobResult = solved.shown?.jobResults[i]
        const worked = jobResult && workedOut(equation, jobResult)
        return (
          <div key={tex} className="equation">
            <Scroller label={name}>
              <Formula tex={tex} isDisplay />
            </Scroller>
            <span className="muted">{number && `(${number})`}</span>
            <p>{says}</p>
            <div className="worked dimmed">
              {worked && <MathText text={worked.given} />}
              {worked?.tex && (
                <Scroller label={`${name}, with numbers`}>
                  <Formula tex={worked.tex} isDisplay />
                </Scroller>
              )}
            </div>
          </div>
        )
      })}
      <SolveStatus solved={solved} />
    </div>
  )
}
