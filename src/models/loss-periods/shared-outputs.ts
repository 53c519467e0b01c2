import { formatNumber, formatProbability, plural } from '../../core/format'
import { SMALLEST_REPORTED } from '../../core/underflow'
import { metric, pmf, probability } from '../../schema/define'
import type { Summary } from '../../schema/model'
import type { OutputValues } from '../../schema/output-values'
import { glossary } from '../shared/glossary'
import { RUN_LENGTH } from '../shared/parameters'

export const runOutputs = {
  lossProbability: probability({ ...glossary.lossProbability, symbol: 'α' }),
  meanLossRun: metric({ ...glossary.meanLossRun, drawnWith: ['independentMeanLossRun'] }),
  conditionalLossProbability: probability({
    ...glossary.conditionalLossProbability,
    symbol: 'r',
    log: false,
  }),
  meanSuccessRun: metric({ ...glossary.meanSuccessRun, log: true }),
  independentMeanLossRun: metric({ ...glossary.independentMeanLossRun, role: 'independent' }),
  lossRunPmf: pmf(RUN_LENGTH, { ...glossary.lossRunPmf, drawnWith: ['independentLossRunPmf'] }),
  independentLossRunPmf: pmf(RUN_LENGTH, { ...glossary.independentLossRunPmf, role: 'independent' }),
}

export type RunOutputs = typeof runOutputs

/** The outputs of the continuous models about the periods in which arrivals are lost. */
export const periodOutputs = {
  meanLossPeriod: metric({
    label: 'Mean loss period',
    symbol: 'E[L]',
    help: 'The mean length of a period in which every arrival would be lost.',
  }),
  meanNoLossPeriod: metric({
    label: 'Mean no-loss period',
    symbol: 'E[N]',
    help: 'The mean time between two loss periods.',
    log: true,
  }),
  meanLossPeriodPackets: metric({
    label: 'Packets lost per loss period',
    unit: 'packets',
    help: 'The mean number of arrivals in a loss period. Periods with no arrival are included.',
  }),
}

/** The outputs that the two G/M/c models share. */
export const multiServerOutputs = {
  ...runOutputs,
  ...periodOutputs,
  lossPeriodPacketsPmf: pmf(
    { label: 'Packets lost in a loss period' },
    {
      label: 'Losses in a loss period',
      help: 'The distribution of the number of arrivals in a loss period, which may be 0.',
    },
  ),
}

export type MultiServerOutputs = typeof multiServerOutputs

function runSentence({ metrics }: OutputValues<RunOutputs>): string {
  const { lossProbability: loss, meanLossRun: run, independentMeanLossRun: independent } = metrics
  if (run === undefined) {
    if (loss === undefined || loss < SMALLEST_REPORTED)
      return 'No loss can occur here, or the loss probability is too small to compute.'
    if (loss === 1) return 'Every packet is lost, so the loss run never ends.'
    return `The loss probability is ${formatProbability(loss)}. Only a simulation can tell how long the loss runs are here.`
  }
  const runs = `Losses come in runs of ${plural(run, 'packet')} on average`
  if (independent === undefined) return `${runs}.`
  const difference = run / independent - 1
  if (Math.abs(difference) < 0.005)
    return `${runs}, about the same as independent losses with the same probability.`
  const conclusion = difference < 0 ? ', so here the queue makes the runs shorter' : ''
  return `${runs}; independent losses with the same probability would give ${formatNumber(independent)}${conclusion}.`
}

export const runSummary = (): Summary<unknown, RunOutputs> => ({
  show: [{ output: 'lossProbability' }, { output: 'meanLossRun' }, { output: 'conditionalLossProbability' }],
  needs: ['independentMeanLossRun'],
  describes: (isPlotted) =>
    (isPlotted('lossRunPmf') && isPlotted('independentLossRunPmf')) ||
    (isPlotted('meanLossRun') && isPlotted('independentMeanLossRun')),
  sentence: runSentence,
})
