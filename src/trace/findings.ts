/** What a trace shows, in sentences, for the page and the command alike. */
import { formatNumber, plural } from '../core/format'
import { SMALLEST_PROBABILITY } from '../core/underflow'
import type { TraceAnalysis } from './analysis'
import type { Recurrence } from './statistics/period'

type Facts = Omit<TraceAnalysis, 'verdict' | 'findings'>

export const MODEL_NAMES = {
  independent: 'Independent',
  gilbert: 'Gilbert',
  'gilbert-elliott': 'Gilbert-Elliott',
}

function runs({ lost, lossRuns }: Facts): string {
  const longest = lossRuns.reduce((a, b) => Math.max(a, b), 0)
  if (lost < 2) return ''
  if (longest === 1) return ', never two in a row'
  if (longest === lost) return ', all in one run'
  return `, in ${plural(lossRuns.length, 'run')}, of which the longest has ${plural(longest, 'packet')}`
}

function counts(facts: Facts): string {
  const { sent, lost, duplicates, reordered, late, directions } = facts
  const of = (count: number): string => `${formatNumber(count)} ${count === 1 ? 'was' : 'were'}`
  return [
    `${formatNumber(lost)} of ${plural(sent, 'packet')} ${lost === 1 || sent === 1 ? 'was' : 'were'} lost${runs(facts)}.`,
    late && `Of these, ${of(late)} answered, but too late.`,
    directions &&
      `${of(directions.up)} lost on the way to the server and ${formatNumber(directions.down)} on the way back${directions.unknown ? `; for ${formatNumber(directions.unknown)} the direction is unknown` : ''}.`,
    duplicates && `There ${duplicates === 1 ? 'is' : 'are'} ${plural(duplicates, 'duplicate')}.`,
    reordered && `${plural(reordered, 'packet')} arrived out of order.`,
  ]
    .filter(Boolean)
    .join(' ')
}

function clustering({ sent, lost, rateVaries, runsTest: { verdict, pValue } }: Facts): string {
  const chance = pValue < SMALLEST_PROBABILITY ? 'below 10⁻³⁰⁰' : formatNumber(pValue, 2)
  if (verdict === 'too short')
    return `The runs test finds no clustering (p = ${chance}). With fewer than 10 lost or 10 delivered packets, this test often misses clustering. This trace has ${formatNumber(lost)} lost and ${formatNumber(sent - lost)} delivered.`
  return `If losses were independent${rateVaries ? ' within each measurement' : ''}, the probability of this number of runs or fewer would be ${chance}. That is ${verdict === 'clustered' ? '' : 'not '}significant at the 5% level (runs test).`
}

function delays({ delayTest }: Facts): string[] {
  if (!delayTest) return []
  const { median, beforeLoss, verdict } = delayTest
  const usual = `${formatNumber(median)} ms`
  if (beforeLoss === undefined) return [`The median delay is ${usual}.`]
  const medians = `Its median is ${formatNumber(beforeLoss)} ms just before a loss, and ${usual} over all replies.`
  return {
    rises: [`The delay rises before losses, which is the mark of a full queue. ${medians}`],
    'no rise': [
      `The delay does not rise significantly before losses, so nothing points to a full queue. ${medians}`,
    ],
    'too short': [
      `The median delay is ${usual}. The trace is too short to tell whether it rises before losses.`,
    ],
  }[verdict]
}

/** The verdict, and its reasons with the strongest first. */
function conclusion(facts: Facts, measurements: number, recurrence?: Recurrence): string[] {
  const { sent, lost, rateVaries, runsTest } = facts
  if (lost === 0)
    return [
      'No packet was lost.',
      'There are no losses to analyse. Try a longer trace, or a busier or more distant path.',
    ]
  if (lost === sent)
    return [
      'Every packet was lost.',
      facts.late ? 'Allow a longer delay.' : 'Some hosts never answer ping. Try another host.',
    ]
  const variation = rateVaries
    ? [
        `Losses are more frequent in some of the ${formatNumber(measurements)} measurements than chance explains, so bursts are looked for within each.`,
      ]
    : []
  if (recurrence) {
    const { packets, seconds } = recurrence.period
    const isQueue = facts.delayTest?.verdict === 'rises'
    const count = plural(Number(packets.toFixed(packets < 100 ? 1 : 0)), 'packet')
    return [
      `Losses recur every ${seconds === undefined ? count : plural(seconds, 'second')}.`,
      `Of the lost packets, ${formatNumber(recurrence.lost)} are in ${plural(recurrence.outages, 'outage')} that keep this period${seconds === undefined ? '' : ` (${count})`}, which is significant at the 1% level. Look for ${isQueue ? 'a sender that fills a queue with this period' : 'something that runs on a timer, such as a satellite handover or a Wi-Fi scan'}.`,
      ...variation,
    ]
  }
  const isClustered = runsTest.verdict === 'clustered'
  const verdict = rateVaries
    ? `The loss rate varies between measurements${isClustered ? ', and losses also cluster within them' : runsTest.verdict === 'too short' ? '' : ', with no sign of bursts'}.`
    : {
        clustered: 'These losses cluster.',
        'too short': 'This trace is too short to tell.',
        'not significant': 'No sign of clustering.',
      }[runsTest.verdict]
  return [verdict, ...variation, clustering(facts)]
}

export function findingsOf(
  facts: Facts,
  measurements: number,
  recurrence?: Recurrence,
): Pick<TraceAnalysis, 'verdict' | 'findings'> {
  const [verdict, ...reasons] = conclusion(facts, measurements, recurrence)
  // The page sets the last finding beside the chart of delays.
  return { verdict: verdict!, findings: [counts(facts), ...reasons, ...delays(facts)] }
}

/** The end of a sentence that names the best model. A lead of less than 2 in BIC is hardly evidence. */
export function doubtOf({ fits, runsTest }: Pick<Facts, 'fits' | 'runsTest'>): string {
  const [best, second] = fits.map(({ bic }) => bic).sort((a, b) => a - b)
  return second! - best! < 2 || runsTest.verdict === 'too short' ? ', though only weakly' : ''
}

/** Why netem would not reproduce the trace; undefined if a fitted model describes it. */
export function misfitOf({
  isModelAdequate,
  period,
  rateVaries,
}: Pick<Facts, 'isModelAdequate' | 'period' | 'rateVaries'>): string | undefined {
  if (isModelAdequate !== false) return undefined
  const reason = period
    ? 'The models lose packets at random times, but the losses in this trace have a period.'
    : rateVaries
      ? 'Each has one set of parameters, and here the loss rate differs between measurements.'
      : 'The runs of lost or of delivered packets do not have the lengths that the models predict.'
  return `None of the fitted models describes this trace. ${reason} Netem would give about the same loss rate, but not the same pattern.`
}
