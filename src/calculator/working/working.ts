/** "Show the working": the steps from a scenario of the Calculator to its results. */
import type { CodedChannel } from '../../models/calculator/channel/params'
import type { Queue } from '../../models/calculator/queue/params'
import type { ResolvedScenario } from '../../scenario/scenario'
import { CHANNEL_NEEDS, channelWorking } from './channel'
import { queueNeeds, queueWorking } from './queue'
import type { Working } from './step'
import { ABSENT, Values, type TimeUnit } from './values'

export type { Step, Working } from './step'

/** The metrics that `workingOf` reads. */
export function workingNeeds({ model, params }: ResolvedScenario): string[] {
  return model === 'channel' ? CHANNEL_NEEDS : queueNeeds(params as Queue)
}

/**
 * A step is left out if it needs a metric that is absent.
 *
 * @param time the unit of times and rates; if it is shorter than a second, rates are per second
 * @param resultTime the unit to which a time is converted last
 */
export function workingOf(
  { model, params }: ResolvedScenario,
  metrics: Record<string, number | undefined>,
  time: TimeUnit,
  resultTime = time,
): Working {
  const values = new Values(metrics, time, resultTime)
  const { title, steps } =
    model === 'channel'
      ? channelWorking(values, params as CodedChannel)
      : queueWorking(values, params as Queue)
  return { title, steps: steps.filter(({ says, tex = '' }) => !(says + tex).includes(ABSENT)) }
}
