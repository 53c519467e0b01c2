import { sum } from '../core/arrays'
import type * as Described from '../description/fields'
import type { Field, Fields, Issue, Params, Value } from '../description/fields'
import { quote, unknown } from './error'
import { contains, describeNumber } from './range'
import { isObject, join, own } from './tree'

/** How far a pmf or a row may be from its proper sum. */
const SUM_TOLERANCE = 1e-9

/**
 * Checks input against each field on its own: types, ranges, sizes and unknown keys. What is omitted or wrong
 * becomes the default. It descends only as deep as the description, whatever the input holds.
 */
export class Parser {
  readonly issues: Issue[] = []
  /** Keys that the description does not have; they are wrong even where their parent does not apply. */
  readonly strangers: Issue[] = []
  readonly given = new Set<string>()

  fields(fields: Fields, raw: Record<string, unknown>, path: string, ignored: string[] = []): Params {
    const known = [...Object.keys(fields), ...ignored]
    for (const key of Object.keys(raw)
      .filter((name) => !known.includes(name))
      .slice(0, 10)) {
      this.strangers.push({
        path: join(path, key.slice(0, 60)),
        message: unknown('parameter', key, [...new Set(known)]),
      })
    }
    const params: Params = {}
    for (const [key, field] of Object.entries(fields)) {
      const follows = field.type === 'number' && raw[key] === undefined ? field.follows : undefined
      const value = follows ? params[follows] : this.value(field, raw[key], join(path, key))
      if (value !== undefined) params[key] = value
    }
    return params
  }

  value(field: Field, raw: unknown, path: string): Value {
    if (raw === undefined) return defaultOf(field)
    this.given.add(path)
    const wrong = (allowed: string): Value =>
      this.reject(field, path, `must be ${allowed}; got ${quote(raw)}.`)
    switch (field.type) {
      case 'number':
        return isAllowed(field, raw) ? raw + 0 : wrong(describeNumber(field))
      case 'boolean':
        return typeof raw === 'boolean' ? raw : wrong('true or false')
      case 'choice':
        return own(field.options, raw) ? (raw as string) : this.stranger(field, path, raw, field.options)
      case 'group':
        return isObject(raw) ? this.fields(field.fields, raw, path) : wrong('an object')
      case 'variant':
        if (isObject(raw)) return this.variant(field, raw, path)
        return wrong(`an object whose "kind" is one of ${Object.keys(field.kinds).join(', ')}`)
    }
    if (field.type === 'list' && field.orSingle && !Array.isArray(raw))
      return this.value(field.item, raw, path)
    const { min, max } = field.length
    const isTyped = raw instanceof Float64Array
    if (!(Array.isArray(raw) || isTyped) || raw.length < min || raw.length > max) {
      return wrong(
        `a list of ${min} to ${max} ${{ list: 'entries', numbers: 'numbers', matrix: 'rows' }[field.type]}`,
      )
    }
    const items: unknown[] = Array.from(raw)
    if (field.type === 'list') return items.map((item, i) => this.value(field.item, item, join(path, i)))
    const fault = field.type === 'numbers' ? numbersFault(field, items) : matrixFault(field, items)
    // Adding 0 turns −0 into 0, which a link could not tell apart.
    const copy = (item: unknown): Value => (Array.isArray(item) ? item.map(copy) : (item as number) + 0)
    return fault ? this.reject(field, path, fault) : copy(items)
  }

  private variant(field: Described.VariantField, raw: Record<string, unknown>, path: string): Value {
    const name = raw.kind === undefined ? field.default : raw.kind
    const kind = own(field.kinds, name)
    if (!kind) return this.stranger(field, join(path, 'kind'), name, field.kinds)
    const ofAnyKind = Object.values(field.kinds).flatMap(({ fields }) => Object.keys(fields ?? {}))
    return { kind: name as string, ...this.fields(kind.fields ?? {}, raw, path, ['kind', ...ofAnyKind]) }
  }

  private stranger(field: Field, path: string, raw: unknown, known: object): Value {
    this.issues.push({ path, message: unknown(`choice of ${field.label}:`, raw, Object.keys(known)) })
    return defaultOf(field)
  }

  private reject(field: Field, path: string, fault: string): Value {
    this.issues.push({ path, message: `${field.label} ${fault}` })
    return defaultOf(field)
  }
}

export function defaultOf(field: Field): Value {
  switch (field.type) {
    case 'number':
      return field.optional ? undefined : field.default
    case 'group':
      return new Parser().value(field, {}, '')
    case 'variant':
      return new Parser().value(field, { kind: field.default }, '')
    default:
      return field.default === undefined ? undefined : new Parser().value(field, field.default, '')
  }
}

export function isAllowed(
  field: Pick<Described.NumberField, 'range' | 'integer' | 'orZero'>,
  raw: unknown,
): raw is number {
  if (typeof raw !== 'number' || (field.integer && !Number.isInteger(raw))) return false
  return contains(field.range, raw) || (field.orZero === true && raw === 0)
}

function numbersFault(field: Described.NumbersField, items: unknown[]): string | undefined {
  const bad = items.findIndex((item) => !isAllowed(field, item))
  if (bad >= 0)
    return `must each be ${describeNumber(field)}; ${field.pmf ? `that of size ${bad}` : `entry ${bad + 1}`} is ${quote(items[bad])}.`
  const total = sum(items as number[])
  if (field.pmf === 'exact' && Math.abs(total - 1) > SUM_TOLERANCE) {
    return `must sum to 1; they sum to ${Number(total.toPrecision(12))}.`
  }
  return field.pmf && total === 0 ? 'must not all be 0.' : undefined
}

function matrixFault({ rowSum }: Described.MatrixField, rows: unknown[]): string | undefined {
  for (const [i, row] of rows.entries()) {
    if (!Array.isArray(row) || row.length !== rows.length) {
      return `must be square, with ${rows.length} numbers in each row; row ${i + 1} is ${quote(row)}.`
    }
    const mayBeNegative = (j: number): boolean => rowSum === 0 && i === j
    const bad = row.findIndex((entry, j) => !Number.isFinite(entry) || (entry < 0 && !mayBeNegative(j)))
    if (bad >= 0) {
      const where = rowSum === 0 ? ' off the diagonal' : ''
      return `must hold numbers of at least 0${where}; row ${i + 1}, column ${bad + 1} is ${quote(row[bad])}.`
    }
    if (!(Math.abs(sum(row) - rowSum) <= SUM_TOLERANCE)) {
      return `must have rows that sum to ${rowSum}; row ${i + 1} sums to ${Number(sum(row).toPrecision(12))}.`
    }
  }
  return undefined
}
