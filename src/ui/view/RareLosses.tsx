import type { JSX } from 'react'
import { formatDuration, formatNumber } from '../../core/format'
import { SMALLEST_REPORTED } from '../../core/underflow'
import type { Result } from '../../engine/result'
import { animationScenario, isSameScenario, type View } from '../../sharing/view'
import { PACE } from '../animation/player'
import { offerUndo, update } from '../state/store'

/** Below this loss probability, a viewer waits a minute or so for a cluster of losses. */
const RARE = 0.01

function whyRare({ lossProbability: loss, systemGoodput }: Result['metrics']): string | undefined {
  // The fluid model counts good fluid, and no lost packets.
  if (loss === undefined)
    return systemGoodput! > 1 - RARE
      ? 'an overflow is too rare to watch. A burst that is not delivered has nearly always been refused'
      : undefined
  if (loss >= RARE) return undefined
  if (loss < SMALLEST_REPORTED) return 'no loss will be seen'
  return `only one packet in ${formatNumber(1 / loss, 2)} is lost. You would see one loss in about ${formatDuration(1 / loss / PACE)}`
}

/** Says so if the user's values lose too little to watch, and offers others. */
export function RareLosses({ view, result }: { view: View; result: Result }): JSX.Element | undefined {
  const lively = animationScenario(view.scenario.model)
  const reason = whyRare(result.metrics)
  if (!reason || isSameScenario(lively, view.scenario)) return undefined
  function accept(): void {
    update({ scenario: lively })
    offerUndo('All parameters were replaced by values that lose often.')
  }
  return (
    <p className="rare-losses" role="status">
      With your values, {reason}.{' '}
      <button className="small" onClick={accept}>
        Use values that lose often
      </button>
    </p>
  )
}
