import { useMemo, useState, type JSX } from 'react'
import { quantityJob } from '../../../charts/paper-check'
import { formatNumber } from '../../../core/format'
import { valueOf } from '../../../engine/jobs'
import type { PaperId } from '../../../models/pages'
import { errataOf } from '../../../papers/errata-registry'
import type { Erratum } from '../../../papers/paper'
import { indexOfX } from '../../../schema/output-values'
import { linkTo } from '../../../sharing/link'
import { viewAt } from '../../../sharing/view'
import { Fold } from '../../components/Fold'
import { MathText } from '../../components/MathText'
import { Progress } from '../../components/Progress'
import { useSimulated } from '../../state/use-simulated'
import { useSolved } from '../../state/use-solved'

function DisputedValue({
  disputed,
  seed,
  again,
}: {
  disputed: NonNullable<Erratum['disputed']>
  seed: number
  again(): void
}): JSX.Element {
  const work = useMemo(
    () => ({ jobs: [quantityJob(disputed)], seed, packets: disputed.packets }),
    [disputed, seed],
  )
  const jobResult = useSolved(work).shown?.jobResults[0]
  const { results, state, done, stop, error } = useSimulated(work)
  const { estimates, packets } = results?.[0] ?? {}
  const series = estimates?.series[disputed.output]
  const i = series ? indexOfX(series.x, disputed.at!) : -1
  const interval =
    i >= 0 ? { low: series!.low[i]!, high: series!.high[i]! } : estimates?.metrics[disputed.output]
  const ours = jobResult && valueOf(jobResult, disputed)
  const place = (value: number): JSX.Element => (
    <strong>
      {formatNumber(value, 5)}, is {value >= interval!.low && value <= interval!.high ? 'inside' : 'outside'}{' '}
      this interval
    </strong>
  )

  return (
    <div className="trial" data-state={state}>
      {interval && (
        <p role={state === 'running' ? undefined : 'status'}>
          {disputed.label}: {formatNumber(packets!)} simulated packets give {formatNumber(interval.low, 5)} to{' '}
          {formatNumber(interval.high, 5)} (95% interval). The value that follows from the paper,{' '}
          {place(disputed.paper)}
          {typeof ours === 'number' && <>. Our value, {place(ours)}</>}.
        </p>
      )}
      {state === 'failed' && <p role="alert">The simulation failed. {error}</p>}
      {state === 'running' ? (
        <Progress label="Simulating" done={done} stop="Stop" onStop={stop} />
      ) : (
        <p className="muted">
          <button className="small" onClick={again}>
            Run again
          </button>{' '}
          In about one simulation in 20, the interval does not contain the true value.
        </p>
      )}
    </div>
  )
}

function Entry({
  page,
  erratum: { id, title, text, cause, shownBy, disputed },
}: {
  page: PaperId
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
          {disputed && seed === 0 && (
            <button className="small" onClick={() => setSeed(1)}>
              Check by simulation
            </button>
          )}
        </p>
      )}
      {disputed && seed > 0 && (
        <DisputedValue disputed={disputed} seed={seed} again={() => setSeed(seed + 1)} />
      )}
    </li>
  )
}

export function Errata({ page }: { page: PaperId }): JSX.Element {
  const errata = errataOf[page]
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
        These are the errors that we found in the paper. We used a scanned copy without its figures, so some
        of them may come from the scanning.
      </p>
      {list(errata.filter(({ shownBy }) => shownBy))}
      <Fold title="Misprints that change no result">{list(errata.filter(({ shownBy }) => !shownBy))}</Fold>
    </section>
  )
}
