import type { AnimationSpec } from '../../schema/animation'
import type { Axis } from '../../schema/outputs'
import type { NumberListSpec, NumberSpec, Slider } from '../../schema/parameters'
import { glossary } from './glossary'

export function wholeNumber(
  min: number,
  max: number,
  initial: number,
  sliderMax = max,
): Pick<NumberSpec, 'type' | 'integer' | 'range' | 'default' | 'slider'> {
  return {
    type: 'number',
    integer: true,
    range: { min, max },
    default: initial,
    slider: { min, max: sliderMax },
  }
}

export function realNumber(
  min: number,
  max: number,
  initial: number,
  slider: Slider = { min, max },
): Pick<NumberSpec, 'type' | 'range' | 'default' | 'slider'> {
  return { type: 'number', range: { min, max }, default: initial, slider }
}

export function horizonParameter(max: number, initial: number): NumberSpec<unknown> {
  return { ...glossary.horizon, ...wholeNumber(1, max, initial, 100) }
}

export const atParameter: NumberListSpec<unknown> = {
  ...glossary.at,
  type: 'numbers',
  range: { min: 0 },
  length: { min: 1, max: 2000 },
}

export function pmfParameter(
  min: number,
  max: number,
  pmf: 'exact' | 'weights' = 'exact',
): NumberListSpec<unknown> {
  const range = { min: 0, max: pmf === 'exact' ? 1 + 1e-9 : 1e100 }
  return { ...glossary.pmf, type: 'numbers', range, length: { min, max }, pmf, default: [0.5, 0.3, 0.1, 0.1] }
}

export function erlangKind(
  maxStages: number,
  initial = 2,
): { label: string; parameters: { stages: NumberSpec<unknown> } } {
  return {
    label: 'Erlang',
    parameters: { stages: { ...glossary.stages, ...wholeNumber(1, maxStages, initial, 20) } },
  }
}

export function binomialKind(maxTrials: number): {
  label: string
  parameters: { trials: NumberSpec<unknown> }
} {
  return {
    label: 'Binomial',
    parameters: { trials: { ...glossary.trials, ...wholeNumber(1, maxTrials, 5, 20) } },
  }
}

export const hyperexponentialKind = {
  label: 'Hyperexponential',
  parameters: { scv: { ...glossary.scv, ...realNumber(1, 100, 4, { min: 1, max: 100, log: true }) } },
}

export const OCCUPANCY: Axis = { label: 'Packets in the system' }
export const RUN_LENGTH: Axis = { label: 'Packets lost in a row' }
export const SLOTS: Axis = { label: 'Length', unit: 'slots' }

/** The animation of a buffer with so many places, whose packets come `meanGap` apart or in slots. */
export function finiteBufferAnimation(
  symbol: string,
  capacity: number,
  meanGap: number | 'slotted',
): AnimationSpec {
  return {
    level: 'Packets present',
    top: capacity,
    guides: [{ label: `capacity ${symbol}`, level: capacity }],
    buffer: capacity,
    ...(meanGap === 'slotted'
      ? { meanGap: 1, isSlotted: true, shading: 'slot with a loss' }
      : { meanGap, shading: 'buffer full' }),
  }
}

/** For a jump whose own point belongs to the curve on its right. */
export const justBelow = (x: number): number => x - 1e-9 * Math.abs(x)
