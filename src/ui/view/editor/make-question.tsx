import { createRoot } from 'react-dom/client'
import { stepLink } from '../../../sharing/lesson'
import type { View } from '../../../sharing/view'
import { addStep } from '../../state/draft'
import QuestionDialog from './QuestionDialog'

let isOpen = false

/** The dialog has a root of its own, because the menu that asks for it removes its items as it closes. */
export function makeQuestion(view: View): void {
  if (isOpen) return
  isOpen = true
  const container = document.body.appendChild(document.createElement('div'))
  const root = createRoot(container, {
    onUncaughtError: (error) => (reportError(error), queueMicrotask(close)),
  })
  function close(): void {
    removeEventListener('hashchange', close)
    root.unmount()
    container.remove()
    isOpen = false
  }
  addEventListener('hashchange', close)
  root.render(
    <QuestionDialog
      title="Make a question of this view"
      action="Add to my lesson"
      step={{ link: stepLink(view), prompt: '', answer: '' }}
      onSave={addStep}
      onClose={close}
    />,
  )
}
