import { useMemo, type JSX } from 'react'
import { isCalculator } from '../../../calculator/quantities'
import type { Exercise } from '../../../exercises/exercise'
import type { Solution } from '../../../exercises/solve-exercise'
import type { PaperId } from '../../../models/pages'
import { notesOf } from '../../../papers/notes-registry'
import { scenarioFor } from '../../../sharing/question'
import { pageOf, type View } from '../../../sharing/view'
import { Equations } from '../Equations'
import Working from '../Working'
import { useFocus } from './use-focus'

/** The equations that give the output, or else all those of the model. */
function PaperWorking({ view, output }: { view: View; output?: string }): JSX.Element {
  const notes = notesOf[pageOf(view) as PaperId]
  const { model } = view.scenario
  const equations = useMemo(() => {
    const own = notes.equations.filter(({ example }) => example.model === model)
    const giving = own.filter(({ example }) => example.outputs.includes(output!))
    return giving.length > 0 ? giving : own
  }, [notes, model, output])
  // It opens at the foot of the window.
  const root = useFocus<HTMLDivElement>()
  return (
    <div className="working" ref={root} tabIndex={-1}>
      <Equations equations={equations} scenario={view.scenario} />
      <p>{notes.method}</p>
    </div>
  )
}

/** How the answer is found, with the numbers of this problem. */
export default function ExerciseWorking({
  exercise: { question },
  solution,
}: {
  exercise: Exercise
  solution: Solution
}): JSX.Element {
  const asks =
    question.kind === 'sketch'
      ? undefined
      : question.kind === 'choice'
        ? (question.asks ?? question.options[solution.answer as number]!.asks)
        : question.asks
  const view = useMemo(
    () =>
      asks
        ? { ...solution.view, scenario: scenarioFor(solution.view.scenario, { ...asks, at: undefined }) }
        : solution.view,
    [solution, asks],
  )
  return (
    <>
      {solution.working.map((sentence, i) => (
        <p key={i}>{sentence}</p>
      ))}
      {isCalculator(view.scenario) ? (
        <Working view={view} upTo={asks?.output} />
      ) : (
        <PaperWorking view={view} output={asks?.output} />
      )}
    </>
  )
}
