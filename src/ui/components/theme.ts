import { useStore } from '../state/store'
import { useMedia } from './use-media'

/** The colours of charts and of the animation. They match those of the style sheet. */
export interface Theme {
  paper: string
  ink: string
  muted: string
  grid: string
  loss: string
  /** Told apart under the common kinds of colour blindness, and dark or light enough to be read as text. */
  curves: string[]
  fontSize: number
  /** For powers of ten, whose exponents are set at 70%. */
  powerSize: number
  lineWidth: number
}

export const LIGHT: Theme = {
  paper: '#ffffff',
  ink: '#1d2329',
  muted: '#59636e',
  grid: '#e9e7e1',
  loss: '#b8480f',
  curves: ['#17619f', '#b8480f', '#0b7a5a', '#8a4a9e', '#7d6400', '#59636e', '#b02a62', '#00727f'],
  fontSize: 13,
  powerSize: 15,
  lineWidth: 2.25,
}

const DARK: Theme = {
  ...LIGHT,
  paper: '#1a1f25',
  ink: '#e7e9ec',
  muted: '#a2acb7',
  grid: '#2c333b',
  loss: '#ff9d5c',
  curves: ['#74b6f2', '#ff9d5c', '#4fcfa3', '#d2a0e6', '#e3c84f', '#a2acb7', '#ff8fb8', '#5fd0dd'],
}

/** Light whatever the system says, since projectors wash dark backgrounds out. */
const PROJECTED: Theme = { ...LIGHT, fontSize: 22, powerSize: 29, lineWidth: 4 }

export const FONT = '"Inter Variable", system-ui, sans-serif'

export const colourOf = ({ curves }: Theme, index: number): string => curves[index % curves.length]!

export function useTheme(): Theme {
  const isDark = useMedia('(prefers-color-scheme: dark)')
  // As in the style sheet: a phone that follows a projected link keeps its own sizes.
  const isLarge = useMedia('(width >= 45rem) and (height >= 30rem)')
  const forced = useStore(({ view, page }) =>
    view?.mode === 'present' ? (isLarge ? PROJECTED : LIGHT) : page === 'handout' ? LIGHT : undefined,
  )
  return forced ?? (isDark ? DARK : LIGHT)
}
