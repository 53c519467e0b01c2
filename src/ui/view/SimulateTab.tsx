import { useEffect, useMemo, useState, type JSX, type ReactNode } from 'react'
import { describeTooRare } from '../../charts/overlay'
import { models } from '../../models/registry'
import { simulatedTraceLink } from '../../sharing/trace-link'
import { animationScenario, isSameScenario, pageOf, type View } from '../../sharing/view'
import { WorkerDied } from '../../workers/managed'
import { AnimationCanvas } from '../animation/AnimationCanvas'
import { AnimationPlayer } from '../animation/player'
import { Tallies } from '../animation/Tallies'
import { Menu } from '../components/Menu'
import { Progress } from '../components/Progress'
import { useMedia } from '../components/use-media'
import { ModelPicker } from '../controls/ModelPicker'
import { go } from '../state/address'
import { lastViews, show, update } from '../state/store'
import { SliderLayout } from './SliderLayout'
import { ViewTools } from './Tools'

const SPEEDS = [0.25, 0.5, 1, 2, 5, 20]

/** @param parameters the page's own controls, if it has any */
export function SimulateTab({ view, parameters }: { view: View; parameters?: ReactNode }): JSX.Element {
  const { scenario, seed = 1, variant = 0 } = view
  const model = models[scenario.model]
  const [isPlaying, setPlaying] = useState(!useMedia('(prefers-reduced-motion: reduce)'))
  const [speed, setSpeed] = useState(1)
  const [restarts, setRestarts] = useState(0)
  const [notice, setNotice] = useState<{ player: AnimationPlayer; text?: string }>()
  const outputRefs = useMemo(() => model.summary(scenario.params).show, [model, scenario])
  const player = useMemo(() => {
    const made: AnimationPlayer = new AnimationPlayer(
      { scenario, seed, variant, outputRefs },
      model.animation(scenario.params),
      (error) =>
        error instanceof WorkerDied && restarts < 3
          ? setRestarts(restarts + 1)
          : setNotice({ player: made, text: error.message }),
    )
    return made
  }, [model, scenario, seed, variant, outputRefs, restarts])
  useEffect(() => () => player.close(), [player])
  const own = notice?.player === player ? notice : undefined
  const canLose = model.outputs.lossProbability?.applies?.(scenario.params) ?? true
  const isSkipping = own !== undefined && own.text === undefined

  async function skip(): Promise<void> {
    setPlaying(false)
    setNotice({ player })
    const isFound = await player.skipToLoss()
    const text = `A loss is ${describeTooRare(player.timeline.tallies?.packets ?? 0, {})}. Skip again, or increase the load.`
    setNotice((now) => (now?.player !== player || now.text ? now : isFound ? undefined : { player, text }))
  }

  const bar = (
    <>
      <span className="row transport">
        <button className="primary" onClick={() => setPlaying(!isPlaying)}>
          {isPlaying ? 'Pause' : 'Play'}
        </button>
        <button onClick={() => (setPlaying(false), player.step())}>Step</button>
        {canLose && <button onClick={() => isSkipping || skip()}>Skip to the next loss</button>}
        <select aria-label="Speed" value={speed} onChange={({ target }) => setSpeed(Number(target.value))}>
          {SPEEDS.map((one) => (
            <option key={one} value={one}>
              {one}× speed
            </option>
          ))}
        </select>
        {player.animation.variants && (
          <select
            aria-label="Shown"
            value={variant}
            onChange={({ target }) => update({ variant: Number(target.value) })}
          >
            {player.animation.variants.map((name, i) => (
              <option key={name} value={i}>
                {name}
              </option>
            ))}
          </select>
        )}
      </span>
      {!view.mode && (
        <span className="row tools">
          <Menu label="Tools">
            <button onClick={() => update({ seed: seed + 1 })}>New seed</button>
            {player.animation.buffer !== 'fluid' && (
              <button onClick={() => go(simulatedTraceLink(scenario, seed))}>
                Analyse these losses as a trace
              </button>
            )}
            <hr />
            <ViewTools view={view} />
          </Menu>
        </span>
      )}
    </>
  )

  const animationDefaults = animationScenario(model.id)
  const elsewhere = ['figures', 'explore']
    .flatMap((tab) => lastViews.get(`${pageOf(view)}/${tab}`) ?? [])
    .filter((other) => !parameters && !isSameScenario(other.scenario, scenario))
  const below = (
    <div className="caption">
      <p>{model.about}</p>
      <p className="muted">
        The table counts a run, period or block only after it has ended. {player.animation.counting}
      </p>
      <p className="row">
        {!isSameScenario(animationDefaults, scenario) && (
          <button className="small" onClick={() => update({ scenario: animationDefaults })}>
            {parameters ? 'Use values that lose packets often' : 'Reset'}
          </button>
        )}
        {elsewhere.map((other) => (
          <button
            key={other.tab}
            className="small"
            onClick={() => show({ tab: 'simulate', scenario: other.scenario })}
          >
            Use the parameters from {other.tab === 'figures' ? 'Figures' : 'Explore'}
          </button>
        ))}
      </p>
    </div>
  )

  return (
    <SliderLayout
      view={view}
      state="current"
      bar={bar}
      parameters={parameters}
      above={
        !parameters && (
          <ModelPicker
            model={model.id}
            onPick={(id) =>
              show(lastViews.get(`${id}/simulate`) ?? { tab: 'simulate', scenario: animationScenario(id) })
            }
          />
        )
      }
      below={below}
      display={
        <>
          <div className="fill">
            <AnimationCanvas player={player} speed={isPlaying ? speed : 0} />
          </div>
          <div className="over" role="status">
            {isSkipping && (
              <Progress label="Looking for a loss" stop="Cancel" onStop={() => setRestarts(restarts + 1)} />
            )}
            {own?.text && <span className="stopped">{own.text}</span>}
          </div>
        </>
      }
      summary={<Tallies player={player} scenario={scenario} outputRefs={outputRefs} />}
    />
  )
}
