import { ScenarioError } from '../../scenario/error'
import { notify } from '../state/notices'

const ID = 'file-input'

/** The first `most` bytes and one more, so that a reader can refuse a larger file at once. */
export const bytesOf = async (file: Blob, most: number): Promise<Uint8Array> =>
  new Uint8Array(await file.slice(0, most + 1).arrayBuffer())

/** Asks for a file, and reads it as `bytesOf` does. */
export function openFile(most: number, read: (bytes: Uint8Array) => void): void {
  // One that was cancelled may be left, since not every browser reports that.
  document.getElementById(ID)?.remove()
  const input = Object.assign(document.createElement('input'), {
    id: ID,
    type: 'file',
    hidden: true,
    accept: '.json,.txt,application/json',
  })
  input.addEventListener('change', async () => {
    const file = input.files![0]
    if (!file) return
    try {
      read(await bytesOf(file, most))
      notify('file', undefined)
    } catch (error) {
      const details = error instanceof ScenarioError ? error.message.split('\n') : [String(error)]
      notify('file', { title: `${file.name} could not be opened, and nothing was changed.`, details })
    }
  })
  // iOS can discard an input that is not in the page while its user is choosing the file.
  document.body.append(input)
  input.click()
}
