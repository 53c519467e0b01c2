/**
 * The types of the library's arguments. They check the names that are written out in a call. What is known only at
 * run time is left to validation, which throws a ScenarioError.
 */
import type { ModelId, ParamsOf } from '../models/registry'

/** `string`, and a pattern such as `block-${string}`, are not literals. */
type Kind<Text extends string> = Text extends unknown
  ? Record<never, never> extends Record<Text, 1>
    ? 'open'
    : 'literal'
  : never

/** This is a look-up, because a conditional type would refuse a caller's own type parameter as `Text`. */
type IfLiteral<Text extends string, Then, Otherwise> = { literal: Then; open: Otherwise }[Kind<Text>]

/** Text that must be one of the known names if it is a literal. The first branch only lets `Text` be inferred. */
export type OneOf<Known, Text extends string> = [Text] extends [never] ? Text : IfLiteral<Text, Known, Text>

declare const unused: unique symbol

/** In a union with this, an object literal has its keys checked, and an object in a variable is accepted. */
type AnyObject = object & { [unused]?: never }

type Input<T> = T extends string
  ? T | (string & {})
  : T extends (infer Item)[]
    ? ArrayLike<Input<Item>>
    : T extends object
      ? { [Key in keyof T]?: Input<T[Key]> | undefined } | AnyObject
      : T

type ParamsInput<M extends string> = IfLiteral<M, M extends ModelId ? Input<ParamsOf<M>> : object, object>

/** A model and its parameters. Those that are left out take their defaults. */
export interface Scenario<M extends string = string> {
  model: M
  params?: ParamsInput<M>
}

/** A scenario in a call. `P` is the parameters as given; they are not checked if a value is `unknown`. */
export interface ScenarioArgument<M extends string, P extends object> {
  model: OneOf<ModelId, M>
  params?: unknown extends P[keyof P] ? P : ParamsInput<M>
}
