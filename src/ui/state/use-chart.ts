import { useMemo } from 'react'
import { isCalculator } from '../../calculator/quantities'
import { showAmount } from '../../calculator/quantity-text'
import { codeMarks, inUserUnits, sweepConversion } from '../../charts/calculator-chart'
import { buildChart, type ChartData } from '../../charts/chart-data'
import type { ChartSummary } from '../../charts/chart-summary'
import { plotOf, plotsOf } from '../../charts/explore'
import { heldFixed } from '../../charts/held-fixed'
import { overlayJobs, withDots } from '../../charts/overlay'
import { planPlot, type Plan } from '../../charts/plan'
import { summaryOf, summaryOutputs, writtenSummary } from '../../charts/summary'
import type { Result } from '../../engine/result'
import { models } from '../../models/registry'
import type { Mark } from '../../papers/figure'
import type { ResolvedScenario } from '../../scenario/scenario'
import { figureOf, type View } from '../../sharing/view'
import { useSimulated, type Simulated } from './use-simulated'
import { useSolved, type Solved, type Work } from './use-solved'

export const USUAL_PACKETS = 1e6

export interface ViewWork extends Work {
  view: View
  /** The plot on show first; as a table, the figure's other plots after it. */
  plans: Plan[]
}

function workOf(view: View, besides: string[]): ViewWork {
  const plot = plotOf(view)
  const summary = writtenSummary(view, plot)
  const others = view.asTable ? plotsOf(view).toSpliced(view.plot ?? 0, 1) : []
  const plans = [
    planPlot(view.scenario, plot, [...(summary ? summaryOutputs(summary) : []), ...besides]),
    ...others.map((other) => planPlot(view.scenario, other)),
  ]
  const jobs = plans.flatMap((plan) => plan.jobs)
  return {
    view,
    plans,
    jobs,
    urgent: view.asTable ? jobs.length : plans[0]!.coarseJobs,
    isRestSlow: models[view.scenario.model].isSlow?.(view.scenario.params),
  }
}

export interface ViewResults {
  solved: Solved<ViewWork>
  simulated: Simulated
  /** The summary's outputs for what is shown, with the scenario at which they hold. */
  summarised?: { result: Result; scenario: ResolvedScenario }
  summary?: ChartSummary
  /** The chart on show first; as a table, those of the figure's other plots after it. */
  charts: ChartData[]
  /** What a sweep holds fixed, and which simulated points are missing. */
  notes: string[]
}

/**
 * Solves, simulates and draws what a view of Figures or Explore asks for.
 *
 * @param besides outputs that are wanted with those of the summary
 * @param added marks to add to the chart, in the model's own units
 */
export function useChart(view: View, besides: string[] = [], added: Mark[] = []): ViewResults {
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
    lessonSeed: 0,
  })
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the key stands for the view
  const work = useMemo(() => workOf(view, besides), [key])
  const solved = useSolved(work)
  const { shown } = solved

  const simulatedJobs = useMemo(() => (overlay ? overlayJobs(work.plans[0]!) : undefined), [work, overlay])
  const simulated = useSimulated(
    useMemo(
      () => simulatedJobs && { jobs: [...simulatedJobs.values()], seed, packets },
      [simulatedJobs, seed, packets],
    ),
  )
  const results = shown?.work === work ? simulated.results : undefined
  const indices = results && simulatedJobs

  const addedKey = JSON.stringify(added)
  const drawn = useMemo(() => {
    if (!shown) return { charts: [], notes: [] }
    const { plans, view: shownView } = shown.work
    const swept = plans[0]!.parameter
    const conversion = swept && sweepConversion(shownView, swept.path)
    const showX = conversion && ((x: number) => showAmount(conversion, x, 3))
    let offset = 0
    const [first, ...others] = plans.map((plan) =>
      buildChart(plan, shown.jobResults.slice(offset, (offset += plan.jobs.length)), showX),
    )
    const byJob = new Map([...(indices?.keys() ?? [])].map((job, i) => [job, results![i]!]))
    const { chart, note } = indices ? withDots(first!, plans[0]!, byJob) : { chart: first!, note: undefined }
    const [jobResult] = shown.jobResults
    const summarised = jobResult && 'result' in jobResult ? jobResult : undefined
    const isOwn = isCalculator(shownView.scenario)
    const own =
      summarised &&
      (isOwn
        ? codeMarks(shownView, summarised.result)
        : figureOf(shownView)?.marks?.(shownView.scenario.params, summarised.result))
    // Marks for another output or parameter must wait for its curve.
    const isSameChart = shownView.output === view.output && shownView.vary === view.vary
    const marked = { ...chart, marks: [...(own ?? []), ...(isSameChart ? added : [])] }
    return {
      summarised,
      summary: summaryOf(shownView, plans[0]!, first!, summarised),
      charts: [isOwn ? inUserUnits(marked, shownView) : marked, ...others],
      notes: [shownView.asTable ? undefined : heldFixed(shownView, plans[0]!, shown.jobResults), note].filter(
        (one) => one !== undefined,
      ),
    }
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the key stands for the marks and their view
  }, [shown, results, indices, addedKey])

  return { solved, simulated, ...drawn }
}
