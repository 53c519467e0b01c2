import { useEffect, useMemo, useState, type JSX } from 'react'
import { describeTooRare } from '../../engine/overlay'
import { modelOf } from '../../scenario/resolve'
import { isSameSetting, livelySetting, pageOf, type View } from '../../scenario/view'
import { WorkerDied } from '../../workers/managed'
import { go } from '../app/address'
import { lastViews, show, update } from '../app/store'
import { useMedia } from '../common/use-media'
import { Menu, Progress } from '../common/widgets'
import { ModelPicker } from '../paper/ModelPicker'
import { ViewTools } from '../paper/Tools'
import { Workbench } from '../paper/Workbench'
import { simulatedTraceLink } from '../trace/trace-link'
import { Player } from './player'
import { Stage } from './Stage'
import { Tallies } from './Tallies'

const SPEEDS = [0.25, 0.5, 1, 2, 5, 20]

export function SimulateTab({ view }: { view: View }): JSX.Element {
  const { setting, seed = 1, variant = 0 } = view
  const model = modelOf(setting.model)
  const [isPlaying, setPlaying] = useState(!useMedia('(prefers-reduced-motion: reduce)'))
  const [speed, setSpeed] = useState(1)
  const [restarts, setRestarts] = useState(0)
  const [remark, setRemark] = useState<{ player: Player; text?: string }>()
  const readings = useMemo(() => model.summary(setting.params).show, [model, setting])
  const player = useMemo(() => {
    const made: Player = new Player(
      { setting, seed, variant, readings },
      model.scene(setting.params),
      (error) =>
        error instanceof WorkerDied && restarts < 3
          ? setRestarts(restarts + 1)
          : setRemark({ player: made, text: error.message }),
    )
    return made
  }, [model, setting, seed, variant, readings, restarts])
  useEffect(() => () => player.close(), [player])
  const own = remark?.player === player ? remark : undefined
  const isSkipping = own !== undefined && own.text === undefined

  async function skip(): Promise<void> {
    setPlaying(false)
    setRemark({ player })
    const isFound = await player.skipToLoss()
    const text = `A loss is ${describeTooRare(player.timeline.tallies?.packets ?? 0, {})}. Skip again, or raise the load.`
    setRemark((now) => (now?.player !== player || now.text ? now : isFound ? undefined : { player, text }))
  }

  const bar = (
    <>
      <span className="row transport">
        <button className="primary" onClick={() => setPlaying(!isPlaying)}>
          {isPlaying ? 'Pause' : 'Play'}
        </button>
        <button onClick={() => (setPlaying(false), player.step())}>Step</button>
        <button onClick={() => isSkipping || skip()}>Skip to the next loss</button>
        <select aria-label="Speed" value={speed} onChange={({ target }) => setSpeed(Number(target.value))}>
          {SPEEDS.map((one) => (
            <option key={one} value={one}>
              {one}× speed
            </option>
          ))}
        </select>
        {player.scene.variants && (
          <select
            aria-label="Shown"
            value={variant}
            onChange={({ target }) => update({ variant: Number(target.value) })}
          >
            {player.scene.variants.map((name, i) => (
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
            {player.scene.buffer !== 'fluid' && (
              <button onClick={() => go(simulatedTraceLink(setting, seed))}>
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

  const lively = livelySetting(model.id)
  const elsewhere = ['figures', 'explore']
    .flatMap((tab) => lastViews.get(`${pageOf(view)}/${tab}`) ?? [])
    .filter((other) => !isSameSetting(other.setting, setting))
  const below = (
    <div className="caption">
      <p>{model.about}</p>
      <p className="muted">
        The tallies count a run, period or block once it has ended. {player.scene.counting}
      </p>
      <p className="row">
        {!isSameSetting(lively, setting) && (
          <button className="small" onClick={() => update({ setting: lively })}>
            Reset
          </button>
        )}
        {elsewhere.map((other) => (
          <button
            key={other.tab}
            className="small"
            onClick={() => show({ tab: 'simulate', setting: other.setting })}
          >
            Use the parameters from {other.tab === 'figures' ? 'Figures' : 'Explore'}
          </button>
        ))}
      </p>
    </div>
  )

  return (
    <Workbench
      view={view}
      state="current"
      bar={bar}
      above={
        <ModelPicker
          model={model.id}
          onPick={(id) =>
            show(lastViews.get(`${id}/simulate`) ?? { tab: 'simulate', setting: livelySetting(id) })
          }
        />
      }
      below={below}
      picture={
        <>
          <div className="fill">
            <Stage player={player} speed={isPlaying ? speed : 0} />
          </div>
          <div className="over" role="status">
            {isSkipping && (
              <Progress label="Looking for a loss" stop="Cancel" onStop={() => setRestarts(restarts + 1)} />
            )}
            {own?.text && <span className="stopped">{own.text}</span>}
          </div>
        </>
      }
      readout={<Tallies player={player} setting={setting} readings={readings} />}
    />
  )
}
