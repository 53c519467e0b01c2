/**
 * Ties what the app says about a paper to what its solvers compute. Each check is listed under the words that it
 * supports. It gets the numbers in those words as its arguments, and must fail if any of them is changed enough.
 */
import { describe, expect, test } from 'vitest'
import { memoise } from '../core/memo'
import { errataOf } from '../papers/errata-registry'
import { papers } from '../papers/registry'
import { change } from '../scenario/change'
import { viewAt } from '../sharing/view'
import { curvesOf } from './figures'

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹'
const SCALES = { million: 6, billion: 9 }
/** Numbers that name something and measure nothing: "Fig. 2", "Tables 1 and 3", "stream 2", "M/M/1". */
const NAMES =
  /\b(?:(?:Figs|Tables|Eqs|Secs|Propositions|[Ss]treams)\.? \d+(?:\.\d+)*(?:(?:,| and| to) \d+(?:\.\d+)*)+|(?:Fig|Table|Eq|Sec|Section|Lemma|Theorem|Proposition|Remark|Corollary|[Ss]tream|[Ss]tate)\.? \d+(?:\.\d+)*|[A-Z]+\/[A-Z]+\/\d+|[A-Za-z]\d+)/g
const NUMBER =
  /(?:(?<!\d)−)?(?:(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?(?: × 10⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+|⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+| (?:million|billion))?)/g
/** A quantity in words could be changed without any check seeing it. */
const NUMBER_IN_WORDS =
  /\b\w+fold\b|(?<!\d )\b(?:hundred|thousand|million|billion)\b|\b(?:three|four|five|six|seven|eight|nine|ten|twenty|fifty) (?:times|powers)\b/gi

const blankOut = (text, pattern) => text.replace(pattern, (found) => ' '.repeat(found.length))

function valueOfNumber(text) {
  const plain = text.replaceAll(',', '').replace(/[−⁻]/g, '-')
  const [, mantissa, power, scale] = /^(-?[\d.]+)(?: × 10)?(-?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)? ?(\w+)?$/.exec(plain)
  const exponent = power?.replace(/[^-]/g, (digit) => SUPERSCRIPTS.indexOf(digit))
  if (exponent && !text.includes('×'))
    return mantissa === '10' ? Number(`1e${exponent}`) : mantissa ** exponent
  return Number(`${mantissa}e${exponent ?? SCALES[scale] ?? 0}`)
}

/** The numbers that a text states, outside TeX and placeholders. A percentage is read as it is written: 29% is 29. */
export function numbersIn(text) {
  return [...blankOut(blankOut(text, /\$[^$]*\$|\{[^}]*\}/g), NAMES).matchAll(NUMBER)].map((found) => ({
    text: found[0],
    index: found.index,
    value: valueOfNumber(found[0]),
  }))
}

/** Whether `stated` is `value` rounded to its last digit. In 2,600 and above, the closing zeros are not digits. */
export function roundsTo(value, stated) {
  const [mantissa, exponent] = stated.toExponential().split('e')
  const lastDigit = 10 ** (exponent - (mantissa.split('.')[1]?.length ?? 0))
  return Math.abs(value - stated) <= 0.500001 * (Math.abs(stated) < 1000 ? Math.min(1, lastDigit) : lastDigit)
}

export const near = (value, stated, tolerance = 0.02) => Math.abs(value / stated - 1) <= tolerance

/** Stands in place of a check for words that state nothing computable, such as a definition. */
export const notComputed = (reason) => ({ reason })

/** The numbers, and in `whole` the sentences too, that none of the quotations touches. */
export function uncheckedParts(text, quotations, isWhole) {
  const spans = quotations.flatMap((words) =>
    text.includes(words) ? { from: text.indexOf(words), to: text.indexOf(words) + words.length } : [],
  )
  const isQuoted = ({ text: part, index }) =>
    spans.some(({ from, to }) => from <= index && index + part.length <= to)
  const isTouched = ({ 0: part, index }) =>
    spans.some(({ from, to }) => from < index + part.length && index < to)
  const sentences = isWhole ? [...text.matchAll(/\S.*?(?:(?<!\b(?:Figs?|Eqs?|Sec))[.?!](?= |$)|$)/g)] : []
  return [
    ...numbersIn(text)
      .filter((number) => !isQuoted(number))
      .map((number) => number.text),
    ...(text.match(NUMBER_IN_WORDS) ?? []),
    ...sentences.filter((sentence) => !isTouched(sentence)).map(([sentence]) => sentence),
  ]
}

/** The stated numbers that the check would accept whatever they were. */
export function ignoredNumbers(words, check) {
  const numbers = numbersIn(words)
  const values = numbers.map(({ value }) => value)
  const rejects = (i, other) => {
    try {
      return check(...values.with(i, other)) !== true
    } catch {
      // The changed number is outside the model's limits, or is no point of the curve.
      return true
    }
  }
  const others = (value) =>
    value === 0 ? [1, -1, 100] : [value / 2, value * 2, value / 100, value * 100, -value]
  return numbers
    .filter(({ value }, i) => !others(value).some((other) => rejects(i, other)))
    .map(({ text }) => text)
}

/** Every sentence of `whole` needs a check, and every number of `whole` and `rest`. */
export function testTexts(name, whole, rest, checks) {
  describe(name, () => {
    test('leaves no statement without a check', () => {
      const quotations = Object.keys(checks)
      expect([
        ...whole.flatMap((text) => uncheckedParts(text, quotations, true)),
        ...rest.flatMap((text) => uncheckedParts(text, quotations, false)),
      ]).toEqual([])
    })
    for (const [words, check] of Object.entries(checks)) {
      test(words, () => {
        expect([...whole, ...rest].join('\n')).toContain(words)
        if (typeof check !== 'function') return
        expect(check(...numbersIn(words).map(({ value }) => value))).toBe(true)
        expect(ignoredNumbers(words, check), 'numbers that the check does not depend on').toEqual([])
      })
    }
  })
}

/** `chart(changes)` gives the curves of the view, after changes to its parameters or to `plot`. */
export const chartOf = (view) =>
  memoise(100, ({ plot = view.plot, ...changes } = {}) =>
    curvesOf({ ...view, plot, scenario: change(view.scenario, changes) }),
  )

const checksOf = (page, spec, entry) => entry?.(spec && chartOf(viewAt(page, spec))) ?? {}

/** @param entries for each figure id, a function from `chart` to the checks of its caption and hint */
export function testCaptions(page, entries) {
  const { figures } = papers[page]
  test('every figure has its checks', () =>
    expect(Object.keys(entries).sort()).toEqual(figures.map(({ id }) => id).sort()))
  for (const { id, title, caption, tryThis } of figures)
    testTexts(`figure ${id}`, [caption, tryThis], [title], checksOf(page, { figure: id }, entries[id]))
}

/** @param entries the same by erratum id; a misprint with no link and no number needs none */
export function testErrata(page, entries) {
  const errata = errataOf[page]
  test('every check belongs to an erratum', () =>
    expect(errata.map(({ id }) => id)).toEqual(expect.arrayContaining(Object.keys(entries))))
  for (const { id, title, text, cause, shownBy } of errata) {
    const checks = checksOf(page, shownBy, entries[id])
    if (shownBy)
      test(`erratum ${id} has a computed check`, () =>
        expect(Object.values(checks).some((check) => typeof check === 'function')).toBe(true))
    testTexts(`erratum ${id}`, [], [title, text, cause], checks)
  }
}
