import type { ChartData, Line } from '../../../charts/chart-data'
import { lineOf } from '../../../charts/plain-line'
import { integers } from '../../../core/arrays'
import type { Axis } from '../../../schema/outputs'
import { MODEL_NAMES } from '../../../trace/findings'
import type { TraceResult } from '../../../workers/trace.worker'

/** A measured distribution as points, beside independence and the two fits. */
function distributionChart(
  result: TraceResult,
  key: 'lossRunPmf' | 'blockLossPmf',
  first: number,
  samples: number,
  x: Axis,
): ChartData {
  const line = (label: string, y: (number | null)[], role: Line['role'], colour: number): Line =>
    lineOf(label, integers(first, first + y.length - 1), y, { role, colour, isDiscrete: role === 'exact' })
  const fits = result.fits
    .slice(1)
    .map(({ model }, i) =>
      line(
        MODEL_NAMES[model],
        result.predictions[i + 1]![key],
        model === 'gilbert' ? 'approximate' : 'fitted',
        2 + i,
      ),
    )
  return {
    x: { ...x, discrete: true },
    // What was seen once is the least that a trace can show.
    y: {
      label: key === 'lossRunPmf' ? 'Fraction of runs' : 'Fraction of blocks',
      log: true,
      isProbability: true,
      floor: 0.1 / Math.max(1, samples),
    },
    lines: [
      line(
        'This trace',
        result[key].map((share) => share || null),
        'exact',
        0,
      ),
      line('Independent', result.independent[key], 'independent', 1),
      ...fits,
    ],
    gaps: result[key].includes(0) ? ['The curve has a gap at values that never occurred.'] : [],
  }
}

export function runChart(result: TraceResult): ChartData {
  const chart = distributionChart(result, 'lossRunPmf', 1, result.runCount, {
    label: 'Packets lost in a row',
  })
  const isCut = result.longestRun > result.lossRunPmf.length
  return isCut
    ? {
        ...chart,
        gaps: [...chart.gaps, `Runs of more than ${result.lossRunPmf.length} are not shown.`],
      }
    : chart
}

export const blockChart = (result: TraceResult): ChartData =>
  distributionChart(result, 'blockLossPmf', 0, Math.floor(result.sent / result.blockSize), {
    label: `Packets lost in a block of ${result.blockSize}`,
  })
