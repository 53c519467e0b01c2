import { create } from 'zustand'
import { createJSONStorage, persist } from 'zustand/middleware'

/** By page, the link to the view that was last left there. It lasts as long as the browser's tab. */
export const useLastLinks = create<Partial<Record<string, string>>>()(
  persist(() => ({}), { name: 'losslab.last-links', storage: createJSONStorage(() => sessionStorage) }),
)

/** Gives the link that opens a page as it was left. */
export function usePageLinks(): (page: string) => string {
  const links = useLastLinks()
  return (page) => (links[page]?.startsWith?.(`#/${page}`) ? links[page] : `#/${page}`)
}
