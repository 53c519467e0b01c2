type Value = number | string

/** Why cells of a sweep are empty. Refusals that differ only in their numbers count as one, since most quote the value. */
export class Gaps {
  private readonly reasons = new Map<string, { reason: string; values: Set<Value>; keys: Set<string> }>()

  constructor(private readonly path: string) {}

  /** @param key the output that is absent; omitted if the value itself is not allowed */
  add(reason: string, value: Value, key?: string): void {
    const kind = key ? reason : reason.replace(/[-−]?\d[\d.,]*(e[+-]?\d+)?/g, '#')
    const entry = this.reasons.get(kind) ?? { reason, values: new Set(), keys: new Set() }
    this.reasons.set(kind, entry)
    entry.values.add(value)
    if (key) entry.keys.add(key)
  }

  lines(rows: number): string[] {
    return [...this.reasons.values()].map(({ reason, values, keys }) => {
      const [first] = values
      const more = values.size > 1 ? ` and ${values.size - 1} more` : ''
      const where = `${this.path} = ${first}${more}`
      if (keys.size === 0) return `Not allowed: ${where}. ${reason}`
      return `No value for ${[...keys].join(', ')}${values.size < rows ? ` at ${where}` : ''}. ${reason}`
    })
  }
}
