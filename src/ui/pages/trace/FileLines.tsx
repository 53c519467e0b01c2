import { useCallback, useState, type JSX } from 'react'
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

/** The lines of the file, a page at a time, each with its meaning. */
export function FileLines({ job, hasUnknown }: { job: TraceJob; hasUnknown: boolean }): JSX.Element {
  const [wantsUnknown, setWantsUnknown] = useState(false)
  // Where each page so far begins.
  const [starts, setStarts] = useState([0])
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
              <tr key={number} className={MEANINGS[meaning]![1]}>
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
