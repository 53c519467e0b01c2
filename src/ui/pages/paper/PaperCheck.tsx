import { useMemo, type JSX } from 'react'
import { paperCheck, type PaperCheckResult } from '../../../charts/paper-check'
import { digitsOf, type Verdict } from '../../../charts/printed'
import { groupBy } from '../../../core/arrays'
import { formatNumber } from '../../../core/format'
import type { JobResult } from '../../../engine/jobs'
import type { PaperId } from '../../../models/pages'
import { models } from '../../../models/registry'
import { ColumnHeads } from '../../components/ColumnHeads'
import { Fold } from '../../components/Fold'
import { Scroller } from '../../components/Scroller'
import { SolveStatus } from '../../components/SolveStatus'
import { useSolved } from '../../state/use-solved'
import { Errata } from './Errata'

const VERDICTS: Record<Verdict, string> = {
  agrees: '✓ agrees',
  estimate: '≈ simulation estimate',
  differs: '≠ differs',
}

function countVerdicts(numbers: PaperCheckResult['numbers']): string {
  const count = (wanted: Verdict): number => numbers.filter(({ verdict }) => verdict === wanted).length
  const parts: [Verdict, string, string][] = [
    ['agrees', 'agrees', 'agree'],
    ['estimate', 'is a simulation estimate', 'are simulation estimates'],
    ['differs', 'differs', 'differ'],
  ]
  return parts
    .flatMap(([verdict, one, many]) =>
      count(verdict) > 0 ? `${count(verdict)} ${count(verdict) === 1 ? one : many}` : [],
    )
    .join(', ')
}

function Numbers({ numbers }: Pick<PaperCheckResult, 'numbers'>): JSX.Element {
  const groups = [...groupBy(numbers, ({ where }) => where)].sort(([a], [b]) =>
    a.localeCompare(b, 'en', { numeric: true }),
  )
  return (
    <section>
      <h2>Printed numbers</h2>
      <p>
        Your browser has just computed {numbers.length} numbers that the paper prints:{' '}
        <strong>{countVerdicts(numbers)}</strong>. A printed number agrees if it equals our number, rounded or
        cut off to the same digits.
      </p>
      {groups.map(([name, rows]) => (
        <Fold
          key={name}
          title={
            <>
              {name} <span className="muted">{countVerdicts(rows)}</span>
            </>
          }
        >
          <Scroller label={name}>
            <table className="numbers wordy">
              <thead>
                <tr>
                  <ColumnHeads names={['Where', 'Printed', 'Computed now', 'Verdict']} />
                </tr>
              </thead>
              <tbody>
                {rows.map(({ entry, model, output, value, ours, verdict, erratum }, i) => (
                  <tr key={i}>
                    <th scope="row">
                      {models[model].outputs[output]!.label}
                      <small>{entry}</small>
                    </th>
                    <td>{value}</td>
                    <td>{ours === undefined ? 'no formula' : formatNumber(ours, digitsOf(value) + 2)}</td>
                    <td className={verdict}>
                      {VERDICTS[verdict]}
                      {verdict === 'differs' && erratum && `, see ${erratum}`}
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          </Scroller>
        </Fold>
      ))}
    </section>
  )
}

function Claims({ claims }: Pick<PaperCheckResult, 'claims'>): JSX.Element {
  return (
    <section>
      <h2>Claims</h2>
      <p>
        The paper prints no computed numbers, so we check its statements instead. We chose a test for each
        one, and your browser has just run the tests:{' '}
        <strong>
          {claims.filter(({ isUpheld }) => isUpheld).length} of {claims.length} hold
        </strong>
        .
      </p>
      <ul className="claims">
        {claims.map(({ id, where, statement, criterion, quantities, values, isUpheld }) => (
          <li key={id}>
            <p>
              <strong>{where}.</strong> {statement}{' '}
              <span className={isUpheld ? 'agrees' : 'differs'}>
                {isUpheld ? '✓ Holds' : '≠ Does not hold'}
              </span>
            </p>
            <p className="muted">Test: {criterion}.</p>
            <dl>
              {quantities.map(({ label }, j) => (
                <div key={label}>
                  <dt>{label}</dt>
                  <dd>{formatNumber(values[j]!)}</dd>
                </div>
              ))}
            </dl>
          </li>
        ))}
      </ul>
    </section>
  )
}

export default function PaperCheck({ page }: { page: PaperId }): JSX.Element {
  const work = useMemo(() => paperCheck(page), [page])
  const solved = useSolved(work)
  const { shown } = solved
  const check = useMemo(() => shown?.work.check(shown.jobResults as JobResult[]), [shown])
  return (
    <article className="check" data-state={solved.state}>
      <div>
        <SolveStatus solved={solved} />
        {check && check.claims.length > 0 && <Claims claims={check.claims} />}
        {check && check.numbers.length > 0 && <Numbers numbers={check.numbers} />}
      </div>
      <Errata page={page} />
    </article>
  )
}
