/** What a heading suggests. The values of its column must bear it out. */
import { unitSize } from '../../input/quantities'
import { wordsOf } from '../words'

const says =
  (pattern: RegExp, unless = /^$/) =>
  (heading: string): boolean => {
    const words = wordsOf(heading.replace(/[.()[\]/:]/g, ' '))
    return pattern.test(words) && !unless.test(words)
  }

export const isSequenceHeading = says(/seq|\bsn\b/)
/** "id", "index" and "row" are missing, since they count a program's rows and not its packets. */
export const isCounterHeading = says(
  /^(?:#|n|i|no|nr|num(?:ber)?|(?:packet|paket|pkt|probe|ping|attempt|sample|request|trial|iteration)s?(?: (?:id|no|nr|num(?:ber)?|#|index))?|(?:total )?sent|count(?:er)?)$/,
)
export const isTimeHeading = says(
  /time|date|stamp|epoch|elapsed|zeit|^(?:t|ts|when|sec(?:ond)?s?)\b/,
  /timeout|time out/,
)
export const isTargetHeading = says(/target|dest|dst|ssrc|stream|flow/, /port/)
export const isHostHeading = says(
  /host|addr|\bip(?:v[46])?\b|server|peer|site|node|device|url/,
  /source|src|local|client/,
)
export const mayBeHostHeading = says(/^(?:name|iface|interface|link|path|route)$/)
export const isArrivalTimeHeading = says(
  /\b(?:rec(?:eived?|v|vd)|rcvd?|rx|arriv\w+|repl(?:y|ied)|answered|ack(?:ed)?)\b/,
)
export const isSummaryHeading = says(
  /\b(?:avg|average|mean|min|max|median|[ms]dev|std\w*|best|worst|jitter|ipdv)\b/,
)
export const isDelayHeading = (heading: string): boolean =>
  says(/rtt|laten|delay|round ?trip|(?:response|reply) ?time/, /timeout|limit|threshold|interval/)(heading) &&
  !isSummaryHeading(heading)
export const mayBeDelayHeading = says(
  /\b(?:ms|msec|time|ping|duration|elapsed)\b/,
  /time ?out|limit|threshold|interval|stamp/,
)
/** Numbers that describe a probe, and are no delay. */
export const isSettingHeading = says(
  /ttl|hlim|hop|size|byte|\blen|port|\bid\b|code|time ?out|interval|limit|los[st]|count|index|sent|rec|rssi|snr|signal|dbm?\b/,
)
export const isStatusHeading = says(/stat(?:us|e)|result|outcome|fate|exit|\bcode\b|^rc$/)
export const isExitCodeHeading = says(/exit|return ?code|errno|^rc$/)
export const isCountHeading = says(/\b(?:losses|drops|timeouts|failures|fails|errors)\b/)
export const isTotalHeading = says(/total|cum|sum|so far|running/)
export const isSentHeading = says(/\b(?:sent|transmitted|xmt|tx)\b|^(?:count|packets)$/, /time|byte|\bat\b/)

const isLossHeading = says(
  /\b(?:lost|loss(?:es)?|drop(?:ped|s)?|timed? ?outs?|fail(?:ed|ures?|s)?|errors?|miss(?:ed|ing)?|down|unreachable)\b/,
  /\b(?:no|not|ms|s|sec)\b/,
)
const isArrivalHeading = says(
  /\b(?:received|recv|rcvd|rx|success(?:ful|es)?|succeeded|repl(?:y|ied|ies)|ok|up|alive|online|reachable|delivered|arrived|answered|acked|connected)\b/,
  /\b(?:no|not|time|bytes|ms|from|at)\b/,
)

const isUnansweredHeading = says(/^(?:no (?:reply|response|answer)|not received|unanswered)$/)

/** Whether "yes" in this column means a loss or a reply; undefined if the heading does not say. */
export function meansLoss(heading: string): boolean | undefined {
  if (isUnansweredHeading(heading)) return true
  const isLoss = isLossHeading(heading)
  return isLoss === isArrivalHeading(heading) ? undefined : isLoss
}

/** The milliseconds in the unit that ends a heading, as in "rtt_us" or "Delay (s)". */
export function unitOf(heading: string): number | undefined {
  const last = wordsOf(heading.replace(/[()[\]/]/g, ' '))
    .split(' ')
    .at(-1)!
  return /^[\d]/.test(last) ? undefined : unitSize(last)
}

export const isKnownHeading = (heading: string): boolean =>
  meansLoss(heading) !== undefined ||
  [
    isSequenceHeading,
    isCounterHeading,
    isTimeHeading,
    isTargetHeading,
    isHostHeading,
    isDelayHeading,
    isStatusHeading,
  ].some((matches) => matches(heading))
