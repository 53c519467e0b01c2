import { integers } from '../core/arrays'
import {
  add,
  divide,
  fromDecimal,
  multiply,
  negate,
  NO_VALUE,
  power,
  toNumber,
  type Fraction,
} from '../core/fraction'

const MOST_CHARACTERS = 500
const MOST_BRACKETS = 20

const NUMBER = /(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?/iy
/** 1,000 is a thousand in one country and 1 in the next. */
const AMBIGUOUS = /^[1-9]\d{0,2},\d{3}$/
const FUNCTIONS: Record<string, (x: number) => number> = {
  'ln(': Math.log,
  'exp(': Math.exp,
  'sqrt(': Math.sqrt,
}
const MOST_FACTORIAL = 170
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺'

/** The text with no spaces, and with one sign for each operation. */
function inPlainSigns(input: string): string {
  return input
    .replace(/\s/g, '')
    .replace(/−/g, '-')
    .replace(/\*\*/g, '^')
    .replace(/[×·⋅]/g, '*')
    .replace(/÷/g, '/')
    .replace(
      /[⁻⁺]?[⁰¹²³⁴-⁹]+/g,
      (raised) => `^(${raised.replace(/./g, (one) => '0123456789-+'[SUPERSCRIPTS.indexOf(one)]!)})`,
    )
}

function factorial(n: number): Fraction {
  if (!Number.isInteger(n) || n > MOST_FACTORIAL) return NO_VALUE
  return [integers(1, n).reduce((product, k) => product * BigInt(k), 1n), 1n]
}

/** By recursive descent, with the usual order of operations: -2^2 is −4, and 2^3^2 is 512. */
function evaluate(text: string): Fraction {
  let position = 0
  let depth = 0

  function take(sign: string): boolean {
    const isNext = text[position] === sign
    if (isNext) position++
    return isNext
  }

  function operand(): Fraction {
    const name = Object.keys(FUNCTIONS).find((one) => text.startsWith(one, position))
    if (name) {
      position += name.length - 1
      return fromDecimal(String(FUNCTIONS[name]!(toNumber(operand()))))
    }
    if (take('(')) {
      if (++depth > MOST_BRACKETS) return NO_VALUE
      const inner = sum()
      depth--
      return take(')') ? inner : NO_VALUE
    }
    NUMBER.lastIndex = position
    const digits = NUMBER.exec(text)?.[0]
    if (digits === undefined || AMBIGUOUS.test(digits)) return NO_VALUE
    position += digits.length
    const value = fromDecimal(digits.replace(',', '.'))
    if (take('!')) return factorial(toNumber(value))
    return take('%') ? divide(value, [100n, 1n]) : value
  }

  function factor(): Fraction {
    const isNegative = !take('+') && take('-')
    const base = operand()
    const value = take('^') ? power(base, factor()) : base
    return isNegative ? negate(value) : value
  }

  function product(): Fraction {
    for (let value = factor(); ;) {
      if (take('*')) value = multiply(value, factor())
      else if (take('/')) value = divide(value, factor())
      else return value
    }
  }

  function sum(): Fraction {
    for (let value = product(); ;) {
      if (take('+')) value = add(value, product())
      else if (take('-')) value = add(value, negate(product()))
      else return value
    }
  }

  const value = sum()
  return position === text.length ? value : NO_VALUE
}

/**
 * A number as people type it, such as 0.8, 0,8, 1e-6, 80% or 4.47 × 10⁻⁸, or arithmetic on such numbers, such as
 * (3+4)/2, 2^3/3! or ln(2). Undefined if it is none, or could be read two ways.
 */
export function parseTyped(input: string): number | undefined {
  if (input.length > MOST_CHARACTERS) return undefined
  const text = inPlainSigns(input)
  // "1,-2" is a list, not 1.0 − 2.
  if (/,[+-]/.test(text)) return undefined
  const value = toNumber(evaluate(text))
  return Number.isFinite(value) ? value : undefined
}

/** In a list, 1-5 may be a range, (1,2) a pair and 1/2/2030 a date, so a cell takes no sum, bracket or second division. */
function parseCell(cell: string): number | undefined {
  if (cell.length > MOST_CHARACTERS) return undefined
  return /[^e^*/×·⋅÷\s]\s*[+−-]|\(|\/.*\//i.test(cell) ? undefined : parseTyped(cell)
}

/** Rows of numbers pasted from a spreadsheet or typed; the first cell that is no number is returned as a fault. */
export function parseRows(input: string): number[][] | { fault: string } {
  const lines = input
    .replace(/\],\s*\[/g, '\n')
    .replace(/[[\]"]/g, '')
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean)
  // A comma between digits is a decimal mark, unless the cell has a point or a second comma too.
  const separator = /[\t;]/.test(input) ? /\s*[\t;]\s*/ : /, +|,$| +/
  const cells = lines.map((line) =>
    line
      .split(separator)
      .flatMap((cell) => (/\..*,|,.*[.,]/.test(cell) ? cell.split(',') : cell))
      .filter(Boolean),
  )
  const fault = cells.flat().find((cell) => parseCell(cell) === undefined)
  return fault === undefined ? cells.map((row) => row.map((cell) => parseCell(cell)!)) : { fault }
}
