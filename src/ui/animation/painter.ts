import type { AnimationSpec } from '../../schema/animation'
import { streamColour } from '../../schema/outputs'
import { colourOf, FONT, type Theme } from '../components/theme'

export interface Box {
  left: number
  top: number
  width: number
  height: number
}

/** The few strokes that the animation is made of. */
export class Painter {
  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly theme: Theme,
    readonly animation: AnimationSpec,
  ) {
    context.font = `${theme.fontSize}px ${FONT}`
    context.textBaseline = 'middle'
    context.lineJoin = 'round'
  }

  text(text: string, x: number, y: number, align: CanvasTextAlign = 'left', colour = this.theme.muted): void {
    Object.assign(this.context, { fillStyle: colour, textAlign: align }).fillText(text, x, y)
  }

  fits(text: string, width: number): boolean {
    return this.context.measureText(text).width + 4 <= width
  }

  fill({ left, top, width, height }: Box, colour: string, opacity = 1): void {
    Object.assign(this.context, { fillStyle: colour, globalAlpha: opacity }).fillRect(
      left,
      top,
      width,
      height,
    )
    this.context.globalAlpha = 1
  }

  line(points: [number, number][], colour: string, width = this.theme.lineWidth, dash: number[] = []): void {
    const { context } = this
    Object.assign(context, { strokeStyle: colour, lineWidth: width }).setLineDash(dash)
    context.beginPath()
    for (const [x, y] of points) context.lineTo(x, y)
    context.stroke()
    context.setLineDash([])
  }

  /** The faint line along which packets travel. */
  rule(from: number, to: number, y: number): void {
    this.line(
      [
        [from, y],
        [to, y],
      ],
      this.theme.grid,
      this.thin,
    )
  }

  /** A dashed line across a buffer. */
  threshold(x: number, { top, height }: Box): void {
    this.line(
      [
        [x, top - 5],
        [x, top + height + 5],
      ],
      this.theme.ink,
      1.4 * this.thin,
      [4, 3],
    )
  }

  circle(x: number, y: number, radius: number, colour: string): void {
    const { context, theme } = this
    context.beginPath()
    context.arc(x, y, radius, 0, 2 * Math.PI)
    Object.assign(context, { fillStyle: colour, strokeStyle: theme.muted, lineWidth: this.thin }).fill()
    context.stroke()
  }

  colourOf(stream: number): string {
    return colourOf(this.theme, streamColour(stream))
  }

  /** Tells the stream of a packet in a place of this width, for a reader who cannot tell it by its colour. */
  markStream(x: number, y: number, width: number, stream = 0): void {
    const { streams, hasCrossTraffic } = this.animation
    const mark = hasCrossTraffic ? ['', '▲'][stream]! : String(stream + 1)
    if (streams && this.fits(hasCrossTraffic ? mark : '0', width))
      this.text(mark, x, y, 'center', this.theme.paper)
  }

  /** For rules and outlines; thick enough for a projector when the theme is. */
  get thin(): number {
    return this.theme.lineWidth > 3 ? 3 : 1.25
  }

  /** A dot if it got in, a cross if it was lost, a ring if it was refused. Streams after the first are triangles and squares. */
  packet(x: number, y: number, radius: number, fate: 'kept' | 'lost' | 'refused', stream: number): void {
    const { context, theme, animation } = this
    const isOwnLoss = !animation.hasCrossTraffic || stream === 0
    const colour =
      fate === 'refused' ? theme.muted : fate === 'lost' && isOwnLoss ? theme.loss : this.colourOf(stream)
    if (fate === 'lost') {
      for (const side of [1, -1])
        this.line(
          [
            [x - radius, y - side * radius],
            [x + radius, y + side * radius],
          ],
          colour,
          Math.max(this.thin, radius / 2),
        )
      return
    }
    context.beginPath()
    if (stream % 3 === 0) context.arc(x, y, radius, 0, 2 * Math.PI)
    else if (stream % 3 === 2) context.rect(x - radius, y - radius, 2 * radius, 2 * radius)
    else
      for (const [dx, dy] of [
        [0, -1.2],
        [1.2, 1],
        [-1.2, 1],
      ])
        context.lineTo(x + dx! * radius, y + dy! * radius)
    Object.assign(context, { fillStyle: colour, strokeStyle: colour, lineWidth: this.thin })[
      fate === 'kept' ? 'fill' : 'stroke'
    ]()
  }
}
