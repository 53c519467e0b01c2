import type { JSX } from 'react'
import type { ChartData } from '../../charts/chart-data'
import { notify } from '../state/notices'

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
  // The CSV writer is large, and few visits need it.
  const save = (format: 'svg' | 'png' | 'csv'): void =>
    void import('./export')
      .then(({ exportCsv, exportImage }) =>
        format === 'csv' ? exportCsv(chart!, title) : exportImage(chart!, format, title, footer()),
      )
      .catch((error) => notify('file', { title: 'The file could not be saved.', details: [String(error)] }))
  return (
    <>
      <button disabled={!chart} onClick={() => save('svg')}>
        Save picture as SVG
      </button>
      <button disabled={!chart} onClick={() => save('png')}>
        Save picture as PNG
      </button>
      <button disabled={!chart} onClick={() => save('csv')}>
        Save data as CSV
      </button>
    </>
  )
}
