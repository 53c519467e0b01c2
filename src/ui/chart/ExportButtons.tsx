import type { JSX } from 'react'
import type { ChartData } from '../../charts/chart-data'
import { notify } from '../state/notices'
import { exportCsv, exportImage } from './export'

/** @param footer what was computed, printed under the image */
export function ExportButtons({
  chart,
  title,
  footer,
}: {
  chart?: ChartData
  title: string
  footer(): string
}): JSX.Element {
  const save = (format: 'svg' | 'png'): void =>
    void exportImage(chart!, format, title, footer()).catch((error) =>
      notify('file', { title: 'The picture could not be saved.', details: [String(error)] }),
    )
  return (
    <>
      <button disabled={!chart} onClick={() => save('svg')}>
        Save picture as SVG
      </button>
      <button disabled={!chart} onClick={() => save('png')}>
        Save picture as PNG
      </button>
      <button disabled={!chart} onClick={() => exportCsv(chart!, title)}>
        Save data as CSV
      </button>
    </>
  )
}
