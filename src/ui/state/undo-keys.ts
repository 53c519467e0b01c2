/** Listens for the keys that undo and redo, and for the start and the end of a drag. */
import { endChange } from './history'
import { redo, setDragging, undo, useStore } from './store'

/** A field with text that has not been entered yet. The browser's own undo applies there. */
let typedIn: EventTarget | null = null
/** A key that is held down on a slider is one drag. */
let isKeyDown = false

function stopDragging(): void {
  isKeyDown = false
  setDragging(false)
  endChange()
}

function onKey(event: KeyboardEvent): void {
  const { key, code, ctrlKey, metaKey, altKey, shiftKey } = event
  const target = event.target as Element
  isKeyDown = true
  if (key === 'Enter' || key === 'Escape') typedIn = null
  if (!(ctrlKey || metaKey) || altKey || !useStore.getState().view) return
  if (target === typedIn || target.closest('dialog, [type=search]')) return
  // In an exercise it would go back to the step before.
  if (document.querySelector('.exercise, .lesson-summary')) return
  // On a keyboard without Latin letters, the key in the usual place counts.
  const letter = /^\p{ASCII}+$/u.test(key) ? key.toLowerCase() : code.replace('Key', '').toLowerCase()
  if (letter === 'z' && !shiftKey) undo()
  else if (letter === 'z' || (letter === 'y' && ctrlKey)) redo()
  else return
  event.preventDefault()
}

function onInput({ target }: Event): void {
  const { type } = target as HTMLInputElement
  setDragging(type === 'range')
  if (type === 'text' || type === 'textarea') typedIn = target
}

export function listenForUndo(): void {
  addEventListener('keydown', onKey)
  addEventListener('input', onInput, true)
  addEventListener('change', () => isKeyDown || stopDragging())
  addEventListener('focusout', () => (typedIn = null))
  for (const type of ['pointerup', 'keyup', 'focusout']) addEventListener(type, stopDragging, true)
}
