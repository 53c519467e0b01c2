import type { AnimationSpec } from './animation'
import type { OutputValues } from './output-values'
import type { OutputRef, Outputs } from './outputs'
import type { DerivedParameter, SpecsFor } from './parameters'
import type { Changes, NumericPath, Params, Path } from './paths'

/** The few numbers that answer the page's question, and a sentence that says what they mean. */
export interface Summary<P = Params, O = Outputs> {
  show: (OutputRef<keyof O & string> & { label?: string })[]
  /** Outputs that the sentence reads besides those shown. */
  needs?: (keyof O & string)[]
  /** Whether a chart shows what the sentence is about; always, if omitted. Other charts get a sentence of their own. */
  describes?: (isPlotted: (output: keyof O & string, at?: number) => boolean) => boolean
  /** It must be true for all parameters, also where outputs are absent or the usual effect is reversed. */
  sentence: (result: OutputValues<O>, params: P) => string
}

/** Where a curve is not continuous. */
export interface Jumps {
  /** The curve is not joined from its last point up to each of these to its next point. */
  after: number[]
  /** Each value holds until the next point, and then the curve jumps. */
  isStaircase?: boolean
  /** Why the curve's first point stands apart. It may be off the axis, which is left to the other points. */
  firstPoint?: string
}

/** An issue at one of the parameters P. */
export type IssueOf<P> = { path: Path<P>; message: string }

/** A limit that spans several parameters. `text` states it for the docs. `check` must be very quick. */
export interface Limit<P = Params> {
  text: string
  check(params: P): IssueOf<P> | false
}

/** How a model handles a parameter that names a result, such as the loss probability that the load should give. */
export interface Target<P = Params> {
  limit: Limit<P>
  solve(params: P): P
}

/**
 * The description of a model: all that the app knows of it without solving or simulating.
 *
 * @typeParam P its parameters
 * @typeParam O its outputs
 * @typeParam Derived the names of its derived parameters
 */
export interface Model<Id = string, P = Params, O = Outputs, Derived extends string = string> {
  id: Id
  title: string
  /** The system in a sentence or two. */
  about: string
  parameters: SpecsFor<P>
  derivedParameters?: Record<Derived, DerivedParameter<P>>
  /** The parameters that are shown at once; the others are folded away. */
  controls: Path<P, Derived>[]
  limits?: Limit<P>[]
  outputs: O
  /** The output that Explore opens on. */
  defaultOutput: keyof O & string
  /** The parameter that Explore first plots a metric against; the first control unless given. */
  defaultSweep?: NumericPath<P, Derived>
  /** Replaces both where the chart worth opening on depends on the parameters, and on the output if one is chosen. */
  defaultChart?(params: P, output?: string): { output: keyof O & string; vary: NumericPath<P, Derived> }
  /** Where this is true a solve takes milliseconds, so the coarse curve of a sweep has fewer points. */
  isSlow?(params: P): boolean
  /** @param swept the path of the parameter on the x axis; none if the output is drawn over its own x */
  jumps?(params: P, output: keyof O & string, swept?: string): Jumps | undefined
  summary: (params: P) => Summary<P, O>
  animation: (params: P) => AnimationSpec
  /** Parameters at which the animation loses a packet within seconds. */
  animationDefaults: Changes<P, Derived>
}
