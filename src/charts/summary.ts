/** What stands under a chart. The model's own words are used only where the chart shows what they are about. */
import type { Result } from '../engine/result'
import { models } from '../models/registry'
import type { Plot } from '../papers/figure'
import type { ResolvedScenario } from '../scenario/scenario'
import type { Summary } from '../schema/model'
import { readOutput } from '../schema/output-values'
import { figureOf, type View } from '../sharing/view'
import type { ChartData } from './chart-data'
import { chartSummary, formatComputed, type ChartSummary } from './chart-summary'
import type { Plan } from './plan'
import { presentCurves, whichCurve } from './provenance'

/** The summary that the figure or the model has for this plot, if either has one. */
export function writtenSummary(view: View, plot: Plot): Summary | undefined {
  const { scenario } = view
  const summary = (figureOf(view)?.summary ?? models[scenario.model].summary)(scenario.params)
  const curves =
    plot.x.kind === 'cases' && plot.x.cases.some(({ set, output }) => set ?? output)
      ? []
      : presentCurves(plot, scenario).filter(({ model }) => !model)
  const isPlotted = (output: string, at?: number): boolean =>
    curves.some(
      (curve) => (curve.output ?? plot.output) === output && (curve.at === undefined || curve.at === at),
    )
  return (summary.describes?.(isPlotted) ?? true) ? summary : undefined
}

export const summaryOutputs = ({ show, needs = [] }: Summary): string[] => [
  ...new Set([...show.map(({ output }) => output), ...needs]),
]

/** @param solved the outputs of the written summary, with the scenario at which they hold */
export function summaryOf(
  view: View,
  plan: Plan,
  chart: ChartData,
  solved?: { result: Result; scenario: ResolvedScenario },
): ChartSummary {
  const written = writtenSummary(view, plan.plot)
  if (!written || !solved) return chartSummary(plan, chart)
  const { result, scenario } = solved
  const curve = whichCurve(plan.plot, scenario, view)
  const sentence = (curve && `${curve}: `) + written.sentence(result, scenario.params)
  // The model's own numbers go with a distribution. Other charts show values of their own.
  const isDistribution = plan.plot.x.kind === 'series' && !chart.x.nominal
  if (written.describes && !isDistribution) return { ...chartSummary(plan, chart), sentence }
  const numbers = written.show.map((outputRef) => {
    const output = models[scenario.model].outputs[outputRef.output]!
    const value = readOutput(result, outputRef)
    return {
      label: outputRef.label ?? output.label,
      help: [output.help, result.absent?.[outputRef.output]].join(' '),
      value: formatComputed(output, value),
      unit: value === undefined ? undefined : output.unit,
    }
  })
  return { sentence, numbers }
}
