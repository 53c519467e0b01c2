import { formatNumber, formatProbability } from '../../core/format'
import type { Output } from '../../schema/outputs'

export function formatOutput(output: Output, value: number | undefined): string {
  if (value === undefined) return '–'
  return output.isProbability ? formatProbability(value) : formatNumber(value)
}
