import type { JSX } from 'react'

type Point = [x: number, y: number]

export function Arrow({ from, to }: { from: Point; to: Point }): JSX.Element {
  const angle = (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI
  return (
    <>
      <path className="edge" d={`M${from.join(' ')}L${to.join(' ')}`} />
      <path className="head" d="M1 0-6-3.5v7z" transform={`translate(${to.join(' ')}) rotate(${angle})`} />
    </>
  )
}
