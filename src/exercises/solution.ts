import type { Mistake } from './mistakes'

/**
 * What a student gives: the text typed for a number, the index of an option, the value of a goal's parameter in the
 * model's own units, or the heights of a sketch in the units of its chart.
 */
export type Response = string | number | number[]

export interface Marking {
  isRight: boolean
  /** The response in words, with its unit. */
  responseText: string
  /** How it differs from the right answer, in whole sentences. */
  difference: string
  /** The classic mistake that gives this response. */
  mistake?: Mistake
  /** The response as a number in the model's own units, where it is one. */
  value?: number
}

/** An exercise, solved. */
export interface BaseSolution {
  /** A response that is right. */
  answer: Response
  answerText: string
  /** What counts as right, in a sentence. */
  tolerance: string
  /** What was computed to find the answer, in sentences. */
  working: string[]
  /** A ScenarioError, which says what is allowed, if the response cannot be read. */
  mark(response: Response): Promise<Marking>
  /** The response of each classic mistake that applies here and changes the answer. */
  mistakes(): Promise<{ mistake: Mistake; response: Response }[]>
}
