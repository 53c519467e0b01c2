import { useMemo } from 'react'
import type { Setting, Summary } from '../../description/model'
import { draw, type Drawing } from '../../engine/drawing'
import { plotOf, plotsOf } from '../../engine/explore'
import { overlayJobs, withDots } from '../../engine/overlay'
import { planPlot, type Plan } from '../../engine/plan'
import type { Answer } from '../../engine/solve'
import { modelOf } from '../../scenario/resolve'
import { figureOf, type View } from '../../scenario/view'
import type { Picture } from '../chart/layout'
import { useSimulated, type Simulated } from './use-simulated'
import { useSolved, type Solved, type Work } from './use-solved'

export const USUAL_PACKETS = 1e6

export interface ViewWork extends Work {
  view: View
  summary: Summary
  /** The plot on show first; as a table, the figure's other plots after it. */
  plans: Plan[]
}

const summaryOf = (view: View): Summary =>
  (figureOf(view)?.summary ?? modelOf(view.setting.model).summary)(view.setting.params)

const summaryOutputs = ({ show, needs = [] }: Summary): string[] => [
  ...new Set([...show.map(({ output }) => output), ...needs]),
]

function workOf(view: View): ViewWork {
  const summary = summaryOf(view)
  const others = view.asTable ? plotsOf(view).toSpliced(view.plot ?? 0, 1) : []
  const plans = [
    planPlot(view.setting, plotOf(view), summaryOutputs(summary)),
    ...others.map((plot) => planPlot(view.setting, plot)),
  ]
  const jobs = plans.flatMap((plan) => plan.jobs)
  return { view, summary, plans, jobs, urgent: view.asTable ? jobs.length : plans[0]!.coarseJobs }
}

export interface ViewResults {
  solved: Solved<ViewWork>
  simulated: Simulated
  /** The summary's outputs for what is shown, with the setting at which they hold. */
  summarised?: { answer: Answer; setting: Setting }
  picture?: Picture
  drawings: Drawing[]
  /** On simulated points that are missing. */
  note?: string
}

/** Solves, simulates and draws what a view of Figures or Explore asks for. */
export function usePicture(view: View): ViewResults {
  const { overlay, seed = 1, packets = USUAL_PACKETS } = view
  // Only what changes the numbers is a reason to solve again.
  const key = JSON.stringify({
    ...view,
    overlay: 0,
    seed: 0,
    packets: 0,
    mode: 0,
    controls: 0,
    predict: 0,
    goal: 0,
    target: 0,
    lesson: 0,
  })
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the key stands for the view
  const work = useMemo(() => workOf(view), [key])
  const solved = useSolved(work)
  const { shown } = solved

  const simulatedJobs = useMemo(() => (overlay ? overlayJobs(work.plans[0]!) : undefined), [work, overlay])
  const simulated = useSimulated(
    useMemo(
      () => simulatedJobs && { jobs: [...simulatedJobs.values()], seed, packets },
      [simulatedJobs, seed, packets],
    ),
  )
  const reports = shown?.work === work ? simulated.reports : undefined
  const indices = reports && simulatedJobs

  const drawn = useMemo(() => {
    if (!shown) return { drawings: [] }
    const { plans, view: shownView } = shown.work
    let offset = 0
    const [first, ...others] = plans.map((plan) =>
      draw(plan, shown.outcomes.slice(offset, (offset += plan.jobs.length))),
    )
    const byJob = new Map([...(indices?.keys() ?? [])].map((job, i) => [job, reports![i]!]))
    const { drawing, note } = indices
      ? withDots(first!, plans[0]!, byJob)
      : { drawing: first!, note: undefined }
    const outcome = shown.outcomes[0]!
    const summarised = 'invalid' in outcome ? undefined : outcome
    const marks = summarised && figureOf(shownView)?.marks?.(shownView.setting.params, summarised.answer)
    return { summarised, picture: { drawing, marks }, drawings: [drawing, ...others], note }
  }, [shown, reports, indices])

  return { solved, simulated, ...drawn }
}
