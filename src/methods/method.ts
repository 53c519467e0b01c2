/** A numerical method on a small case, step by step, as "How it works" shows it. */
import type { ChartData, Line } from '../charts/chart-data'

export const METHODS = {
  absorption: 'Absorbing chain',
  recursion: 'R matrices',
  volterra: 'Volterra iteration',
}

export type Method = keyof typeof METHODS

/** Texts may hold TeX between dollar signs. */
export interface MethodSteps {
  /** The small case. */
  introduction: string
  steps: { text: string; tex?: string; charts: ChartData[] }[]
}

export function barChart(label: string, y: ChartData['y'], line: Line): ChartData {
  return { x: { label, discrete: true, nominal: true }, y, lines: [line], gaps: [] }
}
