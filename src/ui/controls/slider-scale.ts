import type { Conversion } from '../../calculator/quantities'
import { clamp, tidy } from '../../core/arrays'
import type { NumericParameter } from '../../scenario/change'
import { moveInto } from '../../scenario/range'
import type { Slider } from '../../schema/parameters'

/** How the positions of a range input stand for values. */
export interface SliderScale {
  min: number
  max: number
  step: number
  positionOf(value: number): number
  valueAt(position: number): number
}

const LOG_POSITIONS = 100

export function sliderScale({ min, max, log }: Slider, isInteger = false): SliderScale {
  if (log) {
    const span = Math.log(max / min)
    return {
      min: 0,
      max: LOG_POSITIONS,
      step: 1,
      positionOf: (value) =>
        clamp(Math.round((LOG_POSITIONS * Math.log(value / min)) / span), 0, LOG_POSITIONS),
      valueAt: (position) => clamp(tidy(min * Math.exp((span * position) / LOG_POSITIONS), 3), min, max),
    }
  }
  const step = isInteger ? 1 : Number(`1e${Math.floor(Math.log10((max - min) / 20))}`)
  return {
    min,
    max,
    step,
    positionOf: (value) => clamp(value, min, max),
    valueAt: (position) => clamp(tidy(position), min, max),
  }
}

/** The same range, in round amounts of a unit. A time runs the other way from its rate. */
export function scaleInUnit({ min, max, log }: Slider, { toAmount, toValue }: Conversion): SliderScale {
  const ends = [min, max].map((end) => tidy(toAmount(end), 2))
  const isInverse = ends[0]! > ends[1]!
  const scale = sliderScale({ min: Math.min(...ends), max: Math.max(...ends), log: log || isInverse })
  return {
    ...scale,
    positionOf: (value) => scale.positionOf(toAmount(value)),
    valueAt: (position) => toValue(scale.valueAt(position)),
  }
}

/** The slider's own range if the value is on it; otherwise one around the value, as after typing past an end. */
export function rangeAround({ slider, range, integer }: NumericParameter, value: number): Slider {
  if ((value >= slider.min && value <= slider.max) || (value <= 0 && slider.log)) return slider
  const [min, max] =
    value > slider.max
      ? [slider.log ? value / 10 : slider.min, tidy(2 * value, 2)]
      : [
          value > 0 ? tidy(value / 2, 1) : (range.min ?? value),
          slider.log || value < slider.min / 10 ? Math.max(value * 10, value + 1e-12) : slider.max,
        ]
  return value < 0
    ? { ...slider, min }
    : { ...slider, min: moveInto(range, min, integer), max: moveInto(range, max, integer) }
}
