import { useEffect, useState, type JSX } from 'react'
import { addFiles } from './pile-store'

/** Takes files by drop anywhere on the page, or from the file picker. */
export function RecordInput(): JSX.Element {
  const [isOver, setOver] = useState(false)
  useEffect(() => {
    const controller = new AbortController()
    const options = { signal: controller.signal }
    function take(event: DragEvent): void {
      event.preventDefault()
      setOver(false)
      if (event.dataTransfer?.files.length) void addFiles([...event.dataTransfer.files])
    }
    addEventListener('dragover', (event) => (event.preventDefault(), setOver(true)), options)
    addEventListener('dragleave', ({ relatedTarget }) => relatedTarget || setOver(false), options)
    addEventListener('drop', take, options)
    return () => controller.abort()
  }, [])
  return (
    <div className={isOver ? 'drop over-it' : 'drop'}>
      <label className="button primary">
        Choose files
        <input
          type="file"
          multiple
          className="visually-hidden"
          onChange={({ target }) => {
            void addFiles([...target.files!])
            target.value = ''
          }}
        />
      </label>
      <span className="hint">Or drop them on this page. The files never leave your browser.</span>
    </div>
  )
}
