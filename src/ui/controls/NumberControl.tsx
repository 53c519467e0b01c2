import { useId, useRef, useState, type JSX } from 'react'
import { bisect } from '../../core/roots'
import { change, type NumericParameter } from '../../scenario/change'
import { orError, ScenarioError } from '../../scenario/error'
import type { ResolvedScenario } from '../../scenario/scenario'
import type { Slider } from '../../schema/parameters'
import { NumberField, showNumber } from '../components/TextField'
import { currentView, edit } from '../state/store'
import { rangeAround, sliderScale } from './slider-scale'
import { TermLabel } from './TermLabel'

/** A slider for the range worth teaching, and a field for anything within the model's limits. */
export function NumberControl({
  parameter,
  text,
  initial,
}: {
  parameter: NumericParameter
  text?: string
  initial?: number
}): JSX.Element {
  const id = useId()
  const { path, value, name } = parameter
  const [limit, setLimit] = useState<{ at?: number; reason: string }>()
  // Once widened, the range stays for as long as the value is on it; it must not shift under a drag.
  const [widened, setWidened] = useState<Slider>()
  const holds = (visible: Slider): boolean =>
    value === undefined || (value >= visible.min && value <= visible.max)
  const visible = widened && holds(widened) ? widened : rangeAround(parameter, value ?? parameter.slider.min)
  if (visible !== parameter.slider && visible !== widened && holds(visible)) setWidened(visible)
  const scale = sliderScale(visible, parameter.integer)

  const moves = useRef<{ from: ResolvedScenario; to: ResolvedScenario }>(undefined)

  /** Moves in a row all start from one scenario, so that a parameter which had to be adjusted comes back. */
  function moveTo(next: number): string | undefined {
    const { scenario } = currentView()
    const from = moves.current?.to === scenario ? moves.current.from : scenario
    const reason = edit({ [path]: next }, from)
    moves.current = { from, to: currentView().scenario }
    return reason
  }

  /** A slider is never trapped: asked for a value that breaks a limit, it goes as far as it may. */
  function slide(position: number): void {
    const reason = moveTo(scale.valueAt(position))
    if (!reason) return setLimit(undefined)
    const from = scale.positionOf(value!)
    const at = (share: number): number =>
      scale.valueAt(from + scale.step * Math.trunc(((1 - share) * (position - from)) / scale.step))
    const isAllowed = (share: number): boolean =>
      !(orError(() => change(currentView().scenario, { [path]: at(share) })) instanceof ScenarioError)
    const farthest = at(bisect(isAllowed, 0, 1, 10))
    setLimit({ at: moveTo(farthest) ? value : farthest, reason })
  }

  return (
    <div className="control numeric" data-path={path}>
      <span className="row">
        {initial !== undefined && (
          <input
            type="checkbox"
            aria-label={`Use ${name}`}
            checked={value !== undefined}
            onChange={({ target }) => {
              const reason = edit({ [path]: target.checked ? initial : undefined })
              setLimit(reason ? { at: value, reason } : undefined)
            }}
          />
        )}
        <TermLabel term={parameter} htmlFor={id} text={text} />
      </span>
      <NumberField
        id={id}
        label={name}
        name={name}
        value={value}
        commit={(typed) => edit({ [path]: typed })}
      />
      {value !== undefined && (
        <input
          type="range"
          aria-label={name}
          aria-valuetext={`${showNumber(value)} ${parameter.unit ?? ''}`.trim()}
          min={scale.min}
          max={scale.max}
          step={scale.step}
          value={scale.positionOf(value)}
          onChange={({ target }) => slide(target.valueAsNumber)}
        />
      )}
      {limit && limit.at === value && (
        <p role="status" className="hint">
          {limit.reason}
        </p>
      )}
    </div>
  )
}
