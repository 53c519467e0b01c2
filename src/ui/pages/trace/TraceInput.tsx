import { useCallback, useEffect, useState, type JSX } from 'react'
import type { ChangesOf, ModelId } from '../../../models/registry'
import { scenarioOf } from '../../../scenario/change'
import { simulatedTraceLink } from '../../../sharing/trace-link'
import { Copyable } from '../../components/Copyable'
import { Fold } from '../../components/Fold'

const COMMANDS = [
  ['Linux, macOS', 'ping -c 1000 -i 0.2 example.com > trace.txt'],
  ['Windows', 'ping -n 500 example.com > trace.txt'],
  ['Linux, with time stamps', 'ping -D -c 1000 -i 0.2 example.com > trace.txt'],
  // Without -t, fping drops every reply that takes longer than its period.
  ['fping 5 or later', 'fping -C 1000 -p 200 -t 2000 -q example.com 2> trace.txt'],
  ['mtr', 'mtr --raw -c 1000 example.com > trace.txt'],
  ['irtt', 'irtt client -i 20ms -d 1m -o trace SERVER'],
  ['A capture of pings or calls', 'sudo tcpdump -i any -s 128 -w trace.pcap icmp or icmp6 or udp'],
] as const

/** The one for this computer is shown, and the others are folded away. */
const OWN_COMMAND = COMMANDS[navigator.userAgent.includes('Windows') ? 1 : 0]

const example = <M extends ModelId>(model: M, changes: ChangesOf<M>): string =>
  simulatedTraceLink(scenarioOf(model, changes), 1)

export const EXAMPLES = [
  ['A congested buffer', example('overflow-continuous', { load: 0.95, capacity: 10 })],
  ['Late packets', example('deadline-discrete', { batch: { kind: 'poisson' }, deadline: 7 })],
  ['Independent losses', example('overflow-continuous', { load: 0.06, capacity: 1 })],
] as const

const PASTED = 'Pasted text'
/** The pause in typing after which the text is read, in milliseconds. */
const PAUSE = 500

/**
 * Takes a trace by drop or paste anywhere on the page, or from the file picker. Text that comes without a paste event,
 * as from a phone's keyboard or by typing, stays in the box and is read after a pause.
 */
export function TraceInput({
  onFile,
}: {
  onFile(file: Blob, name: string, isTyped?: boolean): void
}): JSX.Element {
  const [isOver, setOver] = useState(false)
  const [typed, setTyped] = useState('')
  useEffect(() => {
    if (typed.trim() === '') return
    const timer = setTimeout(() => onFile(new Blob([typed]), PASTED, true), PAUSE)
    return () => clearTimeout(timer)
  }, [typed, onFile])
  // Text that stayed in the box would be joined to the next.
  const open = useCallback(
    (file: Blob, name: string): void => {
      setTyped('')
      onFile(file, name)
    },
    [onFile],
  )
  useEffect(() => {
    const controller = new AbortController()
    const options = { signal: controller.signal }
    const take = (event: Event, data: DataTransfer | null): void => {
      const file = data?.files[0]
      const text = data?.getData('text/plain')
      event.preventDefault()
      setOver(false)
      if (file) open(file, file.name)
      else if (text) open(new Blob([text]), PASTED)
    }
    addEventListener('dragover', (event) => (event.preventDefault(), setOver(true)), options)
    addEventListener('dragleave', ({ relatedTarget }) => relatedTarget || setOver(false), options)
    addEventListener('drop', (event) => take(event, event.dataTransfer), options)
    addEventListener(
      'paste',
      // A field keeps its own paste. So does the box, if the browser hides the clipboard from the event.
      (event) =>
        (event.target as Element).matches?.('input:not([readonly], [type])') ||
        (event.clipboardData?.types.length && take(event, event.clipboardData)),
      options,
    )
    return () => controller.abort()
  }, [open])

  const command = ([system, line]: (typeof COMMANDS)[number]): JSX.Element => (
    <div key={system} className="command">
      <span className="muted">{system}</span>
      <Copyable label={`Command for ${system}`} text={line} />
    </div>
  )
  return (
    <section className="trace-input" aria-label="Open a trace">
      <h2>1. Measure</h2>
      {command(OWN_COMMAND)}
      <Fold title="Other systems and tools">
        {COMMANDS.filter((other) => other !== OWN_COMMAND).map(command)}
        <p className="hint">
          LossLab also reads a table of your own with a row for each packet, the output of Cisco’s ping and
          PowerShell’s Test-Connection, Wireshark’s lists, and text of 0s and 1s. A file can be up to 200 MB.
        </p>
      </Fold>
      <h2>2. Open the result here</h2>
      <div className={`drop ${isOver ? 'over-it' : ''}`}>
        <label className="button primary">
          Choose a file
          <input
            type="file"
            className="visually-hidden"
            onChange={({ target }) => {
              const file = target.files![0]
              if (file) open(file, file.name)
              target.value = ''
            }}
          />
        </label>
        <textarea
          rows={typed ? 4 : 1}
          aria-label="Paste a trace"
          placeholder="or drop it, or paste here"
          spellCheck={false}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <span className="hint">The file stays on your computer.</span>
      </div>
      <h2>Or try a simulated one</h2>
      <ul className="examples">
        {EXAMPLES.map(([name, link]) => (
          <li key={name}>
            <a href={link}>{name}</a>
          </li>
        ))}
      </ul>
    </section>
  )
}
