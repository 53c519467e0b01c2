import type { JSX } from 'react'
import { notify } from '../app/notices'
import { exportCsv, exportImage } from './export'
import type { Picture } from './layout'

/** @param source what was computed, printed under the picture */
export function ExportButtons({
  picture,
  title,
  source,
}: {
  picture?: Picture
  title: string
  source(): string
}): JSX.Element {
  const save = (format: 'svg' | 'png'): void =>
    void exportImage(picture!, format, title, source()).catch((error) =>
      notify('file', { title: 'The picture could not be saved.', details: [String(error)] }),
    )
  return (
    <>
      <button disabled={!picture} onClick={() => save('svg')}>
        Save picture as SVG
      </button>
      <button disabled={!picture} onClick={() => save('png')}>
        Save picture as PNG
      </button>
      <button disabled={!picture} onClick={() => exportCsv(picture!.drawing, title)}>
        Save data as CSV
      </button>
    </>
  )
}
