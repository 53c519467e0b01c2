import type { Model } from '../description/model'
import { pages } from './pages'

const described = import.meta.glob<Model>('./*/*/model.ts', { eager: true, import: 'model' })

/** Every model's description, by id. Descriptions are light: they hold no solver or simulator. */
export const models: Record<string, Model> = Object.fromEntries(
  pages.flatMap((page) => page.models.map((id) => [id, described[`./${page.id}/${id}/model.ts`]!])),
)
