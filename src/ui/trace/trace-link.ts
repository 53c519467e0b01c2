import type { Issue } from '../../description/fields'
import type { Setting } from '../../description/model'
import { orError, ScenarioError } from '../../scenario/error'
import { whole } from '../../scenario/link-options'
import { readParams, writeParams } from '../../scenario/link-params'
import { writeLink, type Pairs } from '../../scenario/link-text'
import { modelOf, salvage } from '../../scenario/resolve'

/** What a link can hold of the trace page: a simulated trace, and the erasure code. A user's file never enters it. */
export interface TraceView {
  simulated?: { setting: Setting; seed: number }
  blockSize: number
  parity: number
}

const USUAL_CODE = { blockSize: 10, parity: 1 }

export function traceLink({ simulated, blockSize, parity }: TraceView): string {
  const source: [string, string][] = simulated
    ? [
        ['model', simulated.setting.model],
        ...writeParams(simulated.setting),
        ['seed', String(simulated.seed)],
      ]
    : []
  return writeLink(
    ['trace'],
    new Map([...source, ['code.size', String(blockSize)], ['code.parity', String(parity)]]),
  )
}

export const simulatedTraceLink = (setting: Setting, seed: number): string =>
  traceLink({ simulated: { setting, seed }, ...USUAL_CODE })

export function traceViewOf(query: Pairs): { view: TraceView; issues: Issue[] } {
  const pairs = new Map(query)
  const issues: Issue[] = []
  const take = (key: string, min: number, max: number, otherwise: number): number => {
    const [codec, text] = [whole(min, max), pairs.get(key)]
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
  const seed = take('seed', 0, Number.MAX_SAFE_INTEGER, 1)
  if (!pairs.has('model')) return { view, issues }

  const model = orError(() => modelOf(pairs.get('model')))
  if (model instanceof ScenarioError) return { view, issues: [...issues, ...model.issues] }
  pairs.delete('model')
  const { params, issues: more } = salvage(model, readParams(model, pairs))
  return {
    view: { ...view, simulated: { setting: { model: model.id, params }, seed } },
    issues: [...issues, ...more],
  }
}
