/** A typed array that grows as it is written to, so that millions of numbers stay off the heap. */
export class GrowingArray<T extends Uint8Array | Float64Array> {
  /** One past the last index that was set. */
  length = 0
  private values: T

  /** @param blank the value of an entry that was never set */
  constructor(
    private readonly Type: new (length: number) => T,
    private readonly blank: number,
  ) {
    this.values = new Type(0)
  }

  get(index: number): number {
    return this.values[index] ?? this.blank
  }

  /** NaN is not stored, so a column that never has a value costs nothing. */
  set(index: number, value: number): void {
    if (Number.isNaN(value)) return
    this.reserve(index + 1)
    this.values[index] = value
  }

  push(value: number): void {
    this.set(this.length, value)
  }

  /** Opens a gap of blank entries. */
  insert(index: number, count: number): void {
    if (index >= this.length) return
    this.reserve(this.length + count)
    this.values.copyWithin(index + count, index, this.length - count).fill(this.blank, index, index + count)
  }

  replace(value: number, by: number, from = 0): void {
    for (let i = from; i < this.length; i++) if (this.values[i] === value) this.values[i] = by
  }

  /** The entries themselves, not a copy. */
  view(from = 0, to = this.length): T {
    this.reserve(to)
    return this.values.subarray(from, to) as T
  }

  private reserve(length: number): void {
    if (length <= this.length) return
    this.length = length
    if (length <= this.values.length) return
    const old = this.values
    this.values = new this.Type(Math.ceil(1.5 * length) + 8)
    this.values.fill(this.blank, old.length).set(old)
  }
}

export type Numbers = GrowingArray<Float64Array>
export const newNumbers = (): Numbers => new GrowingArray(Float64Array, NaN)
