import { useCallback, useState, type JSX } from 'react'
import { integers } from '../../../core/arrays'
import { formatNumber } from '../../../core/format'
import { LOSS, NOT_UNDERSTOOD, OTHER, REPLY } from '../../../trace/meaning'
import type { TraceJob } from '../../../workers/trace.worker'
import { ColumnHeads } from '../../components/ColumnHeads'
import { Scroller } from '../../components/Scroller'
import { Switch } from '../../components/Switch'
import { useTraceDetail } from '../../state/use-trace-result'

const PAGE = 200

const MEANINGS: Record<number, [label: string, className: string]> = {
  [REPLY]: ['reply', ''],
  [LOSS]: ['loss', 'loss'],
  [OTHER]: ['other', 'other'],
  [NOT_UNDERSTOOD]: ['not understood', 'unknown'],
}

/** Scrolls the list to a row, and leaves the page where it is. */
function reveal(row: HTMLTableRowElement | null): void {
  const list = row?.closest('.scroller')
  if (list) list.scrollTop = row!.offsetTop - list.clientHeight / 2
}

/**
 * The lines of the file, a page at a time, each with its meaning.
 *
 * @param cited the index of the line to open at
 */
export function FileLines({
  job,
  hasUnknown,
  cited,
}: {
  job: TraceJob
  hasUnknown: boolean
  cited?: number
}): JSX.Element {
  const [wantsUnknown, setWantsUnknown] = useState(false)
  // Where each page so far begins.
  const [starts, setStarts] = useState(() =>
    integers(0, Math.floor((cited ?? 0) / PAGE)).map((page) => page * PAGE),
  )
  const from = starts.at(-1)!
  const wanted = wantsUnknown && hasUnknown ? NOT_UNDERSTOOD : undefined
  const lines = useTraceDetail(
    useCallback((remote) => remote.lines(job, from, PAGE + 1, wanted), [job, from, wanted]),
  )
  if (!Array.isArray(lines)) return <p className="hint">{lines?.message ?? 'Reading…'}</p>
  const next = lines[PAGE]
  return (
    <>
      <Scroller key={lines[0]?.number} label="The lines of the file">
        <table>
          <thead>
            <tr>
              <ColumnHeads names={['Line', 'Read as', 'Text']} />
            </tr>
          </thead>
          <tbody>
            {lines.slice(0, PAGE).map(({ number, text, meaning }) => (
              <tr
                key={number}
                className={MEANINGS[meaning]![1]}
                {...(number - 1 === cited && { className: 'cited', ref: reveal })}
              >
                <td>{formatNumber(number, 8)}</td>
                <td>{MEANINGS[meaning]![0]}</td>
                <td>{text}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <div className="row">
        {(next || from > 0) && (
          <>
            <button disabled={from === 0} onClick={() => setStarts(starts.slice(0, -1))}>
              Earlier lines
            </button>
            <button disabled={!next} onClick={() => setStarts([...starts, next!.number - 1])}>
              Later lines
            </button>
          </>
        )}
        {hasUnknown && (
          <Switch
            label="Only those not understood"
            isOn={wantsUnknown}
            onChange={(isOn) => (setWantsUnknown(isOn), setStarts([0]))}
          />
        )}
        <span className="hint">A missing sequence number is a loss too, although it has no line.</span>
      </div>
    </>
  )
}
