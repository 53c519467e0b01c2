import { useState, type JSX } from 'react'
import type { Conversion } from '../../calculator/quantities'
import { bisect } from '../../core/roots'
import type { NumericParameter } from '../../scenario/change'
import type { ResolvedScenario } from '../../scenario/scenario'
import type { Slider } from '../../schema/parameters'
import { canEdit, edit } from '../state/edit'
import { currentView } from '../state/store'
import { rangeAround, scaleInUnit, sliderScale } from './slider-scale'

/** The range that the slider shows. It must not shift under a drag. */
function useRange(parameter: NumericParameter, value: number): [range: Slider, keep: () => void] {
  const [kept, setKept] = useState<{ range: Slider; scenario?: ResolvedScenario }>()
  const holds = ({ min, max }: Slider): boolean => value >= min && value <= max
  // A range that follows the other values is kept until one of them changes; a widened one, while the value is on it.
  const isKept = kept && (parameter.sliderAt ? kept.scenario === currentView().scenario : holds(kept.range))
  const range = isKept ? kept.range : rangeAround(parameter, value)
  if (!parameter.sliderAt && !isKept && range !== parameter.slider && holds(range)) setKept({ range })
  return [range, () => parameter.sliderAt && setKept({ range, scenario: currentView().scenario })]
}

interface Props {
  parameter: NumericParameter & { value: number }
  name: string
  valueText: string
  /** The slider moves through round amounts of this unit. */
  conversion?: Conversion
}

export function SliderInput({ parameter, name, valueText, conversion }: Props): JSX.Element {
  const { path, value } = parameter
  const [limit, setLimit] = useState<{ at: number; reason: string }>()
  const [range, keepRange] = useRange(parameter, value)
  const scale = conversion ? scaleInUnit(range, conversion) : sliderScale(range, parameter.integer)

  function moveTo(next: number): string | undefined {
    const reason = edit({ [path]: next })
    keepRange()
    return reason
  }

  /** A slider is never trapped: asked for a value that breaks a limit, it goes as far as it may. */
  function slide(position: number): void {
    const reason = moveTo(scale.valueAt(position))
    if (!reason) return setLimit(undefined)
    const from = scale.positionOf(value)
    const at = (share: number): number =>
      scale.valueAt(from + scale.step * Math.trunc(((1 - share) * (position - from)) / scale.step))
    const farthest = at(bisect((share) => canEdit({ [path]: at(share) }), 0, 1, 10))
    setLimit({ at: moveTo(farthest) ? value : farthest, reason })
  }

  return (
    <>
      <input
        type="range"
        aria-label={name}
        aria-valuetext={valueText}
        min={scale.min}
        max={scale.max}
        step={scale.step}
        value={scale.positionOf(value)}
        onChange={({ target }) => slide(target.valueAsNumber)}
      />
      {limit?.at === value && (
        <p role="status" className="hint">
          {limit.reason}
        </p>
      )}
    </>
  )
}
