/** What is kept from view until a prediction has been revealed, or a lesson's question answered. */
import { createContext, useContext } from 'react'
import { useStore } from './store'

/** With `numbers`, curves and bars are shown but their values are not. */
export type Hidden = 'nothing' | 'numbers' | 'everything'

export const HiddenByLesson = createContext<Hidden>('nothing')

/** Whether a lesson's question keeps anything hidden. */
export const useIsAsked = (): boolean => useContext(HiddenByLesson) !== 'nothing'

/** Whether "predict, then reveal" is waiting. */
export const useIsPredicting = (): boolean =>
  useStore(({ view, isRevealed }) => view?.predict === true && !isRevealed)

export function useHidden(): Hidden {
  const byLesson = useContext(HiddenByLesson)
  return useIsPredicting() ? 'everything' : byLesson
}

export const useIsHidden = (): boolean => useHidden() !== 'nothing'
