/** When a control removes or disables itself, the browser drops the focus. It goes to a control nearby instead. */

/** A text field would bring up a phone's keyboard. */
const CONTROLS = 'button:enabled:not(.help *), select, summary, a[href], [type=range], [type=checkbox]'

const isShown = (element: Element): boolean => element.getClientRects().length > 0

function watch(): void {
  const focused = document.activeElement
  const ancestors: Element[] = []
  for (let parent = focused?.parentElement; parent; parent = parent.parentElement) ancestors.push(parent)
  requestAnimationFrame(() => {
    const now = document.activeElement
    const isGone = focused && (!isShown(focused) || focused.matches(':disabled'))
    if (!isGone || (now !== focused && now !== document.body)) return
    const nearest = (ancestor: Element): HTMLElement | undefined =>
      [...ancestor.querySelectorAll<HTMLElement>(CONTROLS)].find(isShown)
    const ancestor = ancestors.find(nearest)
    if (ancestor) nearest(ancestor)!.focus({ preventScroll: true })
  })
}

export function keepFocus(): void {
  for (const type of ['click', 'keydown']) addEventListener(type, watch, true)
}
