/** Reads the number that a student types: with arithmetic, and with a unit or in the one that the field names. */
import { conversionAt, quantityAt, rateConversion, scaling, type Conversion } from '../calculator/quantities'
import { parameterConversion, resultConversion, unitName } from '../calculator/quantity-text'
import { parseQuantity } from '../calculator/typed-quantity'
import type { Unit } from '../calculator/units'
import { refuse } from '../scenario/error'
import { parseTyped } from '../scenario/typed-number'
import { numericParameterOf, type Asked } from '../sharing/question'
import type { View } from '../sharing/view'
import { isProbability, outputOf, plainUnitOf } from './values'

export const LONGEST_ANSWER = 200

export interface AnswerField {
  /** What a number without a unit is in. */
  unit?: string
  /** The value in the model's own units. A ScenarioError says what is allowed. */
  read(text: string): number
  /** A text that reads as this value. */
  write(value: number): string
}

interface Reading {
  /** Words that may follow the number and change nothing. */
  unit?: string
  conversion?: Conversion
  /** Undefined for a unit that cannot measure this. */
  inUnit?(unit: Unit): Conversion | undefined
  examples: string
}

/** Products as people write them. After a division, a missing sign could be read in two ways, so it stays missing. */
const withProducts = (text: string): string =>
  text
    .replace(/(?<=[\d)])\s*x\s*(?=[\d(])/g, '*')
    .replace(/^[^/÷]*/, (head) => head.replace(/(?<=\))\s*(?=[\d(])|(?<=\d)\s*(?=\()/g, '*'))

function fieldOf({ unit, conversion, inUnit, examples }: Reading): AnswerField {
  function parse(input: string): number | undefined {
    // "W = 3 ms" and "about 0.2" are answers too.
    const text = withProducts(input)
      .replace(/^\s*(?:(?!K\s*=)[\p{L}_]{1,10}\s*[=≈]|≈|about\b)/iu, '')
      .trim()
    const ending = [unit, unit?.replace(/s$/, '')].find((one) => one && text.toLowerCase().endsWith(one))
    const bare = parseTyped(ending ? text.slice(0, -ending.length) : text)
    if (bare !== undefined) return conversion?.toValue(bare) ?? bare
    // The arithmetic may have letters of its own, as in ln(2).
    const typed = parseQuantity(
      text.replace(/^.*(?:ln|exp|sqrt)\(.*[\d)]/, (head) => String(parseTyped(head) ?? head)),
    )
    if (unit && typed?.unit?.id === unit) return typed.amount
    return typed?.unit && inUnit?.(typed.unit)?.toValue(typed.amount)
  }
  return {
    unit: conversion ? unitName(conversion.unit) : unit,
    read(text) {
      if (text.length > LONGEST_ANSWER)
        refuse('answer', `Your answer must have at most ${LONGEST_ANSWER} characters.`)
      const value = parse(text)
      if (Number.isFinite(value)) return value!
      if (/\d,\d{3}\b/.test(text))
        refuse(
          'answer',
          'Your answer has a comma that can be read in two ways. Write 1000 for a thousand, and 1.5 for one and a half.',
        )
      if (/\)\s*[\d(]|\d\s*\(/.test(text))
        refuse(
          'answer',
          'Your answer lacks a sign before or after a bracket. Write * for a product, as in (1 - 0.8)*0.8^4.',
        )
      return refuse('answer', `Your answer must be a number, such as ${examples}.`)
    },
    write: (value) => String(conversion?.toAmount(value) ?? value),
  }
}

function probabilityField(): AnswerField {
  const field = fieldOf({ examples: '0.05, 5%, 2e-6, 1 in 500 or 0.8^4/3' })
  return {
    ...field,
    read(text) {
      const value = field.read(text.replace(/^(.+?)\s+(?:in|out of)\s+(.+)$/, '($1)/($2)'))
      if (value >= 0 && value <= 1) return value
      return refuse(
        'answer',
        'Your answer must be a probability from 0 to 1. For a percentage, write the sign: 5%.',
      )
    },
  }
}

export function resultField(view: View, asked: Asked): AnswerField {
  if (isProbability(view, asked)) return probabilityField()
  if (asked.dividedBy) return fieldOf({ unit: 'times', examples: '20, 1e6 or 3/4' })
  const output = outputOf(view, asked)
  const conversion = output.type === 'metric' ? resultConversion(view, output) : undefined
  if (!conversion) return fieldOf({ unit: plainUnitOf(view, asked), examples: '2.5 or 1/(1 - 0.8)' })
  if (conversion.unit.kind === 'time')
    return fieldOf({
      conversion,
      inUnit: (unit) => (unit.kind === 'time' ? scaling(unit, 1 / unit.size) : undefined),
      examples: '2.5, 3/800 s, 4 ms or 1.5 min',
    })
  return fieldOf({
    conversion,
    inUnit: (unit) =>
      unit.kind === 'rate' || unit.kind === 'bitRate' ? rateConversion(view, unit) : undefined,
    examples: '750, 800*0.9/s or 30 per hour',
  })
}

/** "K = 12" and "11 waiting" are the same buffer, whichever of the two is asked for. */
function bufferConversion({ scenario }: View, path: string, unit: Unit): Conversion | undefined {
  if (unit.kind !== 'total' && unit.kind !== 'waiting') return undefined
  const inService = (scenario.params.servers as number | undefined) ?? 1
  const added = inService * (Number(path === 'capacity') - Number(unit.kind === 'total'))
  return { unit, toValue: (amount) => amount + added, toAmount: (value) => value - added }
}

export function parameterField(view: View, path: string): AnswerField {
  const { integer, unit, name } = numericParameterOf(view.scenario, path)
  const quantity = quantityAt(view.scenario, path)
  const isBuffer = path === 'capacity' || path === 'waitingPlaces'
  const field = fieldOf({
    unit: unit ?? name.toLowerCase(),
    conversion: parameterConversion(view, path),
    inUnit(typed) {
      if (isBuffer) return bufferConversion(view, path, typed)
      return quantity?.kinds.includes(typed.kind) ? conversionAt(view, path, typed) : undefined
    },
    examples: integer ? '12' : (quantity?.examples ?? '0.8 or 4/5'),
  })
  return {
    ...field,
    unit: unit && field.unit,
    read(text) {
      const value = field.read(
        integer ? text.replace(/\s(?:line|server|place|slot|packet)s?\s*$/i, '') : text,
      )
      return !integer || Number.isInteger(value)
        ? value
        : refuse('answer', 'Your answer must be a whole number.')
    },
  }
}
