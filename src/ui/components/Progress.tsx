import type { JSX } from 'react'

/** Unless `isAtOnce`, it appears only after 200 ms, so that quick work does not flicker. */
export function Progress({
  label,
  done,
  stop,
  onStop,
  isAtOnce = false,
}: {
  isAtOnce?: boolean
  label: string
  done?: number
  stop: string
  onStop(): void
}): JSX.Element {
  return (
    <span className={isAtOnce ? 'progress' : 'progress delayed'}>
      <span>{label}</span>
      <progress aria-label={label} value={done || undefined} />
      <button className="small" onClick={onStop}>
        {stop}
      </button>
    </span>
  )
}
