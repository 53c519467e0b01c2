import { useMemo, useSyncExternalStore } from 'react'

export function useMedia(query: string): boolean {
  const [subscribe, matches] = useMemo(() => {
    const list = matchMedia(query)
    const listen = (listener: () => void): (() => void) => {
      list.addEventListener('change', listener)
      return () => list.removeEventListener('change', listener)
    }
    return [listen, (): boolean => list.matches] as const
  }, [query])
  return useSyncExternalStore(subscribe, matches)
}

/** As in the style sheets. */
export const PHONE = '(max-width: 50rem)'

export const REDUCED_MOTION = '(prefers-reduced-motion: reduce)'
