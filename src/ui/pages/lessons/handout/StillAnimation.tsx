import { useEffect, useRef, useState, type JSX } from 'react'
import { models } from '../../../../models/registry'
import type { View } from '../../../../sharing/view'
import { AnimationCanvas } from '../../../animation/AnimationCanvas'
import { AnimationPlayer } from '../../../animation/player'
import { usePending } from './pending'

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame)

/** @param onDrawn gets the picture as a data URL, and must be memoised */
export function StillAnimation({
  view: { scenario, seed = 1, variant = 0 },
  onDrawn,
}: {
  view: View
  onDrawn?(image: string): void
}): JSX.Element {
  const [problem, setProblem] = useState<Error>()
  const [isDrawn, setDrawn] = useState(false)
  const [player] = useState(() => new AnimationPlayer())
  const ref = useRef<HTMLDivElement>(null)
  usePending(!isDrawn && !problem)
  useEffect(() => {
    player.play({ scenario, seed, variant }, setProblem)
    void player
      .runFor(50)
      .then(() => player.skipToLoss())
      .then(() => player.runFor(15))
      .then(nextFrame)
      .then(nextFrame)
      .then(() => {
        const canvas = ref.current?.querySelector('canvas')
        if (canvas) onDrawn?.(canvas.toDataURL())
        setDrawn(true)
      })
    return () => player.close()
  }, [player, scenario, seed, variant, onDrawn])
  return problem ? (
    <p>{problem.message}</p>
  ) : (
    <div className="still tall" ref={ref}>
      <AnimationCanvas player={player} animation={models[scenario.model].animation(scenario.params)} />
    </div>
  )
}
