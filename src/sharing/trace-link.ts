import { scenarioOf } from '../scenario/change'
import { orError, ScenarioError } from '../scenario/error'
import { findModel, resolveValidParts } from '../scenario/resolve'
import type { ResolvedScenario } from '../scenario/scenario'
import type { Issue } from '../schema/parameters'
import { whole } from './link-options'
import { readParams, writeDifference } from './link-params'
import { holdsChanges, writeLink, type Pairs } from './link-text'

/** What a link can hold of the trace page: a simulated trace, and the erasure code. A user's file never enters it. */
export interface TraceView {
  simulated?: { scenario: ResolvedScenario; seed: number }
  blockSize: number
  parity: number
}

const USUAL_CODE = { blockSize: 10, parity: 1 }
const USUAL_SEED = 1

export function traceLink({ simulated, blockSize, parity }: TraceView): string {
  const pairs: Pairs = new Map()
  if (simulated) {
    const { scenario, seed } = simulated
    pairs.set('model', scenario.model)
    for (const [key, value] of writeDifference(scenario, scenarioOf(scenario.model).params))
      pairs.set(key, value)
    if (seed !== USUAL_SEED) pairs.set('seed', String(seed))
  }
  if (blockSize !== USUAL_CODE.blockSize) pairs.set('code.size', String(blockSize))
  if (parity !== USUAL_CODE.parity) pairs.set('code.parity', String(parity))
  return writeLink(['trace'], pairs)
}

export const simulatedTraceLink = (scenario: ResolvedScenario, seed: number): string =>
  traceLink({ simulated: { scenario, seed }, ...USUAL_CODE })

export function traceViewOf(query: Pairs): { view: TraceView; issues: Issue[] } {
  const pairs = new Map(query)
  const issues: Issue[] = []
  const take = (key: string, min: number, max: number, otherwise: number): number => {
    const codec = whole(min, max)
    const text = pairs.get(key)
    const value = text === undefined ? otherwise : codec.read(text, undefined)
    if (value === undefined)
      issues.push({ path: key, message: `The link’s “${key}” must be ${codec.allowed}.` })
    pairs.delete(key)
    return value ?? otherwise
  }
  const blockSize = take('code.size', 1, 256, USUAL_CODE.blockSize)
  const view: TraceView = {
    blockSize,
    parity: take('code.parity', 0, blockSize - 1, Math.min(USUAL_CODE.parity, blockSize - 1)),
  }
  const seed = take('seed', 0, Number.MAX_SAFE_INTEGER, USUAL_SEED)
  if (!pairs.has('model')) return { view, issues }

  const model = orError(() => findModel(pairs.get('model')))
  if (model instanceof ScenarioError) return { view, issues: [...issues, ...model.issues] }
  const base = holdsChanges(pairs.get('v')) ? scenarioOf(model.id).params : undefined
  pairs.delete('v')
  pairs.delete('model')
  const { params, issues: more } = resolveValidParts(model, readParams(model, pairs, base))
  return {
    view: { ...view, simulated: { scenario: { model: model.id, params }, seed } },
    issues: [...issues, ...more],
  }
}
