import { equation, type Formula, type Quantity } from '../../core/formula'

export interface Step {
  /** One or two sentences, which may hold TeX between dollar signs. */
  says: string
  /** A display formula. */
  tex?: string
}

export interface Working {
  title: string
  steps: Step[]
}

export const step = (says: string, result: Quantity, from: Formula, ...further: string[]): Step => ({
  says,
  tex: equation(result, from, ...further),
})
