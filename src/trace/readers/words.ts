/** The words in which home-made logs tell a packet's fate. */
const LOST =
  /\b(?:lost|loss|drop(?:ped)?|time[d ]{0,2}out|fail(?:ed|ure)?|err(?:or)?|(?:\w*un|not )reach\w*|down|offline|dead|miss(?:ed|ing)?|expired|unanswered|n?ko|nok|no ?(?:reply|response|answer|route)|not (?:ok|received|delivered|connected)|disconnected|ttl ?expired|unsuccessful)\b/
const ARRIVED =
  /\b(?:ok(?:ay)?|success(?:ful)?|succeeded|repl(?:y|ied)|rec(?:eived|v|vd)|rcvd|delivered|arrived|answered|ack(?:ed)?|up|online|alive|reachable|connected|pass(?:ed)?|good|pong|dup(?:licate)?)\b/

/** "TimedOut", "timed_out" and "TIMED-OUT" all become "timed out". */
export const wordsOf = (text: string): string =>
  text
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .replace(/[\s_-]+/g, ' ')
    .trim()
    .toLowerCase()

/** True if the text tells of a loss, false if of a reply, and undefined if it tells of neither. */
export function saysLost(text: string): boolean | undefined {
  if (/^[✓✔✅✗✘❌]\W*$/u.test(text)) return /[✗✘❌]/u.test(text)
  const words = wordsOf(text)
  if (/\b(?:no|not|non|without|zero) (?:packet )?(?:loss|lost|error|dropped)\b/.test(words)) return false
  if (LOST.test(words)) return true
  return ARRIVED.test(words) && !/\b(?:no|not|non)\b/.test(words) ? false : undefined
}
