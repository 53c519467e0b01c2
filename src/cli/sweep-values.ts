import { gridOver } from '../engine/grid'
import type { NumericParameter } from '../scenario/change'
import { quote, refuse } from '../scenario/error'
import { readNumber } from '../scenario/number-text'

export type SweepOptions = Partial<
  Record<'vary' | 'from' | 'to' | 'points' | 'log' | 'values' | 'outputs', string>
>

const MOST_POINTS = 10_000

export function numberOf(option: string, text: string): number {
  const value = readNumber(text.trim())
  return typeof value === 'number' && Number.isFinite(value)
    ? value
    : refuse(option, `This must be a number, such as 0.8 or 1e-6; got ${quote(text)}.`)
}

/** The first option given that belongs to a range. */
export const rangeOptionOf = (options: SweepOptions): string | undefined =>
  (['from', 'to', 'points', 'log'] as const).find((name) => options[name] !== undefined)

/** The entries of --values, if it is given. */
export function listedValues(options: SweepOptions): string[] | undefined {
  if (options.values === undefined) return undefined
  const other = rangeOptionOf(options)
  if (other) refuse(`--${other}`, 'Give either --values or a range, but not both.')
  const values = options.values.split(',').map((value) => value.trim())
  if (values.length > MOST_POINTS)
    refuse('--values', `List at most ${MOST_POINTS} values; got ${values.length}.`)
  return values
}

function pointsOf(text: string): number {
  const points = Number(text)
  return /^\d+$/.test(text) && points >= 2 && points <= MOST_POINTS
    ? points
    : refuse('--points', `Points must be a whole number from 2 to ${MOST_POINTS}; got ${quote(text)}.`)
}

/** The values of a range. An end that is not given is that of the slider, whose scale is used only if neither is. */
export function rangeValues(parameter: NumericParameter, options: SweepOptions): number[] {
  const { slider } = parameter
  const min = options.from === undefined ? slider.min : numberOf('--from', options.from)
  const max = options.to === undefined ? slider.max : numberOf('--to', options.to)
  const log = options.log !== undefined || ((options.from ?? options.to) === undefined && slider.log)
  const points = options.points === undefined ? undefined : pointsOf(options.points)
  if (!(min < max && max - min < 1e100))
    refuse(
      '--from',
      `--from must be less than --to, and differ from it by less than 1e100; got ${min} and ${max}.`,
    )
  if (options.log !== undefined && min <= 0)
    refuse('--log', `A logarithmic range needs --from above 0; got ${min}.`)
  if (!parameter.integer) return gridOver({ min, max, log }, false, false, points)

  const whole = { min: Math.ceil(min), max: Math.floor(max), log }
  if (whole.min > whole.max)
    refuse('--from', `${parameter.path} is a whole number, and there is none from ${min} to ${max}.`)
  if (whole.min === whole.max) return [whole.min]
  if (points === undefined) return gridOver(whole, true)
  return [...new Set(gridOver(whole, false, false, points).map(Math.round))]
}
