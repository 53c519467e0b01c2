import type { Data, Layout, PlotlyHTMLElement, PlotRelayoutEvent } from 'plotly.js'
import { useEffect, useLayoutEffect, useRef, useState, type JSX } from 'react'
import { Loading } from '../components/Loading'
import type { Size } from '../components/use-size'

type Plotly = typeof import('./plotly').default

const PARTS = { lines: () => import('./plotly'), heatMap: () => import('./heat-map') }
type Part = keyof typeof PARTS

const partFor = (data: Data[] = []): Part =>
  data.some(({ type }) => type === 'heatmap') ? 'heatMap' : 'lines'

const loaded: Partial<Record<Part, Plotly>> = {}

/** Plotly, with what it needs to draw these traces. */
export async function loadPlotly(data?: Data[]): Promise<Plotly> {
  const part = partFor(data)
  return (loaded[part] ??= (await PARTS[part]()).default)
}

export interface PlotlyFigure {
  data: Data[]
  layout: Partial<Layout>
}

export const isDrawable = ({ width, height }: Size): boolean => width >= 50 && height >= 50

/**
 * The only component that talks to Plotly.
 *
 * @param onZoom told of the range of x that was dragged over, and of none after a double click
 */
export function Plot({
  figure,
  onZoom,
}: {
  figure?: PlotlyFigure
  onZoom?(range?: [number, number]): void
}): JSX.Element {
  const ref = useRef<HTMLDivElement>(null)
  const [arrived, setArrived] = useState<{ error?: Error }>()
  if (arrived?.error) throw arrived.error
  const data = figure?.data
  const plotly = loaded[partFor(data)]
  useEffect(() => {
    if (plotly) return
    loadPlotly(data).then(
      () => setArrived({}),
      (error: Error) => setArrived({ error }),
    )
  }, [plotly, data])

  useLayoutEffect(() => {
    if (!plotly || !figure) return
    void plotly.react(ref.current!, figure.data, figure.layout, {
      displayModeBar: false,
      showTips: false,
      doubleClick: false,
    })
    if (!onZoom) return
    const element = ref.current as unknown as PlotlyHTMLElement
    element.on('plotly_relayout', ({ 'xaxis.range[0]': from, 'xaxis.range[1]': to }: PlotRelayoutEvent) => {
      if (from !== undefined && to !== undefined) onZoom([from, to])
    })
    element.on('plotly_doubleclick', () => onZoom())
    // A purged element has lost its listeners already.
    return () =>
      ['plotly_relayout', 'plotly_doubleclick'].forEach((event) => element.removeAllListeners?.(event))
  }, [plotly, figure, onZoom])

  useLayoutEffect(() => {
    const element = ref.current!
    return () => (loaded.lines ?? loaded.heatMap)?.purge(element)
  }, [])
  return (
    <>
      <div className="plot" ref={ref} />
      {!plotly && <Loading what="chart" />}
    </>
  )
}
