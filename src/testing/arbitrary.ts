import fc from 'fast-check'
import { orError, ScenarioError } from '../scenario/error'
import { resolveParams } from '../scenario/resolve'

const unit = fc.integer({ min: 0, max: 2 ** 30 }).map((n) => n / 2 ** 30)

/** Anywhere in the range: at its ends, on the slider, and spread over its decades. */
function number({ range, integer, orZero, slider }, largest) {
  const low = range.min ?? range.above ?? 0
  const high = Math.min(range.max ?? range.below ?? 100, integer ? largest : Infinity)
  const [from, to] = [Math.max(low, 1e-12), Math.min(high, 1e12)]
  const spread = unit.map((t) => from * (to / from) ** t)
  const taught = unit.map(
    (t) => (slider?.min ?? low) + t * (Math.min(slider?.max ?? high, high) - (slider?.min ?? low)),
  )
  const ends = fc.constantFrom(low, high, ...(orZero ? [0] : []))
  return fc
    .oneof({ arbitrary: taught, weight: 4 }, { arbitrary: spread, weight: 3 }, { arbitrary: ends, weight: 2 })
    .map((value) => (integer ? Math.round(value) : value))
}

const weights = (minLength, maxLength) =>
  fc.array(
    fc.oneof(
      unit,
      unit,
      fc.constant(0),
      unit.map((t) => 1e-9 * t),
    ),
    { minLength, maxLength },
  )
const sum = (values) => values.reduce((a, b) => a + b, 0)
const normalise = (values) => values.map((value) => value / sum(values))

function matrix({ rowSum }) {
  const row = (entries, i) =>
    rowSum === 1
      ? normalise(entries)
      : entries.map((rate, j) => (i === j ? -sum(entries.toSpliced(i, 1)) : rate))
  return fc
    .integer({ min: 1, max: 4 })
    .chain((n) => fc.array(weights(n, n), { minLength: n, maxLength: n }).map((rows) => rows.map(row)))
}

const record = (parameters, largest) =>
  fc.record(Object.fromEntries(Object.entries(parameters).map(([key, spec]) => [key, value(spec, largest)])))

function value(spec, largest) {
  const maybe = (arbitrary, isOptional) =>
    isOptional ? fc.option(arbitrary, { nil: undefined, freq: 2 }) : arbitrary
  switch (spec.type) {
    case 'number':
      return maybe(number(spec, largest), spec.optional)
    case 'boolean':
      return fc.boolean()
    case 'choice':
      return fc.constantFrom(...Object.keys(spec.options))
    case 'group':
      return record(spec.parameters, Math.min(largest, 4))
    case 'variant':
      return fc.oneof(
        ...Object.entries(spec.kinds).map(([kind, { parameters = {} }]) =>
          record(parameters, 12).map((rest) => ({ kind, ...rest })),
        ),
      )
    case 'matrix':
      return matrix(spec)
    case 'numbers':
      if (spec.pmf) return weights(2, 6).map((entries) => normalise(entries.map((p, n) => p / (1 + n * n))))
      return maybe(
        fc.array(number({ ...spec, range: { ...spec.range, max: 30 } }, largest), {
          minLength: 1,
          maxLength: 4,
        }),
        !spec.default,
      )
    case 'list': {
      const list = fc.array(value(spec.item, largest), { minLength: 1, maxLength: 3 })
      return spec.orSingle ? fc.oneof(list, value(spec.item, largest)) : list
    }
  }
}

/** Valid scenarios from all over a model's range. Only sizes are held back, to `largest`, so that tests stay quick. */
export function arbitraryScenario(model, largest = 60) {
  return record(model.parameters, largest)
    .map((raw) => orError(() => resolveParams(model, raw, () => true)))
    .filter((params) => !(params instanceof ScenarioError))
    .map((params) => ({ model: model.id, params }))
}
