import { useEffect, useMemo, useState, type JSX, type ReactNode } from 'react'
import { models } from '../../models/registry'
import type { ResolvedScenario } from '../../scenario/scenario'
import type { AnimationSpec } from '../../schema/animation'
import type { OutputRef } from '../../schema/outputs'
import { simulatedTraceLink } from '../../sharing/trace-link'
import type { View } from '../../sharing/view'
import { AnimationCanvas } from '../animation/AnimationCanvas'
import { Histogram } from '../animation/Histogram'
import { Tallies } from '../animation/Tallies'
import { usePlayer } from '../animation/use-player'
import { useSkips } from '../animation/use-skips'
import { Menu } from '../components/Menu'
import { Progress } from '../components/Progress'
import { Switch } from '../components/Switch'
import { PHONE, REDUCED_MOTION, useMedia } from '../components/use-media'
import { ModelPicker } from '../controls/ModelPicker'
import { go } from '../state/address'
import { useHidden, useIsAsked } from '../state/hidden'
import { update } from '../state/store'
import { useSolved, type Solved, type Work } from '../state/use-solved'
import { RareLosses } from './RareLosses'
import { SliderLayout } from './SliderLayout'
import { ViewTools } from './Tools'

const SPEEDS = [0.25, 0.5, 1, 2, 5, 20]
/** In milliseconds. */
const LONGEST_WAIT = 2000

/** The exact values of the table and of the histogram. */
function exactWork(scenario: ResolvedScenario, outputRefs: OutputRef[], { histogram }: AnimationSpec): Work {
  const { outputs = [], independentOutput = [], edges } = histogram ?? {}
  const keys = [...outputRefs.map(({ output }) => output), outputs, independentOutput].flat()
  return { jobs: [{ scenario, changes: edges ? [{ at: edges }] : [], outputs: [...new Set(keys)] }] }
}

/** Whether a solve has taken longer than the animation should wait. */
function useHasBeenSlow({ state, shown }: Solved<Work>): boolean {
  const [hasBeenSlow, setSlow] = useState(false)
  useEffect(() => {
    if (state !== 'solving') return
    const timer = setTimeout(() => setSlow(true), LONGEST_WAIT)
    return () => clearTimeout(timer)
  }, [state, shown])
  return hasBeenSlow
}

/** @param parameters the page's own controls, if it has any */
export default function SimulateTab({
  view,
  parameters,
}: {
  view: View
  parameters?: ReactNode
}): JSX.Element {
  const { scenario, seed = 1, variant = 0 } = view
  const model = models[scenario.model]
  const animation = useMemo(() => model.animation(scenario.params), [model, scenario])
  const outputRefs = useMemo(() => model.summary(scenario.params).show, [model, scenario])
  const isFluid = animation.buffer === 'fluid'
  const canLose = isFluid || animation.histogram !== undefined
  const solved = useSolved(
    useMemo(() => exactWork(scenario, outputRefs, animation), [scenario, outputRefs, animation]),
  )
  // It lags a drag by a moment, which keeps the curve from flickering.
  const [jobResult] = solved.shown?.jobResults ?? []
  const latest =
    jobResult && 'result' in jobResult && jobResult.scenario.model === model.id ? jobResult.result : undefined
  const result =
    solved.isLate || solved.state === 'cancelled' || solved.state === 'failed' ? undefined : latest

  const showsIndependent = view.independent === true && canLose && !isFluid
  // They are counted while hidden too, so that the switch loses no counts. But they need the exact loss probability.
  const isSlow = useHasBeenSlow(solved)
  const hasIndependent = showsIndependent || (canLose && !isFluid && !isSlow)

  const [isPlaying, setPlaying] = useState(!useMedia(REDUCED_MOTION))
  const [speed, setSpeed] = useState(1)
  const recording = useMemo(
    () => ({ scenario, seed, variant, outputRefs, hasIndependent }),
    [scenario, seed, variant, outputRefs, hasIndependent],
  )
  const { player, problem, restart } = usePlayer(recording, isPlaying ? speed : 0)
  const { doing, said, toLoss, toMillion } = useSkips(player, recording, () => setPlaying(false))

  const isAsked = useIsAsked()
  const bar = (
    <>
      <span className="row transport">
        <button className="primary" onClick={() => (player.stopSkipping(), setPlaying(!isPlaying))}>
          {isPlaying ? 'Pause' : 'Play'}
        </button>
        <button onClick={() => doing || (setPlaying(false), player.step())}>Step</button>
        {canLose && (
          <button aria-label="Skip to the next loss" onClick={toLoss}>
            Next loss
          </button>
        )}
        <button title={`Run on to a million ${isFluid ? 'bursts' : 'packets'}`} onClick={toMillion}>
          Fast-forward
        </button>
        <select aria-label="Speed" value={speed} onChange={({ target }) => setSpeed(Number(target.value))}>
          {SPEEDS.map((one) => (
            <option key={one} value={one}>
              {one}× speed
            </option>
          ))}
        </select>
        {animation.variants && (
          <select
            aria-label="Shown"
            value={variant}
            onChange={({ target }) => update({ variant: Number(target.value) })}
          >
            {animation.variants.map((name, i) => (
              <option key={name} value={i}>
                {name}
              </option>
            ))}
          </select>
        )}
      </span>
      <span className="row tools">
        {canLose && !isFluid && (
          <Switch
            label="Independent losses"
            isOn={showsIndependent}
            onChange={(independent) => update({ independent })}
          />
        )}
        {!view.mode && (
          <Menu label="Tools">
            <button onClick={restart}>Start again</button>
            <button onClick={() => update({ seed: seed + 1 })}>New seed</button>
            {(['linear', 'log'] as const).map((yScale) => (
              <button
                key={yScale}
                disabled={!canLose || view.yScale === yScale}
                onClick={() => update({ yScale })}
              >
                {yScale === 'log' ? 'Logarithmic' : 'Linear'} scale
              </button>
            ))}
            {!isFluid && !isAsked && (
              <button onClick={() => go(simulatedTraceLink(scenario, seed))}>
                Analyse these losses as a trace
              </button>
            )}
            <hr />
            <ViewTools view={view} />
          </Menu>
        )}
      </span>
    </>
  )

  const hidden = useHidden()
  const isPhone = useMedia(PHONE)
  const histogram = animation.histogram && (
    <Histogram
      {...{ player, animation, result, showsIndependent }}
      isHidden={hidden === 'everything'}
      scale={view.yScale}
    />
  )
  const rareLosses = canLose && latest && hidden === 'nothing' && <RareLosses view={view} result={latest} />
  const below = (
    <div className="caption">
      {showsIndependent && (
        <p>
          In the row “independent”, each packet is lost by chance alone, with the queue’s loss probability.
        </p>
      )}
      <p className="muted">
        A slider changes the running queue, and the counts then start again. A run, period or block is counted
        only after it has ended. {animation.counting}
      </p>
    </div>
  )

  return (
    <SliderLayout
      view={view}
      state="current"
      bar={bar}
      parameters={parameters}
      above={!parameters && <ModelPicker view={view} />}
      below={
        <>
          {isPhone && histogram}
          {below}
        </>
      }
      display={
        <>
          {rareLosses}
          <div className="fill stage">
            <AnimationCanvas player={player} animation={{ ...animation, showsIndependent }} />
            {!isPhone && histogram}
          </div>
          <div className="over" role="status">
            {doing && <Progress label={doing} stop="Stop" onStop={() => player.stopSkipping()} />}
            {(problem ?? said) && <span className="stopped">{problem ?? said}</span>}
          </div>
        </>
      }
      summary={
        <Tallies {...{ player, outputRefs, solved, result }} outputs={model.outputs} isFluid={isFluid} />
      }
    />
  )
}
