import { sum } from '../core/arrays'
import type * as Schema from '../schema/parameters'
import type { Issue, ParameterSpec, ParameterSpecs } from '../schema/parameters'
import type { Params, Value } from '../schema/paths'
import { quote, unknown } from './error'
import { contains, describeNumber } from './range'
import { isObject, join, own } from './tree'

/** How far a pmf or a row may be from its proper sum. */
const SUM_TOLERANCE = 1e-9

/**
 * Checks input against each parameter's spec on its own: types, ranges, sizes and unknown keys. What is omitted or wrong
 * becomes the default. It descends only as deep as the description, whatever the input holds.
 */
export class Parser {
  readonly issues: Issue[] = []
  /** Keys that the description does not have; they are wrong even where their parent does not apply. */
  readonly unknownKeys: Issue[] = []
  readonly given = new Set<string>()

  /** @param derived the paths of the derived parameters, which users see on the page and may try to give */
  constructor(private readonly derived: string[] = []) {}

  parameters(
    parameters: ParameterSpecs,
    raw: Record<string, unknown>,
    path: string,
    ignored: string[] = [],
  ): Params {
    const known = [...new Set([...Object.keys(parameters), ...ignored])]
    for (const key of Object.keys(raw)
      .filter((name) => !known.includes(name))
      .slice(0, 10)) {
      this.unknownKeys.push({
        path: join(path, key.slice(0, 60)),
        message: this.derived.includes(join(path, key))
          ? `${quote(key)} is computed from other parameters, so give those instead. Allowed: ${known.join(', ')}.`
          : unknown('parameter', key, known),
      })
    }
    const params: Params = {}
    for (const [key, spec] of Object.entries(parameters)) {
      const follows = spec.type === 'number' && raw[key] === undefined ? spec.follows : undefined
      const value = follows ? params[follows] : this.value(spec, raw[key], join(path, key))
      if (value !== undefined) params[key] = value
    }
    return params
  }

  value(spec: ParameterSpec, raw: unknown, path: string): Value {
    if (raw === undefined) return defaultOf(spec)
    this.given.add(path)
    const wrong = (allowed: string): Value =>
      this.reject(spec, path, `must be ${allowed}; got ${quote(raw)}.`)
    switch (spec.type) {
      case 'number':
        return isAllowed(spec, raw) ? raw + 0 : wrong(describeNumber(spec))
      case 'boolean':
        return typeof raw === 'boolean' ? raw : wrong('true or false')
      case 'choice':
        return own(spec.options, raw) ? (raw as string) : this.unknownChoice(spec, path, raw, spec.options)
      case 'group':
        return isObject(raw) ? this.parameters(spec.parameters, raw, path) : wrong('an object')
      case 'variant':
        if (isObject(raw)) return this.variant(spec, raw, path)
        return wrong(`an object whose "kind" is one of ${Object.keys(spec.kinds).join(', ')}`)
    }
    if (spec.type === 'list' && spec.orSingle && !Array.isArray(raw)) return this.value(spec.item, raw, path)
    const { min, max } = spec.length
    const isTyped = raw instanceof Float64Array
    if (!(Array.isArray(raw) || isTyped) || raw.length < min || raw.length > max) {
      return wrong(
        `a list of ${min} to ${max} ${{ list: 'entries', numbers: 'numbers', matrix: 'rows' }[spec.type]}`,
      )
    }
    const items: unknown[] = Array.from(raw)
    if (spec.type === 'list') return items.map((item, i) => this.value(spec.item, item, join(path, i)))
    const fault = spec.type === 'numbers' ? numberListFault(spec, items) : matrixFault(spec, items)
    // Adding 0 turns −0 into 0, which a link could not tell apart.
    const copy = (item: unknown): Value => (Array.isArray(item) ? item.map(copy) : (item as number) + 0)
    return fault ? this.reject(spec, path, fault) : copy(items)
  }

  private variant(spec: Schema.VariantSpec, raw: Record<string, unknown>, path: string): Value {
    const name = raw.kind === undefined ? spec.default : raw.kind
    const kind = own(spec.kinds, name)
    if (!kind) return this.unknownChoice(spec, join(path, 'kind'), name, spec.kinds)
    const ofAnyKind = Object.values(spec.kinds).flatMap(({ parameters }) => Object.keys(parameters ?? {}))
    return {
      kind: name as string,
      ...this.parameters(kind.parameters ?? {}, raw, path, ['kind', ...ofAnyKind]),
    }
  }

  private unknownChoice(spec: ParameterSpec, path: string, raw: unknown, known: object): Value {
    this.issues.push({ path, message: unknown(`choice of ${spec.label}:`, raw, Object.keys(known)) })
    return defaultOf(spec)
  }

  private reject(spec: ParameterSpec, path: string, fault: string): Value {
    this.issues.push({ path, message: `${spec.label} ${fault}` })
    return defaultOf(spec)
  }
}

/** Input without the keys that the description does not have. */
export function knownParts(parameters: ParameterSpecs, raw: Params): Params {
  const known = (spec: ParameterSpec, value: Value): Value => {
    if (spec.type === 'list')
      return Array.isArray(value) ? value.map((item) => known(spec.item, item)) : known(spec.item, value)
    if (!isObject(value)) return value
    if (spec.type === 'group') return knownParts(spec.parameters, value)
    if (spec.type !== 'variant') return value
    const kind = own(spec.kinds, value.kind) ?? spec.kinds[spec.default]!
    return { kind: value.kind, ...knownParts(kind.parameters ?? {}, value) }
  }
  return Object.fromEntries(
    Object.keys(raw)
      .filter((key) => own(parameters, key))
      .map((key) => [key, known(parameters[key]!, raw[key])]),
  )
}

export function defaultOf(spec: ParameterSpec): Value {
  switch (spec.type) {
    case 'number':
      return spec.optional ? undefined : spec.default
    case 'group':
      return new Parser().value(spec, {}, '')
    case 'variant':
      return new Parser().value(spec, { kind: spec.default }, '')
    default:
      return spec.default === undefined ? undefined : new Parser().value(spec, spec.default, '')
  }
}

export function isAllowed(
  spec: Pick<Schema.NumberSpec, 'range' | 'integer' | 'orZero'>,
  raw: unknown,
): raw is number {
  if (typeof raw !== 'number' || (spec.integer && !Number.isInteger(raw))) return false
  return contains(spec.range, raw) || (spec.orZero === true && raw === 0)
}

function numberListFault(spec: Schema.NumberListSpec, items: unknown[]): string | undefined {
  const bad = items.findIndex((item) => !isAllowed(spec, item))
  if (bad >= 0)
    return `must each be ${describeNumber(spec)}; ${spec.pmf ? `the entry for size ${bad}` : `entry ${bad + 1}`} is ${quote(items[bad])}.`
  const total = sum(items as number[])
  if (spec.pmf === 'exact' && Math.abs(total - 1) > SUM_TOLERANCE) {
    return `must sum to 1; they sum to ${Number(total.toPrecision(12))}.`
  }
  return spec.pmf && total === 0 ? 'must not all be 0.' : undefined
}

function matrixFault({ rowSum }: Schema.MatrixSpec, rows: unknown[]): string | undefined {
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
