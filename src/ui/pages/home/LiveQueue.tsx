import { useState, type JSX } from 'react'
import { formatNumber, plural } from '../../../core/format'
import { Random } from '../../../core/simulation/random'
import { REDUCED_MOTION, useMedia } from '../../components/use-media'
import { useSize } from '../../components/use-size'
import { CAPACITY, useLiveQueue, type NumberedArrival } from './use-live-queue'

/** In pixels: the least width of a packet, and the height of a place of the buffer. */
const PITCH = 7
const PLACE = 10

/**
 * The same number of losses at random places. Each takes its place from its own number, so that it moves along with
 * the strip, and comes in again at the right if it leaves at the left.
 */
function scattered(packets: NumberedArrival[]): boolean[] {
  const cells = packets.map(() => false)
  packets.forEach(({ isLost, number }, i) => {
    if (!isLost) return
    const random = new Random(number)
    let place: number
    do place = (i + random.below(cells.length)) % cells.length
    while (cells[place])
    cells[place] = true
  })
  return cells
}

function describe(cells: boolean[]): string {
  const lost = cells.filter(Boolean).length
  const runs = cells.filter((isLost, i) => isLost && !cells[i - 1]).length
  if (lost === 0) return 'none lost'
  return `${lost} lost, in ${plural(runs, 'run')}`
}

/** Bars that stand on the base line, one in each column that has a height. */
const bars = (heights: number[], pitch: number, base: number): string =>
  heights
    .map((height, i) => (height > 0 ? `M${i * pitch} ${base}v${-height}h${pitch - 2}v${height}z` : ''))
    .join('')

function Squares({ cells, pitch }: { cells: boolean[]; pitch: number }): JSX.Element {
  const side = pitch - 2
  return (
    <svg role="img" aria-label={describe(cells)} height={side}>
      <path
        className="kept"
        d={bars(
          cells.map((isLost) => (isLost ? 0 : side)),
          pitch,
          side,
        )}
      />
      <path
        className="lost"
        d={bars(
          cells.map((isLost) => (isLost ? side : 0)),
          pitch,
          side,
        )}
      />
    </svg>
  )
}

/** A running queue. Above each packet stands the level that it found, so the losses are seen under a full buffer. */
export function LiveQueue(): JSX.Element {
  const [load, setLoad] = useState(0.5)
  const [isRunning, setRunning] = useState(!useMedia(REDUCED_MOTION))
  const { packets, error, sendBurst, skipAhead } = useLiveQueue(load, isRunning)
  const [ref, { width }] = useSize<HTMLDivElement>()
  const shown = packets.slice(-Math.floor(width / PITCH) || -1)
  const pitch = shown.length > 1 ? (width + 2) / shown.length : PITCH
  const cells = shown.map(({ isLost }) => isLost)
  const others = scattered(shown)
  const height = CAPACITY * PLACE + 2
  const levels = (isLost: boolean): string =>
    bars(
      shown.map((packet) => (packet.isLost === isLost ? PLACE * packet.found : 0)),
      pitch,
      height,
    )

  return (
    <section className="live-queue" aria-label="A running queue">
      <div className="row">
        <button className="burst" onClick={sendBurst}>
          Send a burst
        </button>
        <label className="row">
          Load
          <input
            type="range"
            min={0.3}
            max={1.5}
            step={0.05}
            value={load}
            onChange={({ target }) => (
              setLoad(target.valueAsNumber),
              isRunning || skipAhead(target.valueAsNumber)
            )}
          />
        </label>
        <span className="muted load">Packets arrive at {formatNumber(100 * load)}% of the link’s rate.</span>
        <button onClick={() => setRunning(!isRunning)}>{isRunning ? 'Pause' : 'Play'}</button>
      </div>
      <div ref={ref} className="strips">
        <p>
          <strong>Packets in the buffer</strong> <span className="muted">at each arrival</span>
          <span className="full">full: {CAPACITY}</span>
        </p>
        <svg
          role="img"
          aria-label="The level of the buffer. A packet is lost exactly when it finds the buffer full."
          height={height}
        >
          <path className="level" d={levels(false)} />
          <path className="lost level" d={levels(true)} />
          <path className="limit" d={`M0 1.5H${width}`} />
        </svg>
        <Squares cells={cells} pitch={pitch} />
        <p className="under">
          <span>
            <strong>Each square is a packet:</strong>{' '}
            <span className="muted">{packets.length > 0 && describe(cells)}</span>
          </span>
        </p>
        <Squares cells={others} pitch={pitch} />
        <p className="under">
          <span>
            <strong>If losses were independent:</strong>{' '}
            <span className="muted">{packets.length > 0 && describe(others)}</span>
          </span>
        </p>
      </div>
      {error && (
        <p role="alert" className="error">
          The simulation could not be started. {error}
        </p>
      )}
    </section>
  )
}
