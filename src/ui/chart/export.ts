import type { Annotations } from 'plotly.js'
import type { ChartData } from '../../charts/chart-data'
import { csvRows, tableOf } from '../../charts/tables'
import { toCsv } from '../../sharing/csv'
import { download, fileName } from '../components/download'
import { LIGHT } from '../components/theme'
import { keyOf } from './Chart'
import { loadPlotly } from './Plot'
import { wrap } from './labels'
import { needsLegend, plotlyFigure } from './layout'
import { escapeMarkup } from './traces'

const SIZE = { width: 900, height: 500 }
const THEME = { ...LIGHT, fontSize: 15, powerSize: 17 }

/** An image that stands alone in a report: on white, with its title, its key and the parameters behind it. */
export async function exportImage(
  chart: ChartData,
  format: 'svg' | 'png',
  title: string,
  footer: string,
): Promise<void> {
  const { data, layout } = plotlyFigure(chart, SIZE, THEME)
  const footnotes = [keyOf(chart).join('    '), ...wrap(footer, 140).slice(0, 6)].filter(Boolean)
  const hasLegend = needsLegend(chart, SIZE, THEME)
  const above = hasLegend ? 50 + 22 * Math.ceil(chart.lines.length / 4) : 44
  const below = 14 + 16 * footnotes.length
  const margin = layout.margin as { l: number; t: number; b: number }
  const footnote: Partial<Annotations> = {
    text: footnotes.map(escapeMarkup).join('<br>'),
    xref: 'paper',
    yref: 'paper',
    x: 0,
    y: 0,
    xanchor: 'left',
    yanchor: 'top',
    xshift: 12 - margin.l,
    yshift: -margin.b - 4,
    align: 'left',
    showarrow: false,
    font: { size: 11.5, color: THEME.muted },
  }
  const height = SIZE.height + above + below
  const figure = {
    data: data.map((trace) => ({ ...trace, showlegend: (trace as { meta?: string }).meta === 'curve' })),
    layout: {
      ...layout,
      height,
      // A file cannot count on the page's own font.
      font: { ...layout.font, family: 'Helvetica, Arial, sans-serif' },
      title: {
        text: escapeMarkup(title),
        x: 0.015,
        y: 1,
        yanchor: 'top' as const,
        pad: { t: 14 },
        font: { size: 18 },
      },
      margin: { ...margin, t: margin.t + above, b: margin.b + below },
      showlegend: hasLegend,
      legend: { orientation: 'h' as const, x: 0, y: 1.01, yanchor: 'bottom' as const },
      annotations: [...layout.annotations!, footnote],
    },
  }
  const url = await (
    await loadPlotly(data)
  ).toImage(figure, { format, width: SIZE.width, height, scale: format === 'png' ? 2.5 : 1 })
  const body = url.slice(url.indexOf(',') + 1)
  const content =
    format === 'svg'
      ? decodeURIComponent(body)
      : new Blob([Uint8Array.from(atob(body), (byte) => byte.charCodeAt(0))], { type: 'image/png' })
  download(`${fileName(title)}.${format}`, content, 'image/svg+xml')
}

/** With a byte-order mark, without which spreadsheets garble the Greek. */
export function exportCsv(chart: ChartData, title: string): void {
  download(`${fileName(title)}.csv`, `\ufeff${toCsv(csvRows(tableOf([chart])))}`, 'text/csv')
}
