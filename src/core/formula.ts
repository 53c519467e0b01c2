/** Formulas that are written once, and printed both in symbols and with the numbers put in. */
import { listed } from './format'

export interface Formula {
  symbols: string
  numbers: string
}

/** A formula's value. `converted` is the same value in the unit that the page shows. */
export interface Quantity extends Formula {
  converted?: string
}

export const DIGITS = 5
const MOST_DIGITS = 17
/** The characters that fit across a phone. */
const LINE = 39

export const tex = String.raw

function scientific(mantissa: number, exponent: number): string {
  return mantissa === 1 ? `10^{${exponent}}` : tex`${mantissa} \times 10^{${exponent}}`
}

export function numberTex(value: number, digits = DIGITS): string {
  const [mantissa, exponent] = value
    .toExponential(Math.min(digits, MOST_DIGITS) - 1)
    .split('e')
    .map(Number) as [number, number]
  if (exponent < -3 || exponent >= 7) return scientific(mantissa, exponent)
  return String(Number(`${mantissa}e${exponent}`))
}

export const quantity = (symbols: string, value: number, digits = DIGITS): Quantity => ({
  symbols,
  numbers: numberTex(value, digits),
})

/** A quantity from its natural logarithm, so that it may be far outside the range of a double. */
export function fromLog(symbols: string, log: number): Quantity {
  if (Math.abs(log) < 100) return quantity(symbols, Math.exp(log))
  const exponent = Math.floor(log / Math.LN10)
  const [mantissa, carry] = Math.exp(log - exponent * Math.LN10)
    .toExponential(DIGITS - 1)
    .split('e')
  return { symbols, numbers: scientific(Number(mantissa), exponent + Number(carry)) }
}

/** The digits that a number needs if it is to be raised to this power. */
export const digitsForPower = (power: number): number => DIGITS + Math.round(Math.log10(Math.max(1, power)))

/** The digits that `value` needs if `other` is to be subtracted from it. */
export function digitsForDifference(value: number, other: number): number {
  const cancelled = Math.round(Math.log10(value / Math.abs(value - other)))
  return Number.isFinite(cancelled) ? DIGITS + Math.max(0, cancelled) : DIGITS
}

/** In the text, `*` is a product, and `|` is a place where a long line may break. */
export function formula(text: TemplateStringsArray, ...parts: Formula[]): Formula {
  const print = (times: string, partAt: (i: number) => string): string =>
    text.raw.map((piece, i) => piece.replaceAll('*', times) + (i < parts.length ? partAt(i) : '')).join('')
  return {
    symbols: print(tex`\,`, (i) => parts[i]!.symbols),
    numbers: print(tex`\times `, (i) => {
      const { numbers } = parts[i]!
      return text.raw[i + 1]!.startsWith('^') && /[^\d.]/.test(numbers) ? `(${numbers})` : numbers
    }),
  }
}

/** Roughly, in characters. */
function widthOf(source: string): number {
  const shorter = source
    .replace(/\\sum_\{[^{}]*\}\^\{[^{}]*\}/g, 'sum.')
    .replace(/\\(?:frac|binom)\{([^{}]*)\}\{([^{}]*)\}/g, (_, top: string, bottom: string) =>
      widthOf(top) > widthOf(bottom) ? `.${top}` : `.${bottom}`,
    )
    .replace(/(?:\\text|[_^])\{([^{}]*)\}/g, '$1')
  if (shorter !== source) return widthOf(shorter)
  return source
    .replace(/\\times|[-+=]/g, '...')
    .replace(/\\,|[\s_^|]/g, '')
    .replace(/\\[a-z]+/gi, '.').length
}

function wrapped(side: string, room: number): string {
  const lines: string[] = []
  for (const piece of side.split('|')) {
    if (lines.length > 0 && widthOf(lines.at(-1) + piece) <= room) lines.push(lines.pop() + piece)
    else lines.push(piece)
  }
  return lines.join(tex` \\ &\quad `)
}

/** The result's symbol = the formula in symbols = with numbers = any further forms = the result. */
export function equation(result: Quantity, { symbols, numbers }: Formula, ...further: string[]): string {
  const sides = [
    ...new Set([symbols, numbers, ...further, result.numbers, result.converted ?? result.numbers]),
  ]
  // A result of 0 from numbers that are not 0 is one too small for a double.
  const isZero = (side: string): boolean => /^0(?![.\d])/.test(side)
  const isExact = /(?<![\d.=])0(?![.\d])/.test(numbers)
  const relations = sides.map((side) => (isZero(side) && !isExact ? tex`\approx ` : '= ') + side)
  const line = `${result.symbols} ${relations.join(' ')}`
  if (widthOf(line) <= LINE) return line.replaceAll('|', '')
  const lines = relations.map((side) => `&${wrapped(side, LINE - widthOf(result.symbols))}`)
  // Fractions on successive lines would touch.
  const body = lines.reduce(
    (above, next, i) => tex`${above} \\${lines[i - 1]!.includes(tex`\frac`) ? '[9pt]' : ''} ${next}`,
  )
  return tex`\begin{aligned} ${result.symbols} ${body} \end{aligned}`
}

/** Quantities within a sentence: "$a = 1$, $b = 2$ and $c = 3$". Braces keep each on one line. */
export function inline(...quantities: Quantity[]): string {
  return listed(
    quantities.map(({ symbols, numbers, converted }) => `\${${symbols} = ${converted ?? numbers}}$`),
  )
}
