/** What a step of a lesson asks. A question says how its answer is computed, and never holds the answer. */
import * as z from 'zod/mini'
import { DIRECTIONS, GOALS, type Goal } from '../engine/search'
import {
  isContinuous,
  models,
  type ChangesOf,
  type NumericPathOf,
  type OutputKey,
  type PathOf,
} from '../models/registry'
import { change, isControl, numericParameterAt, type NumericParameter } from '../scenario/change'
import { refuse, unknown } from '../scenario/error'
import type { ResolvedScenario } from '../scenario/scenario'
import { own } from '../scenario/tree'
import type { View } from './view'

// M is the id of the step's model, as in papers/figure.ts.

/** One number of a result, after changes to the step's scenario. */
export interface OutputSpec<M = string> {
  output: OutputKey<M>
  /** Where a series is read. */
  at?: number
  set?: ChangesOf<M>
  /** Multiplies parameters, so that "the load doubles" holds for any drawn load. */
  times?: { [Path in NumericPathOf<M>]?: number }
}

export interface Asked<M = string> extends OutputSpec<M> {
  dividedBy?: OutputSpec<M>
}

/** The value of a parameter at which the asked number meets a target, or is lowest or highest. */
export interface Search<M = string> {
  vary: NumericPathOf<M>
  goal: Goal
  target?: number
}

/** The values `from`, `from + step`, … up to `to`, in the unit that the step's view shows. */
export interface DrawRange {
  from: number
  to: number
  step: number
}

interface Common<M> {
  draw?: { [Path in NumericPathOf<M>]?: DrawRange }
  /** The curves are visible while the student works. Their values are not. */
  showChart?: boolean
  /** The parameters listed under the question. By default, all that are needed to answer it. */
  given?: PathOf<M>[]
}

/** With neither `tolerance` nor `factor`, the widest usual one that no classic mistake passes is taken. */
export interface NumberQuestion<M = string> extends Common<M> {
  kind: 'number'
  asks: Asked<M>
  /** The answer is then the value of this parameter. */
  search?: Search<M>
  /** Relative. */
  tolerance?: number
  factor?: number
}

export interface GoalQuestion<M = string> extends Common<M> {
  kind: 'goal'
  asks: Asked<M>
  search: Search<M>
  tolerance?: number
}

/**
 * Either one number is asked, and the right option is the first that it is `below`, or else the last. Or each option
 * asks for a number, and `pick` says which wins.
 */
export interface ChoiceQuestion<M = string> extends Common<M> {
  kind: 'choice'
  asks?: Asked<M>
  pick?: 'lowest' | 'highest'
  options: { label: string; below?: number; asks?: Asked<M> }[]
}

export interface SketchQuestion<M = string> extends Common<M> {
  kind: 'sketch'
  /** Which of the chart's curves, from 1. */
  curve?: number
}

export type Question<M = string> = NumberQuestion<M> | GoalQuestion<M> | ChoiceQuestion<M> | SketchQuestion<M>

export const QUESTION_LIMITS = { options: 8, label: 200, parameters: 30, tolerance: 0.9, factor: 1e6 }

const number = (name: string): z.ZodMiniNumber<number> => z.number(`“${name}” must be a number.`)
const between = (name: string, above: number, most: number): z.ZodMiniNumber<number> => {
  const message = `“${name}” must be a number above ${above} and at most ${most}.`
  return z.number(message).check(z.gt(above, message), z.lte(most, message))
}
const word = (name: string): z.ZodMiniString<string> => z.string(`“${name}” must be text.`)
const object = <Shape extends z.core.$ZodLooseShape>(
  name: string,
  shape: Shape,
): z.ZodMiniObject<Shape, z.core.$strict> =>
  z.strictObject(shape, `${name} must be an object with only ${Object.keys(shape).join(', ')}.`)
const byPath = (name: string, value: z.ZodMiniType): z.ZodMiniType => {
  const message = `“${name}” must be an object with at most ${QUESTION_LIMITS.parameters} parameters.`
  return z.optional(
    z
      .record(z.string(), value, message)
      .check(z.refine((all) => Object.keys(all).length <= QUESTION_LIMITS.parameters, message)),
  )
}

const outputSpec = {
  output: word('output'),
  at: z.optional(number('at')),
  set: byPath('set', z.unknown()),
  times: byPath('times', number('times')),
}
const asks = object('“asks”', { ...outputSpec, dividedBy: z.optional(object('“dividedBy”', outputSpec)) })
const search = object('“search”', {
  vary: word('vary'),
  goal: z.enum(GOALS, `“goal” must be one of ${GOALS.join(', ')}.`),
  target: z.optional(number('target')),
})
const tolerance = z.optional(between('tolerance', 0, QUESTION_LIMITS.tolerance))
const GIVEN = `“given” must be a list of at most ${QUESTION_LIMITS.parameters} parameters.`
const OPTIONS = `“options” must be a list of 2 to ${QUESTION_LIMITS.options} options.`
const LABEL = `An option’s label must have 1 to ${QUESTION_LIMITS.label} characters.`
const common = {
  draw: byPath(
    'draw',
    object('A range', { from: number('from'), to: number('to'), step: between('step', 0, 1e300) }),
  ),
  showChart: z.optional(z.boolean('“showChart” must be true or false.')),
  given: z.optional(z.array(word('given'), GIVEN).check(z.maxLength(QUESTION_LIMITS.parameters, GIVEN))),
}
const option = object('An option', {
  label: z.string(LABEL).check(z.minLength(1, LABEL), z.maxLength(QUESTION_LIMITS.label, LABEL)),
  below: z.optional(number('below')),
  asks: z.optional(asks),
})

export const questionSchema = z.discriminatedUnion(
  'kind',
  [
    object('A number question', {
      kind: z.literal('number'),
      asks,
      search: z.optional(search),
      tolerance,
      factor: z.optional(between('factor', 1, QUESTION_LIMITS.factor)),
      ...common,
    }),
    object('A goal', { kind: z.literal('goal'), asks, search, tolerance, ...common }),
    object('A choice', {
      kind: z.literal('choice'),
      asks: z.optional(asks),
      pick: z.optional(z.enum(['lowest', 'highest'], '“pick” must be lowest or highest.')),
      options: z
        .array(option, OPTIONS)
        .check(z.minLength(2, OPTIONS), z.maxLength(QUESTION_LIMITS.options, OPTIONS)),
      ...common,
    }),
    object('A sketch', {
      kind: z.literal('sketch'),
      curve: z.optional(
        z
          .int('“curve” must be a whole number from 1.')
          .check(z.gte(1, '“curve” must be a whole number from 1.')),
      ),
      ...common,
    }),
  ],
  'A question must be an object whose kind is number, choice, sketch or goal.',
) as z.ZodMiniType<Question>

export const searchOf = (question: Question): Search | undefined =>
  'search' in question ? question.search : undefined

/** A ScenarioError unless the scenario has a value at this path. */
export function numericParameterOf(
  scenario: ResolvedScenario,
  path: string,
): NumericParameter & { value: number } {
  const parameter = numericParameterAt(scenario, path)
  if (parameter?.value === undefined)
    refuse(path, `“${path.slice(0, 60)}” is not a numeric parameter that this view uses.`)
  return parameter as NumericParameter & { value: number }
}

/** The scenario at which a number is read. A ScenarioError if the changes are not allowed. */
export function scenarioFor(
  scenario: ResolvedScenario,
  { output, at, set = {}, times = {} }: OutputSpec,
): ResolvedScenario {
  const multiplied = Object.entries(times).map(([path, factor]) => {
    const { value, integer } = numericParameterOf(scenario, path)
    return [path, integer ? Math.round(value * factor!) : value * factor!]
  })
  const point = at !== undefined && isContinuous(scenario.model, output) ? { at: [at] } : {}
  return change(scenario, { ...set, ...Object.fromEntries(multiplied), ...point }, 'hold')
}

function checkAsked(scenario: ResolvedScenario, asked: Asked): void {
  const { outputs } = models[scenario.model]
  const output = own(outputs, asked.output)
  if (!output) refuse('output', unknown('output', asked.output, Object.keys(outputs)))
  if (output.type === 'grid')
    refuse('output', `“${output.label}” is a heat map, and a question needs one number.`)
  if ((output.type === 'series') !== (asked.at !== undefined))
    refuse(
      'at',
      `“${output.label}” is ${output.type === 'series' ? 'a curve, so it needs' : 'one number, so it takes no'} “at”.`,
    )
  scenarioFor(scenario, asked)
  if (asked.dividedBy) checkAsked(scenario, asked.dividedBy)
}

function checkOptions({ asks: asked, pick, options }: ChoiceQuestion): void {
  const bounds = options.slice(0, -1).map(({ below }) => below ?? NaN)
  const isByRange = asked && !pick && bounds.every((bound, i) => bound > (bounds[i - 1] ?? -Infinity))
  if (!isByRange && !(pick && !asked && options.every((one) => one.asks)))
    refuse(
      'options',
      'A choice needs either “asks” and a rising “below” on each option but the last, or “pick” and an “asks” on each option.',
    )
}

/** Refuses a question that does not fit its view. */
export function checkQuestion(question: Question, { tab, scenario }: View): void {
  if (tab === 'how' || tab === 'check') refuse('', 'A question needs a view with a chart or an animation.')
  if (question.kind === 'sketch' && tab === 'simulate') refuse('', 'A sketch needs a view with a chart.')
  if (question.kind === 'choice') checkOptions(question)
  if (question.kind === 'number' && question.tolerance && question.factor)
    refuse('factor', 'A question has a tolerance or a factor, not both.')
  for (const part of question.kind === 'sketch'
    ? []
    : [question, ...(question.kind === 'choice' ? question.options : [])])
    if (part.asks) checkAsked(scenario, part.asks)
  const found = searchOf(question)
  if (found) numericParameterOf(scenario, found.vary)
  if (found && DIRECTIONS[found.goal].side && found.target === undefined)
    refuse('target', 'This goal needs a target.')
  for (const path of question.given ?? [])
    if (!isControl(models[scenario.model], path))
      refuse('given', `“${path.slice(0, 60)}” is not a parameter of this view.`)
  for (const [path, range] of Object.entries(question.draw ?? {})) {
    const { name, integer } = numericParameterOf(scenario, path)
    const { from, to, step } = range!
    if (!(to >= from && (to - from) / step <= 1e9))
      refuse('draw', `The range of “${name}” must run from a low value to a high one, in at most 10⁹ steps.`)
    if (integer && ![from, step].every(Number.isInteger))
      refuse('draw', `The range of “${name}” must have whole numbers.`)
  }
}
