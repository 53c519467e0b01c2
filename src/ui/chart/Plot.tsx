import type { Data, Layout, PlotlyHTMLElement, PlotRelayoutEvent } from 'plotly.js'
import { useEffect, useLayoutEffect, useRef, useState, type JSX } from 'react'
import type { Size } from '../components/use-size'

type Plotly = typeof import('./plotly').default

let loaded: Plotly | undefined
export const loadPlotly = async (): Promise<Plotly> => (loaded ??= (await import('./plotly')).default)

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
  const [plotly, setPlotly] = useState<Plotly | Error | undefined>(() => loaded)
  if (plotly instanceof Error) throw plotly
  useEffect(() => void loadPlotly().then(setPlotly, setPlotly), [])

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
    return () => loaded?.purge(element)
  }, [])
  return <div className="plot" ref={ref} />
}
