import type { JSX } from 'react'
import { formatNumber } from '../../../../core/format'
import { hasFreshNumbers, hasQuestions } from '../../../../exercises/exercise'
import type { Lesson } from '../../../../sharing/lesson'
import { Switch } from '../../../components/Switch'
import { NumberField } from '../../../components/TextField'
import { MOST, type HandoutOptions } from './options'

export function HandoutTools({
  lesson,
  options,
  choose,
  isReady,
}: {
  lesson: Lesson
  options: HandoutOptions
  choose(changes: Partial<HandoutOptions>): void
  isReady: boolean
}): JSX.Element {
  const { answers } = options
  const field = (key: keyof typeof MOST, name: string): JSX.Element => (
    <label className="row">
      {name}
      <NumberField
        name={name}
        label={name}
        value={options[key]}
        commit={(value) =>
          Number.isInteger(value) && value >= 1 && value <= MOST[key]
            ? void choose({ [key]: value })
            : `${name} must be a whole number from 1 to ${formatNumber(MOST[key])}; got ${value}.`
        }
      />
    </label>
  )
  return (
    <div className="row handout-tools unprinted">
      {lesson.steps.some(hasFreshNumbers) && (
        <>
          {field('variants', 'Variants')}
          {field('seed', 'First variant')}
        </>
      )}
      <Switch
        label="With the answers"
        isOn={answers !== 'without'}
        onChange={(isOn) => choose({ answers: isOn ? 'with' : 'without' })}
      />
      {answers !== 'without' && hasQuestions(lesson) && (
        <Switch
          label="Only the key"
          isOn={answers === 'only'}
          onChange={(isOn) => choose({ answers: isOn ? 'only' : 'with' })}
        />
      )}
      <button className="primary" aria-disabled={!isReady} onClick={() => isReady && print()}>
        Print
      </button>
    </div>
  )
}
