import { formatNumber, formatProbability } from '../../../core/format'
import { SMALLEST_REPORTED } from '../../../core/underflow'
import type { Summary } from '../../../schema/model'
import { CODE_SENTENCE_NEEDS, codeSentence } from '../code-sentence'
import type { QueueOutputs } from './outputs'
import { isLossless, isUnlimited, type Queue } from './params'

const sentence: Summary<Queue, QueueOutputs>['sentence'] = ({ metrics }, p) => {
  if (p.parity > 0) return codeSentence(metrics, metrics.noFecLossProbability!, p)
  const { lossProbability: loss = 0, meanLossRun, waitProbability } = metrics
  if (isLossless(p)) {
    const reason = isUnlimited(p) ? 'the queue has no limit' : 'there is a place for every source'
    return `No packet is lost, because ${reason}. A packet has to wait with probability ${formatProbability(waitProbability!)}.`
  }
  if (loss < SMALLEST_REPORTED)
    return 'No packet is lost here, or the loss probability is too small to compute.'
  const amount =
    loss < 0.1
      ? `One packet in ${formatNumber(1 / loss)} is`
      : `${formatProbability(loss)} of the packets are`
  return meanLossRun === undefined
    ? `${amount} lost.`
    : `${amount} lost, in runs of ${formatNumber(meanLossRun)} on average.`
}

export const summary = (p: Queue): Summary<Queue, QueueOutputs> => ({
  show: [
    { output: isLossless(p) ? 'waitProbability' : 'lossProbability' },
    { output: p.parity > 0 ? 'decodedLossProbability' : 'utilization' },
    { output: 'meanInSystem' },
  ],
  needs: p.parity > 0 ? [...CODE_SENTENCE_NEEDS, 'noFecLossProbability'] : ['meanLossRun'],
  sentence,
})
