/** Numbers that leave in the order in which they came. It is a ring that doubles when it is full. */
export class Fifo {
  length = 0
  private ring = new Float64Array(16)
  private head = 0

  push(value: number): void {
    if (this.length === this.ring.length) {
      const larger = new Float64Array(2 * this.length)
      larger.set(this.ring)
      larger.set(this.ring, this.length)
      this.ring = larger
    }
    this.ring[(this.head + this.length++) & (this.ring.length - 1)] = value
  }

  /** It must not be empty. */
  shift(): number {
    const value = this.ring[this.head]!
    this.head = (this.head + 1) & (this.ring.length - 1)
    this.length--
    return value
  }
}

/** Numbers of which the least leaves first: a binary heap, so each change costs O(log length). */
export class MinHeap {
  length = 0
  /** Unused places hold Infinity, so that no comparison needs to check for the end. */
  private readonly values: Float64Array

  constructor(capacity: number) {
    this.values = new Float64Array(2 * capacity + 1).fill(Infinity)
  }

  /** Infinity if it is empty. */
  get least(): number {
    return this.values[0]!
  }

  push(value: number): void {
    const { values } = this
    let place = this.length++
    while (place > 0 && values[(place - 1) >> 1]! > value) {
      values[place] = values[(place - 1) >> 1]!
      place = (place - 1) >> 1
    }
    values[place] = value
  }

  /** It must not be empty. */
  removeLeast(): void {
    const { values } = this
    const last = values[--this.length]!
    values[this.length] = Infinity
    if (this.length === 0) return
    for (let place = 0; ;) {
      const left = 2 * place + 1
      const child = values[left + 1]! < values[left]! ? left + 1 : left
      values[place] = Math.min(last, values[child]!)
      if (last <= values[child]!) return
      place = child
    }
  }
}
