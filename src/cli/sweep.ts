import { valueOf, type JobResult } from '../engine/jobs'
import { runJob } from '../engine/run-job'
import { isContinuous, models } from '../models/registry'
import { change, numericParametersOf } from '../scenario/change'
import { orError, refuse, ScenarioError, unknown } from '../scenario/error'
import type { ResolvedScenario } from '../scenario/scenario'
import { activeNodes, own } from '../scenario/tree'
import type { OutputRef } from '../schema/outputs'
import type { Changes } from '../schema/paths'
import type { Cell } from '../sharing/csv'
import { Gaps } from './sweep-gaps'
import { listedValues, rangeOptionOf, numberOf, rangeValues, type SweepOptions } from './sweep-values'

/** The parameter that is varied: the value of each row, with the change that sets it. */
interface Varied {
  points: { value: number | string; changes: Changes }[]
  whenSwept?: string
  sharesLevels?: boolean
}

/** A parameter whose values are named, such as a kind of service. */
interface Choice {
  path: string
  names: string[]
  changesFor(name: string): Changes
}

function choicesOf({ model, params }: ResolvedScenario): Choice[] {
  return activeNodes(models[model].parameters, params).flatMap(({ spec, path, value }): Choice | [] => {
    if (spec.type === 'choice')
      return { path, names: Object.keys(spec.options), changesFor: (name) => ({ [path]: name }) }
    if (spec.type === 'boolean')
      return { path, names: ['false', 'true'], changesFor: (name) => ({ [path]: name === 'true' }) }
    if (spec.type !== 'variant') return []
    // The scenario's own kind keeps its parameters, and the others take their defaults.
    const changesFor = (kind: string): Changes =>
      kind === (value as { kind: string }).kind ? {} : { [path]: { kind } }
    return { path, names: Object.keys(spec.kinds), changesFor }
  })
}

function variedOf(scenario: ResolvedScenario, options: SweepOptions): Varied {
  const numbers = numericParametersOf(scenario)
  const choices = choicesOf(scenario)
  const known = [...numbers, ...choices].map(({ path }) => path)
  const path = options.vary ?? refuse('--vary', `Name the parameter to vary. Allowed: ${known.join(', ')}.`)
  const listed = listedValues(options)

  const parameter = numbers.find((one) => one.path === path)
  if (parameter) {
    const values = listed?.map((text) => numberOf('--values', text)) ?? rangeValues(parameter, options)
    return {
      points: values.map((value) => ({ value, changes: { [path]: value } })),
      whenSwept: parameter.whenSwept,
      sharesLevels: parameter.sharesLevels?.(scenario.params),
    }
  }

  const { names, changesFor } =
    choices.find((one) => path === one.path || path === `${one.path}.kind`) ??
    refuse('--vary', unknown('parameter of this scenario:', path, known))
  const ofRange = rangeOptionOf(options)
  if (ofRange) refuse(`--${ofRange}`, `${path} has no range. Use --values with some of: ${names.join(', ')}.`)
  for (const name of listed ?? [])
    if (!names.includes(name)) refuse('--values', unknown('value', name, names))
  return { points: (listed ?? names).map((value) => ({ value, changes: changesFor(value) })) }
}

/** @param column the key of a metric, or that of a series with a point, as in `lossRunPmf@3` */
function outputRefOf({ model }: ResolvedScenario, column: string): OutputRef {
  const { outputs } = models[model]
  const [output = '', ...point] = column.split('@')
  const { type } =
    own(outputs, output) ?? refuse('--outputs', unknown('output', output, Object.keys(outputs)))
  if (type === 'grid')
    refuse('--outputs', `${output} is a table. A sweep takes metrics, and points of a series.`)
  if (type === 'series' && point.length === 0)
    refuse('--outputs', `${output} is a series, so it needs a point, as in ${output}@3.`)
  if (type === 'metric' && point.length > 0)
    refuse('--outputs', `${output} is one number, so it takes no point.`)
  return type === 'series' ? { output, at: numberOf('--outputs', point.join('@')) } : { output }
}

/**
 * Outputs against one parameter: a row of keys, and a row for each value.
 *
 * @param note gets what is held fixed, and each reason for an empty cell once
 */
export function sweep(
  scenario: ResolvedScenario,
  options: SweepOptions,
  note: (line: string) => void,
): Cell[][] {
  const { outputs } = models[scenario.model]
  const { points, whenSwept, sharesLevels } = variedOf(scenario, options)
  const path = options.vary!
  const asked = options.outputs?.split(',').map((key) => key.trim())
  const keys = [...new Set(asked ?? Object.keys(outputs).filter((key) => outputs[key]!.type === 'metric'))]
  const refs = keys.map((key) => outputRefOf(scenario, key))
  const errorAt = ({ changes }: Varied['points'][number]): unknown =>
    orError(() => change(scenario, changes, 'hold'))
  if (points.every((point) => errorAt(point) instanceof ScenarioError)) {
    const option =
      options.values !== undefined ? '--values' : (options.from ?? options.to) ? '--from, --to' : '--vary'
    refuse(
      option,
      `No value of ${path} in this sweep is allowed. ${(errorAt(points[0]!) as ScenarioError).issues[0]!.message}`,
    )
  }
  note([`The sweep varies ${path} and holds all other parameters fixed.`, whenSwept].join(' ').trim())

  const wanted = [...new Set(refs.map(({ output }) => output))]
  const times = refs.flatMap(({ output, at }) => (isContinuous(scenario.model, output) ? at! : []))
  const evaluated = times.length > 0 ? [{ at: times }] : []
  const sharedSweep = sharesLevels ? path : undefined
  const solveAt = ({ changes }: Varied['points'][number]): JobResult =>
    runJob({ scenario, changes: [...evaluated, changes], outputs: wanted, sharedSweep })
  const order = sharesLevels ? points.toSorted((a, b) => Number(b.value) - Number(a.value)) : points
  const cellsOf = (jobResult: JobResult): (number | string)[] | string =>
    'invalid' in jobResult ? jobResult.invalid : refs.map((ref) => valueOf(jobResult, ref))
  const solved = new Map(order.map((point) => [point, cellsOf(solveAt(point))]))

  const gaps = new Gaps(path)
  const rows = points.map((point) => {
    const { value } = point
    const found = solved.get(point)!
    if (typeof found === 'string') gaps.add(found, value)
    const cells = keys.map((key, i) => {
      if (typeof found === 'string') return ''
      const cell = found[i]!
      if (typeof cell === 'number') return cell
      gaps.add(cell, value, key)
      return ''
    })
    return [value, ...cells]
  })
  gaps.lines(points.length).forEach((line) => note(line))
  // A program finds a column by its name, so an output that is named like the parameter needs another.
  return [[path, ...keys.map((key) => (key === path ? `${key} (output)` : key))], ...rows]
}
