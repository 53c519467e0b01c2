import type { JSX } from 'react'
import { integers } from '../../../core/arrays'
import { formatProbability } from '../../../core/format'
import { channelOf, type CodedChannel } from '../../../models/calculator/channel/params'
import { Arrow } from './Arrow'

const MOST_PACKETS = 140

function State({ x, name, loss }: { x: number; name: string; loss: number }): JSX.Element {
  return (
    <g>
      <circle className="server" cx={x} cy={28} r={22} />
      <text x={x} y={32}>
        {name}
      </text>
      <text x={x} y={66} className={loss > 0 ? 'lost' : ''}>
        loses {loss === 0 ? 'none' : loss === 1 ? 'all' : formatProbability(loss)}
      </text>
    </g>
  )
}

/** The packets that are sent while one block is: its data, its parity, and those of other blocks between them. */
function Block({ blockSize, parity, interleave }: CodedChannel): JSX.Element {
  const packets = (blockSize - 1) * interleave + 1
  const pitch = Math.min(14, 280 / packets)
  const box = (at: number, className: string): JSX.Element => (
    <rect
      key={at}
      className={className}
      x={at * pitch}
      y={80}
      width={Math.max(0.6, 0.8 * pitch)}
      height={12}
    />
  )
  return (
    <g transform={`translate(${(280 - packets * pitch) / 2})`}>
      {packets > MOST_PACKETS ? (
        <rect className="other" y={80} width={packets * pitch} height={12} />
      ) : (
        integers(0, packets - 1).map((at) => box(at, 'other'))
      )}
      <g>
        {integers(0, blockSize - 1).map((i) =>
          box(i * interleave, i < blockSize - parity ? 'data' : 'parity'),
        )}
      </g>
    </g>
  )
}

export function ChannelDrawing({ params }: { params: CodedChannel }): JSX.Element {
  const { p, r, lossInBad, lossInGood } = channelOf(params)
  const { blockSize, parity, interleave } = params
  const block = `${blockSize - parity} data and ${parity} parity packets`
  return (
    <svg
      role="img"
      viewBox="0 0 280 114"
      aria-label={`A drawing of the channel’s states, and of a block of ${block}, interleaved ${interleave} deep.`}
    >
      {params.losses.kind === 'independent' ? (
        <State x={140} name="any" loss={lossInGood} />
      ) : (
        <>
          <State x={60} name="good" loss={lossInGood} />
          <State x={220} name="bad" loss={lossInBad} />
          <Arrow from={[84, 21]} to={[195, 21]} />
          <Arrow from={[196, 35]} to={[85, 35]} />
          <text x={140} y={15}>
            {formatProbability(p)}
          </text>
          <text x={140} y={50}>
            {formatProbability(r)}
          </text>
        </>
      )}
      <Block {...params} />
      <text x={140} y={108}>
        one block: {block}
      </text>
    </svg>
  )
}
