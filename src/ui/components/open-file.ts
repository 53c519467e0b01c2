import { ScenarioError } from '../../scenario/error'
import { notify } from '../state/notices'

/** Asks for a file. Only the first `most` bytes and one more are read, so that a reader can refuse it at once. */
export function openFile(most: number, read: (bytes: Uint8Array) => void): void {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    accept: '.json,.txt,application/json',
  })
  input.addEventListener('change', async () => {
    const file = input.files![0]!
    try {
      read(new Uint8Array(await file.slice(0, most + 1).arrayBuffer()))
      notify('file', undefined)
    } catch (error) {
      const details = error instanceof ScenarioError ? error.message.split('\n').slice(0, 5) : [String(error)]
      notify('file', { title: `${file.name} could not be opened, and nothing was changed.`, details })
    }
  })
  input.click()
}
