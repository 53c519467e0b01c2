import type { AnimationSpec } from '../../schema/animation'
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

  /** For rules and outlines; thick enough for a projector when the theme is. */
  get thin(): number {
    return this.theme.lineWidth > 3 ? 3 : 1.25
  }

  /** A dot if it got in, a cross if it was lost, a ring if it was refused. Streams after the first are triangles and squares. */
  packet(x: number, y: number, radius: number, fate: 'kept' | 'lost' | 'refused', stream: number): void {
    const { context, theme } = this
    const colour =
      fate === 'refused'
        ? theme.muted
        : fate === 'lost' && !this.animation.streams
          ? theme.loss
          : colourOf(theme, stream)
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
