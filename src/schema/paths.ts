/** Parameter values, and the dotted paths that name them: `load`, `batch.trials`, `streams.1.count`. */

export type Value = number | string | boolean | undefined | Value[] | { [key: string]: Value }

/** The parameters of any model. Each model also has a type of its own, which stands for `P` below. */
export type Params = { [key: string]: Value }

/** A `{ path, value }` for the value itself and for everything inside it. */
type Entries<T, Path extends string> = { path: Path; value: T } | ChildEntries<T, `${Path}.`>

// A list of numbers is one parameter, and the `kind` of a variant is set with the variant.
type ChildEntries<T, Prefix extends string> = T extends number[] | number[][]
  ? never
  : T extends (infer Item)[]
    ? Entries<Item, `${Prefix}${number}`>
    : T extends object
      ? { [Key in keyof T & string]-?: Entries<T[Key], `${Prefix}${Key}`> }[Exclude<keyof T & string, 'kind'>]
      : never

type AllEntries<P, Derived> =
  ChildEntries<P, ''> | (Derived extends string ? { path: Derived; value: number } : never)

type PathIn<Entry> = Entry extends { path: infer Path extends string } ? Path : never
type ValueIn<Entry> = Entry extends { value: infer T } ? T : never

/** What is left out of a value takes its default. */
type WithDefaults<T> = T extends (infer Item)[]
  ? WithDefaults<Item>[]
  : T extends object
    ? { [Key in keyof T]?: WithDefaults<T[Key]> }
    : T

type ChangesByPath<P, Derived> = {
  [Entry in AllEntries<P, Derived> as PathIn<Entry>]?: WithDefaults<ValueIn<Entry>>
}

/** New values by the path of a parameter, or by the name of a derived parameter. */
export type Changes<P = Params, Derived = never> = string extends keyof P ? Params : ChangesByPath<P, Derived>

export type Path<P, Derived = never> = string extends keyof P ? string : PathIn<AllEntries<P, Derived>>

export type NumericPath<P, Derived = never> = string extends keyof P
  ? string
  : PathIn<Extract<AllEntries<P, Derived>, { value: number | undefined }>>
