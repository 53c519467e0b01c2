/** The solver's metrics and the user's rates and times, as quantities with their units. */
import type { OutputKey } from '../../models/registry'
import { DIGITS, numberTex, quantity, tex, type Quantity } from '../../core/formula'

export interface TimeUnit {
  symbol: string
  seconds: number
}

export type Key = OutputKey<'queue' | 'channel'>

/** Stands for a metric that is absent. A step that holds it is left out. */
export const ABSENT = tex`\absent`

const SECOND: TimeUnit = { symbol: 's', seconds: 1 }

const unitTex = ({ symbol }: TimeUnit): string =>
  tex`\text{${symbol}}`.replace(/\\text\{[µμ]/, tex`\mu\text{`)

export class Values {
  /** The unit of the arithmetic. Rates per millisecond read badly, so such times are converted last. */
  private readonly unit: TimeUnit

  constructor(
    private readonly metrics: Record<string, number | undefined>,
    shownUnit: TimeUnit,
    private readonly resultUnit: TimeUnit,
  ) {
    this.unit = shownUnit.seconds < 1 ? SECOND : shownUnit
  }

  of(key: Key): number | undefined {
    return this.metrics[key]
  }

  number(symbols: string, value: Key | number, digits = DIGITS): Quantity {
    return this.scaled(symbols, value, digits, 1, '')
  }

  rate(symbols: string, value: Key | number, digits = DIGITS): Quantity {
    return this.scaled(symbols, value, digits, this.unit.seconds, tex`\text{/${this.unit.symbol}}`)
  }

  time(symbols: string, value: Key | number): Quantity {
    const inUnit = (unit: TimeUnit): Quantity =>
      this.scaled(symbols, value, DIGITS, 1 / unit.seconds, tex`\,${unitTex(unit)}`)
    return { ...inUnit(this.unit), converted: inUnit(this.resultUnit).numbers }
  }

  squaredTime(symbols: string, value: number): Quantity {
    return this.scaled(symbols, value, DIGITS, this.unit.seconds ** -2, tex`\,${unitTex(this.unit)}^2`)
  }

  private scaled(symbols: string, source: Key | number, digits: number, by: number, unit: string): Quantity {
    const value = typeof source === 'number' ? source : this.of(source)
    if (value === undefined) return { symbols, numbers: ABSENT }
    return value === 0 ? quantity(symbols, 0) : { symbols, numbers: numberTex(value * by, digits) + unit }
  }
}
