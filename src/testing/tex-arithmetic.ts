/** A pocket calculator for TeX. A number is [mantissa, power of ten], with 50 digits and no limit on the power. */
const PRECISION = 50
const SECONDS = { s: '1', ms: '0.001', min: '60', h: '3600' }

function rounded(mantissa, power) {
  const extra = String(mantissa).length - PRECISION
  return extra > 0 ? [mantissa / 10n ** BigInt(extra), power + extra] : [mantissa, power]
}
const decimal = (text) => [BigInt(text.replace('.', '')), -(text.split('.')[1]?.length ?? 0)]
const toNumber = ([mantissa, power]) => Number(`${mantissa}e${power}`)
const negated = ([mantissa, power]) => [-mantissa, power]
const times = (a, b) => rounded(a[0] * b[0], a[1] + b[1])
const over = (a, b) => rounded((a[0] * 10n ** BigInt(2 * PRECISION)) / b[0], a[1] - b[1] - 2 * PRECISION)
const ONE = decimal('1')

function plus(a, b) {
  if (a[0] === 0n || b[0] === 0n) return a[0] === 0n ? b : a
  if (a[1] < b[1]) return plus(b, a)
  return a[1] - b[1] > 2 * PRECISION ? a : rounded(a[0] * 10n ** BigInt(a[1] - b[1]) + b[0], b[1])
}

function raised(base, n) {
  if (n < 0) return over(ONE, raised(base, -n))
  return n === 0 ? ONE : times(raised(times(base, base), Math.floor(n / 2)), n % 2 ? base : ONE)
}

const factorials = [ONE]
function factorial(n) {
  for (let k = factorials.length; k <= toNumber(n); k++)
    factorials.push(times(factorials[k - 1], [BigInt(k), 0]))
  return factorials[toNumber(n)]
}

/** Each rule reads tokens, and returns a function of the index of the enclosing sum. */
export function evaluateTex(source) {
  const tokens = source.replace(/\\(,|Bigl|Bigr)/g, '').match(/\\text\{[^}]*\}|\\[a-z]+|[\d.]+|\S/g)
  const take = (token) => tokens[0] === token && tokens.shift()
  const need = (token) => take(token) || fail()
  const fail = () => {
    throw new Error(`Cannot read ${tokens[0]} in ${source}`)
  }
  const combine = (operation, a, b) => (k) => operation(a(k), b(k))
  const closedBy = (token, value) => need(token) && value
  let index

  function atom() {
    if (take('{')) return closedBy('}', expression())
    if (take('(')) return closedBy(')', expression())
    if (take('\\frac')) return combine(over, atom(), atom())
    if (take('\\binom'))
      return combine(
        (n, k) => over(factorial(n), times(factorial(k), factorial(plus(n, negated(k))))),
        atom(),
        atom(),
      )
    if (take('\\sum')) return series()
    if (take('\\mu')) return () => decimal('0.000001')
    if (index && take(index)) return (k) => [BigInt(k), 0]
    const [, per, unit] = /^\\text\{(\/?)(.*)\}/.exec(tokens[0]) ?? []
    if (!unit && !/^\d/.test(tokens[0])) fail()
    const text = tokens.shift()
    const value = decimal(unit ? SECONDS[unit] : text)
    return () => (per ? over(ONE, value) : value)
  }

  function series() {
    index = need('_') && need('{') && tokens.shift()
    const from = need('=') && closedBy('}', expression())
    const to = need('^') && atom()
    const term = product()
    return () => {
      let total = decimal('0')
      for (let k = toNumber(from()); k <= toNumber(to()); k++) total = plus(total, term(k))
      return total
    }
  }

  function factor() {
    const base = atom()
    if (take('!')) return (k) => factorial(base(k))
    return take('^') ? combine((a, n) => raised(a, toNumber(n)), base, atom()) : base
  }

  function product() {
    let value = factor()
    // Two numbers side by side would be misread, so they need a multiplication sign.
    while (take('\\times') || /^\\/.test(tokens[0])) value = combine(times, value, factor())
    return value
  }

  function expression() {
    let value = tokens[0] === '-' ? () => decimal('0') : product()
    for (let sign; (sign = take('+') || take('-'));)
      value = combine(sign === '+' ? plus : (a, b) => plus(a, negated(b)), value, product())
    return value
  }

  const value = expression()
  return tokens.length > 0 ? fail() : value()
}

/** Values near underflow, where a solver has lost its digits, all count as equal. */
export function relativeError(actual, expected) {
  const difference = plus(actual, negated(expected))
  if ([actual, expected].every((value) => Math.abs(toNumber(value)) < 1e-280)) return 0
  return expected[0] === 0n ? Infinity : Math.abs(toNumber(over(difference, expected)))
}
