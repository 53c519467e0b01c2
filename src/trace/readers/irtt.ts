import { orError, refuse, ScenarioError } from '../../scenario/error'
import { isObject } from '../../scenario/tree'
import { parseJson } from '../../sharing/text'
import { fromAnswers, type Recognised } from './flow'

/** The JSON of `irtt client -o`. Its `lost` is a string, and "false" is truthy. */
export function readIrtt(text: string): Omit<Recognised, 'used'> {
  const json = orError(() =>
    parseJson(text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1), 'file from irtt'),
  )
  if (json instanceof ScenarioError) refuse('trace', json.message)
  const trips = isObject(json) && Array.isArray(json.round_trips) ? (json.round_trips as unknown[]) : []
  const answers: number[] = []
  let last = -1
  trips.forEach((trip, index) => {
    const { seqno, lost } = isObject(trip) ? trip : ({} as Record<string, unknown>)
    const fate = typeof lost === 'string' || typeof lost === 'boolean' ? String(lost) : ''
    if (!Number.isInteger(seqno) || (seqno as number) < 0 || !/^(false|true|true_up|true_down)$/.test(fate)) {
      refuse(
        'trace',
        `Round trip ${index + 1} of the irtt file must have a whole "seqno" and a "lost" of false, true, true_up or true_down.`,
      )
    }
    last = Math.max(last, seqno as number)
    if (fate === 'false') answers.push(seqno as number)
  })
  const { pattern, duplicates } = fromAnswers(answers, 0, last)
  const counted = isObject(json) && isObject(json.stats) ? json.stats.duplicates : undefined
  const flow = {
    name: 'irtt',
    pattern,
    duplicates: typeof counted === 'number' ? counted : duplicates,
    notes: [],
  }
  return { format: 'irtt JSON', flows: last >= 0 ? [flow] : [] }
}
