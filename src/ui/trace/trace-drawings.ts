import { integers } from '../../core/arrays'
import type { Axis } from '../../description/outputs'
import type { Drawing, Line } from '../../engine/drawing'
import type { Fit } from '../../trace/fit'
import type { TraceReport } from '../../workers/trace.worker'

export const MODEL_NAMES: Record<Fit['model'], string> = {
  independent: 'Independent',
  gilbert: 'Gilbert',
  'gilbert-elliott': 'Gilbert-Elliott',
}

/** A measured law as points, beside independence and the two fits. */
function lawDrawing(
  report: TraceReport,
  key: 'lossRunPmf' | 'blockLossPmf',
  first: number,
  samples: number,
  x: Axis,
): Drawing {
  const line = (label: string, y: (number | null)[], role: Line['role'], colour: number): Line => ({
    label,
    role,
    colour,
    y,
    x: integers(first, first + y.length - 1),
    isDiscrete: role === 'exact',
    printed: [],
  })
  const fits = report.fits
    .slice(1)
    .map(({ model }, i) =>
      line(
        MODEL_NAMES[model],
        report.predictions[i + 1]![key],
        model === 'gilbert' ? 'approximate' : 'fitted',
        2 + i,
      ),
    )
  return {
    x: { ...x, discrete: true },
    // What was seen once is the least that a trace can show.
    y: {
      label: key === 'lossRunPmf' ? 'Share of runs' : 'Share of blocks',
      log: true,
      floor: 0.1 / Math.max(1, samples),
    },
    lines: [
      line(
        'This trace',
        report[key].map((share) => share || null),
        'exact',
        0,
      ),
      line('Independent', report.independent[key], 'independent', 1),
      ...fits,
    ],
    gaps: report[key].includes(0) ? ['Values never seen leave a gap.'] : [],
  }
}

export function runDrawing(report: TraceReport): Drawing {
  const drawing = lawDrawing(report, 'lossRunPmf', 1, report.runCount, { label: 'Packets lost in a row' })
  const isCut = report.longestRun > report.lossRunPmf.length
  return isCut
    ? {
        ...drawing,
        gaps: [...drawing.gaps, `Runs of more than ${report.lossRunPmf.length} are off the chart.`],
      }
    : drawing
}

export const blockDrawing = (report: TraceReport): Drawing =>
  lawDrawing(report, 'blockLossPmf', 0, Math.floor(report.sent / report.blockSize), {
    label: `Packets lost in a block of ${report.blockSize}`,
  })
