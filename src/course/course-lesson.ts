/** How a lesson of the course is written. The compiler checks each step against its figure or model. */
import type { UnitChoices } from '../calculator/quantities'
import type { ModelId, NumericPathOf } from '../models/registry'
import type { Figure } from '../papers/figure'
import type { ViewSpec } from '../papers/paper'
import type { Question } from '../sharing/question'
import type { View } from '../sharing/view'

interface Words<M> {
  prompt: string
  question: Question<M>
  /** The explanation, shown once the student has answered. */
  answer: string
  /** The sliders under the chart; none unless given. A goal always has its own. */
  controls?: NumericPathOf<M>[]
  /** Further choices of the view. */
  view?: UnitChoices &
    Pick<View, 'from' | 'to' | 'xScale' | 'yScale' | 'family' | 'familyValues' | 'independent' | 'variant'>
}

type InFigure<F extends Figure> = F extends { id: infer Id; model: infer M }
  ? Extract<ViewSpec<F>, { figure: Id }> & Words<ModelId extends M ? string : M>
  : never

type InModel<M> = M extends ModelId ? Extract<ViewSpec<never>, { model: M }> & Words<M> : never

export type CourseStep<F extends Figure = Figure> = InFigure<F> | InModel<ModelId>

/** @typeParam F the figures of its paper; `never` for a lesson in the Calculator */
export interface CourseLesson<F extends Figure = Figure> {
  steps: CourseStep<F>[]
  practice: CourseStep<F>[]
  summary: string[]
}
