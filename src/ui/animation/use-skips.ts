import { useEffect, useEffectEvent, useState } from 'react'
import { describeTooRare } from '../../charts/overlay'
import type { AnimationPlayer } from './player'

const MILLION = 1e6
const FAST_FORWARD = 'Running on to a million'

export interface Skips {
  /** The skip that is under way. */
  doing?: string
  /** Why the last one found nothing. */
  said?: string
  toLoss(): void
  /** To the next whole million of packets. */
  toMillion(): void
}

/** @param run stands for the present run, so that what was said about an earlier one lapses */
export function useSkips(player: AnimationPlayer, run: unknown, onStart: () => void): Skips {
  const [status, setStatus] = useState<{
    run: unknown
    player: AnimationPlayer
    doing?: string
    said?: string
  }>()
  const own = status && status.run === run && status.player === player ? status : undefined
  const counted = (): number => player.timeline.tallies?.packets ?? 0

  async function skip(doing: string, action: () => Promise<string | undefined>): Promise<void> {
    if (own?.doing) return
    const started = { run, player, doing }
    onStart()
    setStatus(started)
    const said = await action()
    setStatus((now) => (now === started ? { run, player, said } : now))
  }

  function toMillion(): void {
    void skip(FAST_FORWARD, async () => {
      await player.fastForward(MILLION * (1 + Math.floor(counted() / MILLION)))
      return undefined
    })
  }

  // A fast-forward goes on with the new parameters.
  const resume = useEffectEvent(
    () => status?.doing === FAST_FORWARD && status.player === player && toMillion(),
  )
  useEffect(() => void resume(), [run])

  return {
    doing: own?.doing,
    said: own?.said,
    toLoss: () =>
      void skip('Looking for a loss', async () =>
        (await player.skipToLoss())
          ? undefined
          : `A loss is ${describeTooRare(counted())}. Skip again, or increase the load.`),
    toMillion,
  }
}
