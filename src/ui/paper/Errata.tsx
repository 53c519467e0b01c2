import { useMemo, useState, type JSX } from 'react'
import { formatNumber } from '../../description/format'
import { indexOfX } from '../../description/outputs'
import type { Erratum } from '../../description/paper'
import { valueOf } from '../../engine/drawing'
import { probeJob } from '../../engine/paper-check'
import { papers } from '../../papers/papers'
import { linkTo } from '../../scenario/link'
import { viewAt } from '../../scenario/view'
import { Fold, Progress } from '../common/widgets'
import { MathText } from './MathText'
import { useSimulated } from './use-simulated'
import { useSolved } from './use-solved'

function Trial({
  trial,
  seed,
  again,
}: {
  trial: NonNullable<Erratum['trial']>
  seed: number
  again(): void
}): JSX.Element {
  const work = useMemo(() => ({ jobs: [probeJob(trial)], seed, packets: trial.packets }), [trial, seed])
  const outcome = useSolved(work).shown?.outcomes[0]
  const { reports, state, done, stop } = useSimulated(work)
  const { estimates, packets } = reports?.[0] ?? {}
  const series = estimates?.series[trial.output]
  const i = series ? indexOfX(series.x, trial.at!) : -1
  const interval =
    i >= 0 ? { low: series!.low[i]!, high: series!.high[i]! } : estimates?.metrics[trial.output]
  const ours = outcome && valueOf(outcome, trial)
  const place = (value: number): JSX.Element => (
    <strong>
      {formatNumber(value, 5)}, is {value >= interval!.low && value <= interval!.high ? 'inside' : 'outside'}
    </strong>
  )

  return (
    <div className="trial" data-state={state}>
      {interval && (
        <p role={state === 'running' ? undefined : 'status'}>
          {trial.label}: {formatNumber(packets!)} simulated packets give {formatNumber(interval.low, 5)} to{' '}
          {formatNumber(interval.high, 5)} (95% interval). What follows from the paper, {place(trial.paper)}
          {typeof ours === 'number' && <>; our value, {place(ours)}</>}.
        </p>
      )}
      {state === 'failed' && <p role="alert">The simulation failed.</p>}
      {state === 'running' ? (
        <Progress label="Simulating" done={done} stop="Stop" onStop={stop} />
      ) : (
        <p className="muted">
          <button className="small" onClick={again}>
            Run again
          </button>{' '}
          One run in twenty misses the true value.
        </p>
      )}
    </div>
  )
}

function Entry({
  page,
  erratum: { id, title, text, cause, shownBy, trial },
}: {
  page: string
  erratum: Erratum
}): JSX.Element {
  const [seed, setSeed] = useState(0)
  return (
    <li className="erratum">
      <h3>
        <span className="muted">{id}</span> {title}
      </h3>
      <p>
        <MathText text={text} /> <em>{cause}</em>
      </p>
      {shownBy && (
        <p className="row">
          <a href={linkTo(viewAt(page, shownBy))} aria-label={`Show it: ${title}`}>
            Show it
          </a>
          {trial && seed === 0 && (
            <button className="small" onClick={() => setSeed(1)}>
              Let simulation decide
            </button>
          )}
        </p>
      )}
      {trial && seed > 0 && <Trial trial={trial} seed={seed} again={() => setSeed(seed + 1)} />}
    </li>
  )
}

export function Errata({ page }: { page: string }): JSX.Element {
  const { errata } = papers[page]!
  const list = (entries: Erratum[]): JSX.Element => (
    <ul className="errata">
      {entries.map((erratum) => (
        <Entry key={erratum.id} page={page} erratum={erratum} />
      ))}
    </ul>
  )
  return (
    <section>
      <h2>Errata</h2>
      <p className="muted">
        We worked from a scanned copy whose figures are lost, so some of these may not be in the original.
      </p>
      {list(errata.filter(({ shownBy }) => shownBy))}
      <Fold title="Misprints of notation">{list(errata.filter(({ shownBy }) => !shownBy))}</Fold>
    </section>
  )
}
