/** An edit in the Calculator: every other field keeps what it shows, and the system stays the kind that it is. */
import { MOST_SERVERS } from '../models/calculator/queue/parameters'
import { isUnlimited, loadOf, type Queue } from '../models/calculator/queue/params'
import { writeChanges } from '../scenario/change'
import { changeAndRestore, withMovedValues, type Edit, type MovedValues } from '../scenario/restore'
import { getAt, setAt } from '../scenario/tree'
import type { Changes } from '../schema/paths'
import {
  BUFFER,
  conversionAt,
  QUANTITIES,
  unitAt,
  valueAt,
  type Conversion,
  type UnitChoices,
  type WithUnits,
} from './quantities'
import { checked, inField, specsOf, type Input } from './quantity-input'

interface Kept {
  changes: Changes
  choices: UnitChoices
  notes: string[]
}

/**
 * The changes that keep the erlangs when the holding time changes, the Mbit/s when the packet size does, and the
 * buffer's K, bytes or milliseconds.
 *
 * @param moved the values that the model's own rules will give to other parameters
 */
function keepAmounts(before: WithUnits, { changes, choices }: Input, moved: Changes): Kept {
  const params = withMovedValues(writeChanges(before.scenario, changes), moved)
  const after = { ...before, ...choices, scenario: { ...before.scenario, params } }
  const specs = specsOf(after)
  const specsBefore = specsOf(before)
  const kept: Changes = {}
  const notes: string[] = []
  // The service comes first, since the others may be measured by it.
  for (const path of Object.keys(QUANTITIES).filter((one) => specs.has(one) && specsBefore.has(one))) {
    const value = valueAt(before, path)
    const isSet = path in changes || valueAt(after, path) !== value
    // The unit is fixed now, or a slider would take it from ms to s.
    if (value !== 0 || isSet || path === BUFFER)
      after.units = { [path]: unitAt(before, path).id, ...after.units }
    if (isSet && path === BUFFER) after.bufferSize = choices?.bufferSize
    if (isSet || unitAt(after, path) !== unitAt(before, path)) continue

    const [was, now] = [before, after].map((view) => conversionAt(view, path)) as [Conversion, Conversion]
    if (was.toAmount(value) === now.toAmount(value)) continue
    const typed = path === BUFFER ? before.bufferSize : undefined
    const amount =
      typed !== undefined && Math.max(0, was.toValue(typed)) === value ? typed : was.toAmount(value)
    if (path === BUFFER) after.bufferSize = amount
    const isTooSmall = path === BUFFER && now.toValue(amount) < 0
    if (isTooSmall) {
      const [from, to] = [amount, now.toAmount(0)].map((one) => inField(path, one, now.unit))
      notes.push(
        `This also raised the buffer from ${from} to ${to}, because it includes the packets in service.`,
      )
    }
    kept[path] = isTooSmall ? 0 : checked(path, specs.get(path)!, now, amount)
    after.scenario.params = setAt(after.scenario.params, path, kept[path])
  }
  const { units, packetSize, bufferSize } = after
  return { changes: { ...changes, ...kept }, choices: { units, packetSize, bufferSize }, notes }
}

/** Machine repair keeps a place for every source. */
function placesForSources(before: Queue, after: Queue): Changes {
  const [was, now] = [before, after].map(({ traffic }) =>
    traffic.kind === 'finite' ? traffic.sources : undefined,
  )
  const hadAll = before.waitingPlaces > 0 && was === before.servers + before.waitingPlaces
  return hadAll && now !== undefined && now !== was ? { waitingPlaces: Math.max(0, now - after.servers) } : {}
}

/** Erlang C gets enough servers, since their number is often the question and cannot be typed first. */
function serversForLoad(p: Queue): Changes {
  return isUnlimited(p) && p.servers > 1 && loadOf(p) >= 1
    ? { servers: Math.min(MOST_SERVERS, Math.floor(loadOf(p) * p.servers) + 1) }
    : {}
}

/** It throws a ScenarioError if the edit is not allowed. */
export function editInUnits(
  before: WithUnits,
  input: Input,
  earlier: MovedValues,
): Edit & Omit<Kept, 'changes'> {
  const { scenario } = before
  const asked = (changes: Changes): Queue => writeChanges(scenario, changes) as Queue
  const isQueue = scenario.model === 'queue'

  function attempt(moved: Changes): Edit & Omit<Kept, 'changes'> {
    const places =
      isQueue && !(BUFFER in input.changes)
        ? placesForSources(scenario.params as Queue, asked(input.changes))
        : {}
    const { changes, choices, notes } = keepAmounts(
      before,
      { ...input, changes: { ...input.changes, ...places } },
      moved,
    )
    const servers = isQueue && !('servers' in changes) ? serversForLoad(asked(changes)) : {}
    const edit = changeAndRestore(scenario, { ...changes, ...servers }, earlier)
    if (BUFFER in places) notes.push('This also changed the buffer, so that every source still has a place.')
    if (!('servers' in servers)) return { ...edit, choices, notes }
    notes.push(
      `This also raised the servers to ${String(servers.servers)}. With fewer, the queue would grow without end.`,
    )
    return {
      ...edit,
      movedValues: { ...edit.movedValues, servers: earlier.servers ?? scenario.params.servers },
      choices,
      notes,
    }
  }

  // A parameter that the rules move, such as the weights of the sizes, may change what an amount means.
  const first = attempt({})
  const moved = first.moved
    .map((path) => [path, getAt(first.scenario.params, path)])
    .filter(([, value]) => value !== undefined)
  return moved.length > 0 ? attempt(Object.fromEntries(moved)) : first
}
