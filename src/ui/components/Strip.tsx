import { useMemo, type JSX } from 'react'
import { useSize } from './use-size'

const GAP = 2

/** Packets in sending order, in rows like text. Each cell is the share of its packets that was lost. */
export function Strip({
  cells,
  label,
  pitch = 12,
}: {
  cells: ArrayLike<number>
  label: string
  pitch?: number
}): JSX.Element {
  const [ref, { width }] = useSize<HTMLDivElement>()
  // A row length that divides the length leaves no ragged last row.
  const fitting = [200, 125, 100, 80, 60, 50, 40, 30, 25].filter((count) => width / count >= pitch * 0.7)
  const columns = fitting.slice(0, 3).find((count) => cells.length % count === 0) ?? fitting[0] ?? 25
  const paths = useMemo(() => {
    const byShade = new Map<number, string>()
    for (let i = 0; i < cells.length; i++) {
      const shade = Math.ceil(cells[i]! * 5)
      const square = `M${(i % columns) * 10} ${Math.floor(i / columns) * 10}h${10 - GAP}v${10 - GAP}h${GAP - 10}z`
      byShade.set(shade, (byShade.get(shade) ?? '') + square)
    }
    return [...byShade]
  }, [cells, columns])

  return (
    <div ref={ref} className="strip">
      <svg
        role="img"
        aria-label={label}
        viewBox={`0 0 ${columns * 10 - GAP} ${Math.ceil(cells.length / columns) * 10 - GAP}`}
      >
        {paths.map(([shade, d]) => (
          <path
            key={shade}
            d={d}
            className={shade ? 'lost' : 'kept'}
            opacity={shade ? 0.35 + 0.13 * shade : 1}
          />
        ))}
      </svg>
    </div>
  )
}
