import type { Paper } from '../description/paper'
import { pages } from './pages'

const written = import.meta.glob<Paper>('./*/paper.ts', { eager: true, import: 'paper' })

/** Each page's figures, notes and errata, by page id. */
export const papers: Record<string, Paper> = Object.fromEntries(
  pages.map(({ id }) => [id, written[`./${id}/paper.ts`]!]),
)
