import { useId, useRef, useState, type JSX } from 'react'
import type { Slider, Term } from '../../description/fields'
import type { Setting } from '../../description/model'
import { change, type Dial } from '../../scenario/change'
import { orError, ScenarioError } from '../../scenario/error'
import { bisect } from '../../core/roots'
import { currentView, edit } from '../app/store'
import { Help } from '../common/widgets'
import { sliderScale, stretchAround } from './slider-scale'
import { NumberField, showNumber } from './TextField'

export function TermLabel({
  term,
  htmlFor,
  text = term.label,
}: {
  term: Term
  htmlFor?: string
  text?: string
}): JSX.Element {
  const Label = htmlFor ? 'label' : 'span'
  return (
    <span className="term">
      <Label htmlFor={htmlFor} title={term.help}>
        {text}
        {term.symbol && <i> {term.symbol}</i>}
      </Label>
      <Help name={text}>
        {term.help}
        {term.unit && ` In ${term.unit}.`}
      </Help>
    </span>
  )
}

/** A slider for the range worth teaching, and a field for anything within the model's limits. */
export function DialControl({
  dial,
  text,
  initial,
}: {
  dial: Dial
  text?: string
  initial?: number
}): JSX.Element {
  const id = useId()
  const { path, value, name } = dial
  const [limit, setLimit] = useState<{ at?: number; reason: string }>()
  // Once widened, the stretch stays for as long as the value is on it; it must not shift under a drag.
  const [widened, setWidened] = useState<Slider>()
  const holds = (stretch: Slider): boolean =>
    value === undefined || (value >= stretch.min && value <= stretch.max)
  const stretch = widened && holds(widened) ? widened : stretchAround(dial, value ?? dial.slider.min)
  if (stretch !== dial.slider && stretch !== widened && holds(stretch)) setWidened(stretch)
  const scale = sliderScale(stretch, dial.integer)

  const moves = useRef<{ from: Setting; to: Setting }>(undefined)

  /** Moves in a row all start from one setting, so that a parameter which had to give way comes back. */
  function moveTo(next: number): string | undefined {
    const { setting } = currentView()
    const from = moves.current?.to === setting ? moves.current.from : setting
    const reason = edit({ [path]: next }, from)
    moves.current = { from, to: currentView().setting }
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
      !(orError(() => change(currentView().setting, { [path]: at(share) })) instanceof ScenarioError)
    const farthest = at(bisect(isAllowed, 0, 1, 10))
    setLimit({ at: moveTo(farthest) ? value : farthest, reason })
  }

  return (
    <div className="control dial" data-path={path}>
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
        <TermLabel term={dial} htmlFor={id} text={text} />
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
          aria-valuetext={`${showNumber(value)} ${dial.unit ?? ''}`.trim()}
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
