import { useEffect, useLayoutEffect, useMemo, useState } from 'react'
import { clamp } from '../../core/arrays'
import type { Recording } from '../../engine/recorded-simulation'
import { WorkerDied } from '../../workers/managed'
import { AnimationPlayer } from './player'
import type { Counted } from './timeline'

const MOST_DEATHS = 3

export interface Playing {
  player: AnimationPlayer
  /** Why the run cannot go on at these parameters. */
  problem?: string
  restart(): void
}

/**
 * Plays a recording, which must be memoised. New parameters change the running queue. A new model, seed or variant
 * starts again.
 *
 * @param speed 0 while paused
 */
export function usePlayer(recording: Recording, speed: number): Playing {
  const { scenario, seed, variant } = recording
  const [restarts, setRestarts] = useState(0)
  const [died, setDied] = useState<{ player: AnimationPlayer; recording: Recording; count: number }>()
  const [problem, setProblem] = useState<{ recording: Recording; text: string }>()
  // eslint-disable-next-line react-hooks/exhaustive-deps -- each is a reason to start again
  const player = useMemo(() => new AnimationPlayer(), [scenario.model, seed, variant, restarts])
  // Only a run that ends its worker again and again is given up.
  const deaths = died?.player === player && died.recording === recording ? died.count : 0
  useLayoutEffect(() => {
    player.play(recording, (error) =>
      error instanceof WorkerDied && deaths < MOST_DEATHS
        ? setDied({ player, recording, count: deaths + 1 })
        : setProblem({ recording, text: error.message }),
    )
    return () => player.close()
  }, [player, recording, deaths])
  useEffect(() => {
    let last = performance.now()
    let request = requestAnimationFrame(function frame(time) {
      // A tab that was hidden goes on where it stopped.
      player.advance((speed * clamp(time - last, 0, 100)) / 1000)
      last = time
      request = requestAnimationFrame(frame)
    })
    return () => cancelAnimationFrame(request)
  }, [player, speed])
  return {
    player,
    problem: problem?.recording === recording ? problem.text : undefined,
    restart() {
      setProblem(undefined)
      setRestarts(restarts + 1)
    },
  }
}

/** What the run has counted so far, a few times a second. */
export function useCounted(player: AnimationPlayer): Counted | undefined {
  const [counted, setCounted] = useState<Counted>()
  useEffect(() => {
    const timer = setInterval(() => setCounted(player.timeline.tallies), 120)
    return () => clearInterval(timer)
  }, [player])
  return counted
}
