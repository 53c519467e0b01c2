/**
 * The words of an exercise. In a question's texts, `{load}` stands for the value of a parameter and `{target}` for
 * that of a goal. An explanation can also name `{answer}`, an output, or a point of a series: `{lossRunPmf@1}`.
 */
import { kendallName } from '../calculator/kendall'
import { packetSizeText } from '../calculator/quantity-input'
import { isCalculator, usesPacketSize } from '../calculator/quantities'
import { plotOf, presentedControls, sweptPath } from '../charts/explore'
import { phraseOfNumber, phrasesOf } from '../charts/parameter-phrases'
import { tidy } from '../core/arrays'
import { formatNumber } from '../core/format'
import { DIRECTIONS } from '../engine/search'
import type { Queue } from '../models/calculator/queue/params'
import { codeOutputs } from '../models/calculator/shared-description'
import { models } from '../models/registry'
import { numericParameterAt, numericParametersOf, pathsUnder, scenarioOf } from '../scenario/change'
import { own } from '../scenario/tree'
import { numericParameterOf, searchOf, type Asked, type Question, type Search } from '../sharing/question'
import type { View } from '../sharing/view'
import type { Exercise } from './exercise'
import { shownFactor, shownGoal } from './inverse'
import { isProbability, nameOf, orNone, outputOf, showValue, valueOfAsked, type Read } from './values'

const PLACEHOLDER = /\{([\w.]+)(?:@([\d.e-]+))?\}/g
/** Enough for any drawn value, since the student computes from what is shown. */
const DIGITS = 6

export function targetText(view: View, asks: Asked, { target = 0 }: Search): string {
  const isFine = isProbability(view, asks) && tidy(target, 3) !== target
  return (isFine ? formatNumber(target, DIGITS) : showValue(view, asks, target)).replace(/^1 × /, '')
}

export function fillParameters(text: string, view: View, question: Question): string {
  return text.replace(PLACEHOLDER, (whole, name: string) => {
    if (name === 'target' && 'search' in question && question.search?.target !== undefined)
      return targetText(view, question.asks, question.search)
    const parameter = numericParameterAt(view.scenario, name)
    return parameter?.value === undefined
      ? whole
      : phraseOfNumber(view.scenario, parameter, view, DIGITS).value
  })
}

/** @param view at the answer, where that is the value of a parameter */
export async function fillExplanation(
  { answer, question }: Exercise,
  view: View,
  answerText: string,
  read: Read,
): Promise<string> {
  const text = fillParameters(answer, view, question)
  const values = await Promise.all(
    [...text.matchAll(PLACEHOLDER)].map(async ([whole, output, at]) => {
      if (whole === '{answer}') return answerText
      const asked = { output: output!, at: at === undefined ? undefined : Number(at) }
      const value =
        own(models[view.scenario.model].outputs, output) &&
        (await orNone(valueOfAsked(read, view.scenario, asked)))
      return value === undefined ? whole : showValue(view, asked, value)
    }),
  )
  return text.replace(PLACEHOLDER, () => values.shift()!)
}

function searchPrompt(view: View, asks: Asked, search: Search, isSlider: boolean): string {
  const { side, sign } = DIRECTIONS[shownGoal(view, search.vary, search.goal)]
  const { name } = numericParameterOf(view.scenario, search.vary)
  const value = side ? `the ${side < 0 ? 'smallest' : 'largest'} value` : 'the value'
  const condition = side ? `at ${sign > 0 ? 'most' : 'least'} {target}` : search.goal
  const lead = isSlider ? `Move “${name}” to ${value}` : `Find ${value} of “${name}”`
  return `${lead} at which the result “${nameOf(view, asks)}” is ${condition}.`
}

/** With the output's definition, where its help begins with one. */
function numberPrompt(view: View, asks: Asked): string {
  const { type, help } = outputOf(view, asks)
  const [, definition] = (type === 'metric' && !asks.dividedBy && /^The (.*?)\.(?: |$)/.exec(help)) || []
  return `Find “${nameOf(view, asks)}”${definition ? `, which is the ${definition}` : ''}.`
}

/** The question in words, for a step whose author has written none. */
export function usualPrompt(view: View, question: Question): string {
  if (question.kind === 'sketch') {
    const { curves, label } = plotOf(view)
    const which = curves.length > 1 ? ` for the curve “${curves[(question.curve ?? 1) - 1]?.label}”` : ''
    return `Sketch the result “${label}”${which}.`
  }
  const { asks } = question
  if (question.kind === 'choice' && !asks)
    return `In which case is the result “${nameOf(view, question.options[0]!.asks!)}” ${question.pick}?`
  const search = searchOf(question)
  if (search) return searchPrompt(view, asks!, search, question.kind === 'goal')
  const [[path, factor] = []] = Object.entries(asks!.times ?? {})
  if (!path || !asks!.dividedBy) return numberPrompt(view, asks!)
  const changed = `“${numericParameterOf(view.scenario, path).name}” is multiplied by ${formatNumber(shownFactor(view, path, factor!))}.`
  return `${changed} ${question.kind === 'choice' ? 'What happens to' : 'By what factor does that multiply'} the result “${nameOf(view, asks!)}”?`
}

export const promptOf = ({ prompt, view, question }: Exercise): string =>
  fillParameters(prompt.trim() || usualPrompt(view, question), view, question)

/** They say how results are computed or shown, and are no part of the system. */
const OF_THE_METHOD = ['horizon', 'at', 'step', 'iterations']

/** The sliders, and the other parameters that the answer can depend on. */
function usualGiven(view: View, question: Question): string[] {
  const { scenario } = view
  const { derivedParameters = {} } = models[scenario.model]
  const defaults = phrasesOf(scenarioOf(scenario.model))
  const isNamedByKendall = (path: string): boolean =>
    scenario.model === 'queue' && path === 'dropping' && (scenario.params as Queue).dropping.kind === 'never'
  const changed = [...phrasesOf(scenario)].filter(
    ([path, { exact }]) =>
      exact !== defaults.get(path)?.exact && !(path in derivedParameters) && !isNamedByKendall(path),
  )
  const shown = [...presentedControls({ ...view, controls: undefined }), ...models[scenario.model].controls]
  // A paper's model has few parameters, and the student knows none of their defaults.
  const ofPaper = numericParametersOf(scenario).filter(
    ({ path, isIneffective }) => !isCalculator(scenario) && !isIneffective && !(path in derivedParameters),
  )
  const ofCode =
    'asks' in question && question.asks?.output && question.asks.output in codeOutputs
      ? ['blockSize', 'parity', 'interleave']
      : []
  const covered = shown.flatMap((path) => pathsUnder(scenario, path))
  const others = [...ofPaper.map(({ path }) => path), ...ofCode, ...changed.map(([path]) => path)]
  return [...shown, ...others.filter((path) => ![...OF_THE_METHOD, ...covered].includes(path))]
}

const systemName = ({ scenario: { model, params } }: View, swept?: string): string =>
  model === 'queue' ? kendallName(params as Queue, swept) : models[model].title

/** The parameters that the sketched curve, or every option, sets for itself. */
function pathsSetBy(view: View, question: Question): string[] {
  if (question.kind === 'sketch')
    return Object.keys(plotOf(view).curves[(question.curve ?? 1) - 1]?.set ?? {})
  const [first = {}, ...others] =
    question.kind === 'choice' ? question.options.map(({ asks }) => asks?.set ?? {}) : []
  return Object.keys(first).filter((path) => others.every((set) => path in set))
}

/** The values that the student needs and that the prompt does not name. The parameter that is asked for is left out. */
export function givenOf({ prompt, view, question }: Exercise): string[] {
  const { scenario } = view
  const vary = searchOf(question)?.vary ?? (question.kind === 'sketch' ? sweptPath(view) : undefined)
  const withTied = (path: string): string[] => [path, ...pathsUnder(scenario, path)]
  const setOtherwise = pathsSetBy(view, question)
  const isAsked = (path: string): boolean =>
    setOtherwise.includes(path) ||
    (vary !== undefined && withTied(path).some((one) => withTied(vary).includes(one))) ||
    ('asks' in question && question.asks?.output === path)
  const phrases = phrasesOf(scenario, view)
  const paths = new Set([
    ...(question.given ?? usualGiven(view, question)),
    ...Object.keys(question.draw ?? {}),
  ])
  const values = [...paths]
    .filter((path) => phrases.has(path) && !isAsked(path) && !prompt.includes(`{${path}}`))
    .map((path) => {
      const parameter = numericParameterAt(scenario, path)
      return (parameter ? phraseOfNumber(scenario, parameter, view, DIGITS) : phrases.get(path)!).long
    })
  if (question.given) return values
  return [
    systemName(view, vary),
    ...values,
    ...(usesPacketSize(view) ? [`Packet size = ${packetSizeText(view)}`] : []),
  ]
}
