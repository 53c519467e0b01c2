import type { ChangeEvent, JSX } from 'react'
import { DIRECTIONS, GOALS, type Goal } from '../../../engine/search'
import { NumberField } from '../../components/TextField'
import { update } from '../../state/store'

const goalWith = (side: number | undefined, sign: number): Goal =>
  GOALS.find((goal) => DIRECTIONS[goal].side === side && DIRECTIONS[goal].sign === sign)!

/** The controls read as one sentence: "Find the smallest capacity at which the result is at most 1e-9". */
export function GoalEditor({
  name,
  goal,
  target,
}: {
  name: string
  goal?: Goal
  target: number
}): JSX.Element {
  const { side, sign = 1 } = goal ? DIRECTIONS[goal] : {}
  const choose = ({ target: { value } }: ChangeEvent<HTMLSelectElement>): void =>
    update({ goal: GOALS.find((one) => one === value), target })
  return (
    <>
      <label className="control">
        Find
        <select value={goal ?? ''} onChange={choose}>
          <option value="">(choose what to find)</option>
          <option value={goalWith(-1, sign)}>the smallest {name}</option>
          <option value={goalWith(1, sign)}>the largest {name}</option>
          <option value="lowest">the {name} with the lowest result</option>
          <option value="highest">the {name} with the highest result</option>
        </select>
      </label>
      {side !== undefined && (
        <div className="control">
          at which the result is
          <span className="row">
            <select aria-label="Comparison with the target" value={goal} onChange={choose}>
              <option value={goalWith(side, 1)}>at most</option>
              <option value={goalWith(side, -1)}>at least</option>
            </select>
            <NumberField
              label="Target"
              name="Target"
              value={target}
              commit={(value) => void update({ target: value })}
            />
          </span>
        </div>
      )}
    </>
  )
}
