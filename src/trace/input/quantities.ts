const MILLISECONDS: Record<string, number> = { s: 1000, ms: 1, us: 1e-3, ns: 1e-6 }

/** In milliseconds. The unit may be spelt out, and µ may have been spoilt by a code page. */
export function unitSize(unit: string): number | undefined {
  return MILLISECONDS[
    unit
      .toLowerCase()
      .replace(/sec(?:ond)?s?$/, 's')
      .replace(/^milli/, 'm')
      .replace(/^nano/, 'n')
      .replace(/^(?:micro|[^a-z]+)/, 'u')
  ]
}

/** A number with a decimal point or comma, whose digits may be grouped. NaN if it is none. */
export function numberOf(text: string): number {
  if (/^-?\d+(?:\.\d+)?$/.test(text)) return Number(text)
  const bare = text.replace(/[\s'’_](?=\d{3})/g, '').replace('−', '-')
  const isGrouped = /^-?\d{1,3}(?:([.,])\d{3})(?:(?:\1\d{3})+|(?=[.,]))(?:[.,]\d+)?$/.exec(bare)
  const plain = (isGrouped ? bare.replaceAll(isGrouped[1]!, '') : bare).replace(',', '.')
  return /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d{1,2})?$/i.test(plain) ? Number(plain) : NaN
}

/** A whole number such as 1995, 1995.0, 1,995 or 1.995. NaN if it is none. */
export function wholeOf(text: string): number {
  const value = /^\d{1,3}(?:[.,]\d{3})+$/.test(text) ? Number(text.replace(/\D/g, '')) : numberOf(text)
  return Number.isSafeInteger(value) && value >= 0 ? value : NaN
}

/** Milliseconds from "20.1", "<1 ms", "310µs" or "19ms918us". NaN if it is no delay. */
export function delayOf(text: string, unit = 1): number {
  const plain = numberOf(text)
  if (!Number.isNaN(plain)) return plain * unit
  const parts = /^(?:time ?=|<)? ?(-?[\d.,]+) ?([^\d\s.,]*)(?:(\d+)(us|ms))?$/.exec(text)
  if (!parts) return NaN
  const [, first, firstUnit, second = '0', secondUnit = 'ms'] = parts
  return (
    numberOf(first!) * (firstUnit ? (unitSize(firstUnit) ?? NaN) : unit) +
    Number(second) * unitSize(secondUnit)!
  )
}
