import { formatNumber, formatShare, plural } from '../../core/format'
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

/** The outputs of the continuous models about the stretches of time in which arrivals are lost. */
export const periodOutputs = {
  meanLossPeriod: metric({
    label: 'Mean loss period',
    symbol: 'E[L]',
    help: 'The mean length of a stretch of time in which any arrival would be lost.',
  }),
  meanNoLossPeriod: metric({
    label: 'Mean noloss period',
    symbol: 'E[N]',
    help: 'The mean time between two loss periods.',
    log: true,
  }),
  meanLossPeriodPackets: metric({
    label: 'Packets lost per loss period',
    unit: 'packets',
    help: 'The mean number of arrivals in a loss period, counting the periods that have none.',
  }),
}

export const lossPeriodPacketsPmf = pmf(
  { label: 'Packets lost in a loss period' },
  {
    label: 'Losses in a loss period',
    help: 'The law of the number of arrivals in a loss period, which may be 0.',
  },
)

function runSentence({ metrics }: OutputValues): string {
  const { lossProbability: loss, meanLossRun: run, independentMeanLossRun: independent } = metrics
  if (run === undefined) {
    if (loss === undefined || loss < SMALLEST_REPORTED)
      return 'No loss can occur here, or it is too rare for double precision.'
    if (loss === 1) return 'Every packet is lost, so the run of losses never ends.'
    return `The queue loses ${formatShare(loss)} of its packets; only a simulation tells how they cluster here.`
  }
  const runs = `Losses come in runs of ${plural(run, 'packet')} on average`
  if (independent === undefined) return `${runs}.`
  const gap = run / independent - 1
  if (Math.abs(gap) < 0.005) return `${runs}, about the same as independent losses at this rate.`
  const verdict = gap < 0 ? ', so here the queue spreads its losses out' : ''
  return `${runs}; independent losses at this rate would give ${formatNumber(independent)}${verdict}.`
}

export const runSummary = (): Summary<unknown> => ({
  show: [{ output: 'lossProbability' }, { output: 'meanLossRun' }, { output: 'conditionalLossProbability' }],
  needs: ['independentMeanLossRun'],
  sentence: runSentence,
})
