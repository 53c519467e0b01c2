import { useEffect, type JSX } from 'react'
import { figuresInGalleryOrder } from '../../papers/paper'
import { paperOf } from '../../papers/registry'
import { figureView, pageOf, type View } from '../../sharing/view'
import { Menu } from '../components/Menu'
import { Switch } from '../components/Switch'
import { ControlPicker } from '../controls/ControlPicker'
import { lessonClicker } from '../state/clicker'
import { currentView, reveal, show, update, useStore } from '../state/store'
import { ShareButton } from './ShareButton'

export function startPresenting(): void {
  show({ ...currentView(), mode: 'present' })
  // Where it is refused, the window has to do.
  document.documentElement.requestFullscreen?.().catch(() => {})
}

function stopPresenting(): void {
  show({ ...currentView(), mode: undefined })
  if (document.fullscreenElement) void document.exitFullscreen()
}

/** The next step of a lesson, or else the next figure of the page. */
function turn(by: 1 | -1): void {
  const { view, isRevealed } = useStore.getState()
  if (view!.lesson) return lessonClicker()?.turn(by)
  if (view!.predict && !isRevealed && by > 0) return reveal()
  const paper = paperOf(pageOf(view!))
  const figures = paper ? figuresInGalleryOrder(paper) : []
  const next = view!.figure ? figures[figures.findIndex(({ id }) => id === view!.figure) + by] : undefined
  if (next) show({ ...figureView(next), mode: 'present', predict: view!.predict })
}

function setPredicting(predict: boolean): void {
  reveal(false)
  update({ predict })
}

const sliders = (): HTMLInputElement[] => [
  ...document.querySelectorAll<HTMLInputElement>('main input[type=range]'),
]

/** Clickers send Page Down and Page Up, or the arrows, and a full stop or B for their third button. */
function onKey(event: KeyboardEvent): void {
  const { key } = event
  const target = event.target as HTMLElement
  if (event.ctrlKey || event.metaKey || event.altKey || target.closest('dialog')) return
  const isPaging = key === 'PageDown' || key === 'PageUp'
  if (!isPaging && target.matches('input:not([type]), select, textarea')) return
  const isOnSlider = target.matches('[type=range]')
  if (target.matches('[type=radio]') && [' ', 'ArrowUp', 'ArrowDown'].includes(key)) return
  const { view, isRevealed } = useStore.getState()

  if (
    key === 'PageDown' ||
    (key === 'ArrowRight' && !isOnSlider) ||
    (key === ' ' && !target.matches('button, [type=checkbox]'))
  )
    turn(1)
  else if (key === 'PageUp' || (key === 'ArrowLeft' && !isOnSlider)) turn(-1)
  else if (key === '.' || key.toLowerCase() === 'b') {
    const toggle = lessonClicker()?.toggle
    if (toggle) toggle()
    else if (view!.predict && !isRevealed) reveal()
    else setPredicting(true)
  } else if (/^[1-9]$/.test(key)) sliders()[Number(key) - 1]?.focus()
  else if ((key === 'ArrowUp' || key === 'ArrowDown') && !isOnSlider) sliders()[0]?.focus()
  else if (key === 'Escape') stopPresenting()
  else return
  event.preventDefault()
}

export function PresentBar({ view }: { view: View }): JSX.Element {
  useEffect(() => {
    addEventListener('keydown', onKey)
    return () => removeEventListener('keydown', onKey)
  }, [])
  return (
    <div className="present-bar">
      <span className="muted keys">Page Down: answer or next · B: hide · 1–9, ↑ ↓: sliders</span>
      {!view.lesson && <Switch label="Predict" isOn={view.predict === true} onChange={setPredicting} />}
      <Menu label="Sliders">
        <ControlPicker view={view} />
      </Menu>
      <ShareButton view={view} />
      <button onClick={stopPresenting}>Exit</button>
    </div>
  )
}
