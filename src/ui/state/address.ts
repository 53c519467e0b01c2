/**
 * Keeps the address in step with the view. Browsers ration `replaceState`, and it delays the chart, so a run of
 * changes is written at its start and when it pauses. The last write is never lost.
 */

const PAUSE = 400

let pending: (() => string) | undefined
let timer: ReturnType<typeof setTimeout> | undefined
/** The address that the pending write is meant to replace. */
let replacing = ''

function flush(): void {
  const link = pending
  pending = undefined
  try {
    if (link && location.hash === replacing) history.replaceState(null, '', link())
  } catch {
    // Over the ration: try again with the next write.
    pending = link
  }
}

export function writeAddress(link: () => string): void {
  pending = link
  replacing = location.hash
  const tick = (): void => {
    timer = pending ? setTimeout(tick, PAUSE) : undefined
    flush()
  }
  if (timer === undefined) return tick()
  clearTimeout(timer)
  timer = setTimeout(tick, PAUSE)
}

/** Opens a link as a new entry of the history. */
export function go(link: string): void {
  flush()
  if (link === location.hash) dispatchEvent(new HashChangeEvent('hashchange'))
  else location.hash = link
}

/** The address of a link on this site, built without the address bar, which may lag. */
export const absolute = (link: string): string => `${location.origin}${location.pathname}${link}`

// The end of a gesture, and anything that may leave the view, must find the address up to date.
for (const type of ['pointerup', 'keyup', 'click', 'focusout', 'pagehide'])
  addEventListener(type, flush, true)
