/** The forms of question that the editor offers, and the question with which each of them starts. */
import { explorationOf, plotOf, sweepable, sweptPath } from '../../charts/explore'
import { targetOf } from '../../charts/search-marks'
import { capitalise } from '../../core/format'
import { models } from '../../models/registry'
import type { NumericParameter } from '../../scenario/change'
import { orError, ScenarioError } from '../../scenario/error'
import type { Output, OutputRef } from '../../schema/outputs'
import {
  checkQuestion,
  questionSchema,
  searchOf,
  type Asked,
  type ChoiceQuestion,
  type Question,
} from '../../sharing/question'
import { figureOf, type View } from '../../sharing/view'

/** `change` and `curves` are choices. `options` is any other choice, which the editor can keep but not make. */
export type Form = 'number' | 'change' | 'curves' | 'options' | 'sketch' | 'goal'

const CHANGE_OPTIONS = [
  { label: 'It falls', below: 0.9 },
  { label: 'It stays about the same (within 10%)', below: 1.1 },
  { label: 'It rises' },
]

/** Why the question does not fit the view, if it does not. */
export function faultOf(view: View, question: Question): string | undefined {
  const { error } = questionSchema.safeParse(question)
  if (error) return error.issues[0]!.message
  const checked = orError(() => checkQuestion(question, view))
  return checked instanceof ScenarioError ? checked.issues[0]!.message : undefined
}

/** The outputs of which a question can ask for one number here. */
export const askableOutputs = ({ scenario }: View): [string, Output][] =>
  Object.entries(models[scenario.model].outputs).filter(
    ([, output]) => output.type !== 'grid' && (output.applies?.(scenario.params) ?? true),
  )

/** The parameters that a question can multiply, search or draw, the view's own sliders first. */
export const movableParameters = ({ scenario }: View): NumericParameter[] =>
  sweepable(scenario).filter(({ value, isIneffective }) => value !== undefined && !isIneffective)

/** The output as one number: a series is read where Explore would read it. */
export function pointOf(view: View, output: string): OutputRef {
  const vary = sweepable(view.scenario)[0]!.path
  const { at } = explorationOf({ ...view, output, vary, outputAt: undefined })
  return at === undefined ? { output } : { output, at }
}

/** The plotted number; for a plotted distribution its mean; or else the first number under the chart. */
function mainOutput(view: View): OutputRef {
  const { model, params } = view.scenario
  const askable = new Map(askableOutputs(view))
  const plot = view.tab === 'simulate' ? undefined : plotOf(view)
  const plotted = (plot?.curves ?? [])
    .filter((curve) => (curve.model ?? model) === model)
    .map(({ output = plot!.output ?? '', at }) => ({ output, at }))
  const means = plotted.map(({ output }) => ({ output: `mean${capitalise(output).replace(/Pmf$/, '')}` }))
  const { show } = (figureOf(view)?.summary ?? models[model].summary)(params)
  const candidates: OutputRef[] = [
    ...plotted.slice(0, 1),
    ...means.slice(0, 1),
    ...(plot ? [] : [{ output: 'lossProbability' }]),
    ...show,
    ...[...askable.keys()].map((output) => ({ output })),
  ]
  const { output, at } = candidates.find(
    (one) => askable.get(one.output)?.type === (one.at === undefined ? 'metric' : 'series'),
  )!
  return at === undefined ? { output } : { output, at }
}

/** The question that a view suggests. */
export function openingQuestion(view: View): Question {
  const asks = mainOutput(view)
  const vary = view.tab === 'explore' ? sweptPath(view) : undefined
  if (!view.goal || !vary) return { kind: 'number', asks }
  const target = view.goal === 'lowest' || view.goal === 'highest' ? {} : { target: targetOf(view) }
  return { kind: 'goal', asks, search: { vary, goal: view.goal, ...target }, showChart: true }
}

/** Asks for another output. The changes of parameters stay, and a ratio of one output stays a ratio of one output. */
export function withOutput(asks: Asked, { output, at }: OutputRef): Asked {
  const { dividedBy } = asks
  const isSame = dividedBy?.output === asks.output && dividedBy.at === asks.at
  return { ...asks, output, at, ...(isSame && { dividedBy: { ...dividedBy, output, at } }) }
}

/**
 * An option for each of the chart's curves, at the present value of the parameter along its x axis.
 *
 * @param at where the curves are read instead, if each is a whole series
 */
export function curveOptions(view: View, at?: number): ChoiceQuestion['options'] {
  if (view.tab === 'simulate') return []
  const { x, curves, output: usual } = plotOf(view)
  const isOwn = curves.every((curve) => !curve.model && !('params' in curve) && curve.upTo === undefined)
  if (x.kind === 'cases' || !isOwn) return []
  return curves.map(({ label, output = usual!, set, relativeTo, at: own }) => {
    const point = x.kind === 'sweep' ? own : (at ?? pointOf(view, output).at)
    // A question sets the point of a continuous series by itself.
    const changes = Object.fromEntries(Object.entries(set ?? {}).filter(([path]) => path !== 'at'))
    const spec = { output, at: point, set: changes }
    const ratio = relativeTo && { dividedBy: { ...spec, set: { ...changes, ...relativeTo } } }
    return { label, asks: { ...spec, ...ratio } }
  })
}

export function formOf(view: View, question: Question): Form {
  if (question.kind !== 'choice') return searchOf(question) ? 'goal' : question.kind
  const { asks, options } = question
  if (asks) return asks.dividedBy && Object.keys(asks.times ?? {}).length === 1 ? 'change' : 'options'
  const ofCurves = curveOptions(view, options[0]!.asks?.at)
  return JSON.stringify(options) === JSON.stringify(ofCurves) ? 'curves' : 'options'
}

/** The parameter that the chart is plotted against comes first. */
function likelyParameters(view: View): NumericParameter[] {
  const swept = view.tab === 'simulate' ? undefined : sweptPath(view)
  return movableParameters(view).sort((a, b) => Number(b.path === swept) - Number(a.path === swept))
}

function candidatesOf(view: View, form: Form, asks: OutputRef): Question[] {
  if (form === 'number') return [{ kind: 'number', asks }]
  if (form === 'curves') return [{ kind: 'choice', pick: 'lowest', options: curveOptions(view) }]
  if (form === 'options') return []
  if (form === 'sketch') {
    const plot = view.tab === 'simulate' ? undefined : plotOf(view)
    const output = models[view.scenario.model].outputs[plot?.curves[0]!.output ?? plot?.output ?? '']
    return output && output.type !== 'grid' ? [{ kind: 'sketch' }] : []
  }
  const parameters = likelyParameters(view)
  if (form === 'goal')
    return parameters.map(({ path }) => ({ kind: 'goal', asks, search: { vary: path, goal: 'lowest' } }))
  return parameters
    .filter(({ value }) => value !== 0)
    .flatMap(({ path }) =>
      [2, 0.5].map((factor) => ({
        kind: 'choice',
        asks: { ...asks, times: { [path]: factor }, dividedBy: asks },
        options: CHANGE_OPTIONS,
      })),
    )
}

/** A question of this form, about the same output as the one before. Undefined if the view allows none. */
export function questionOfForm(view: View, form: Form, before: Question): Question | undefined {
  const { output, at } = ('asks' in before ? before.asks : undefined) ?? mainOutput(view)
  return candidatesOf(view, form, { output, at }).find((question) => !faultOf(view, question))
}
