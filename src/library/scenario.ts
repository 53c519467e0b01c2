/**
 * The types of the library's arguments. They check names that are written out in a call, and leave whatever is
 * only known at run time to validation, which throws a ScenarioError.
 */

import type { ModelId, ParamsOf } from '../models/registry'

/** Any object. A union with it checks the keys of an object literal, and accepts every object in a variable. */
type AnyObject = { toString(): string }

/** `string`, or a pattern such as `block-${string}`, and so not a name that can be checked. */
type IsOpen<Text extends string> = Record<never, never> extends Record<Text, 1> ? true : false

/** Text must be one of the known names if it is a literal. */
export type OneOf<Known, Text extends string> =
  IsOpen<Text> extends true ? Text : Text extends Known ? Text : Known

type Input<T> = T extends string
  ? T | (string & {})
  : T extends (infer Item)[]
    ? ArrayLike<Input<Item>>
    : T extends object
      ? { [Key in keyof T]?: Input<T[Key]> | undefined } | AnyObject
      : T

/** The parameters of the model M. Those that are left out take their defaults. */
export type ScenarioParams<M extends string = string> = M extends ModelId ? Input<ParamsOf<M>> : object

/** A model and its parameters. Write `Scenario<'block-continuous'>` to have the parameters checked. */
export interface Scenario<M extends string = string> {
  model: M
  params?: ScenarioParams<M>
}

/** A scenario as a function takes it, which also checks the model's id. */
export interface ScenarioArgument<M extends string> {
  model: OneOf<ModelId, M>
  params?: ScenarioParams<M>
}
