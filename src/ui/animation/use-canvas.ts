import { useEffect, useEffectEvent, type RefObject } from 'react'
import { useSize, type Size } from '../components/use-size'

/** @param paint is called for each frame, with whether the canvas has been emptied or its component drawn again */
export function useCanvas(
  paint: (context: CanvasRenderingContext2D, size: Size, isNew: boolean) => void,
): RefObject<HTMLDivElement | null> {
  const [ref, size] = useSize<HTMLDivElement>()
  const latest = useEffectEvent(() => paint)
  useEffect(() => {
    const canvas = ref.current!.querySelector('canvas')!
    const ratio = Math.max(2, devicePixelRatio)
    Object.assign(canvas, { width: size.width * ratio, height: size.height * ratio })
    const context = canvas.getContext('2d')!
    context.scale(ratio, ratio)
    let last: unknown
    let request = requestAnimationFrame(function frame() {
      request = requestAnimationFrame(frame)
      if (size.height > 0) latest()(context, size, last !== latest())
      last = latest()
    })
    return () => cancelAnimationFrame(request)
  }, [size, ref])
  return ref
}
