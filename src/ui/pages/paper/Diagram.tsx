import { useId, type JSX } from 'react'
import type { Diagram as Described } from '../../../papers/paper'

type States = Extract<Described, { kind: 'states' }>

const COLUMN = 85
const ROW = 110
const RX = 42
const RY = 22
const BEND = 20

function StateDiagram({ nodes, edges, caption }: States): JSX.Element {
  const arrow = useId()
  const centres = nodes.map(({ column, row }) => ({ x: RX + 4 + column * COLUMN, y: RY + 24 + row * ROW }))
  const width = Math.max(...centres.map(({ x }) => x)) + RX + 50
  const height = Math.max(...centres.map(({ y }) => y)) + RY + 24
  const rim = (centre: { x: number; y: number }, towards: { x: number; y: number }): string => {
    const dx = towards.x - centre.x
    const dy = towards.y - centre.y
    const scale = 1 / Math.hypot(dx / (RX + 3), dy / (RY + 3))
    return `${centre.x + dx * scale} ${centre.y + dy * scale}`
  }
  return (
    <svg role="img" aria-label={caption} viewBox={`0 0 ${width} ${height}`} style={{ maxWidth: width * 1.1 }}>
      <marker id={arrow} viewBox="0 0 8 8" refX="7" refY="4" markerWidth="6" markerHeight="6" orient="auto">
        <path className="head" d="M0 0 8 4 0 8z" />
      </marker>
      {edges.map(([from, to, label]) => {
        const a = centres[from]!
        const b = centres[to]!
        const length = Math.hypot(b.x - a.x, b.y - a.y)
        const aside = (distance: number): { x: number; y: number } => ({
          x: (a.x + b.x) / 2 + ((b.y - a.y) / length) * distance,
          y: (a.y + b.y) / 2 - ((b.x - a.x) / length) * distance,
        })
        const control = aside(BEND)
        const text = aside(BEND + 6)
        const anchor =
          Math.abs(text.x - (a.x + b.x) / 2) < 1 ? 'middle' : text.x > (a.x + b.x) / 2 ? 'start' : 'end'
        return (
          <g key={`${from} ${to}`}>
            <path
              className="edge"
              d={`M${rim(a, control)}Q${control.x} ${control.y} ${rim(b, control)}`}
              markerEnd={`url(#${arrow})`}
            />
            <text x={anchor === 'middle' ? text.x : control.x} y={text.y} textAnchor={anchor}>
              {label}
            </text>
          </g>
        )
      })}
      {nodes.map(({ label, marked }, i) => (
        <g key={label}>
          <ellipse className={marked ? 'marked' : ''} cx={centres[i]!.x} cy={centres[i]!.y} rx={RX} ry={RY} />
          <text {...centres[i]} textAnchor="middle">
            {label}
          </text>
        </g>
      ))}
    </svg>
  )
}

export function Diagram({ diagram }: { diagram: Described }): JSX.Element {
  return (
    <figure className="diagram">
      {diagram.kind === 'states' ? (
        <StateDiagram {...diagram} />
      ) : (
        <div className="steps">
          <ol>
            {diagram.steps.map((step) => (
              <li key={step}>{step}</li>
            ))}
          </ol>
          <span>{diagram.span}</span>
        </div>
      )}
      <figcaption>{diagram.caption}</figcaption>
    </figure>
  )
}
