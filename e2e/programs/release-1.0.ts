// Ways to use the library that compiled against release 1.0. They must always compile.
import { analyzeTrace, fromLink, ScenarioError, simulate, solve, toLink } from 'losslab'
import type { Estimates, Result, Scenario, TraceAnalysis, TraceOptions } from 'losslab'

const { metrics } = solve({ model: 'deadline-discrete', params: { load: 0.8, batch: { kind: 'poisson' } } })
console.log(metrics.meanLossRun.toFixed(2))

export function anyModel(model: string, params: object, key: string, outputs: string[]): number[] {
  return [
    solve({ model, params }, { outputs }).metrics[key],
    solve({ model, params: { anything: 1 } }, { outputs: ['anything'] }).series[key].y[0],
    solve({ model: 'block-slotted', params }, { outputs: [key, 'sentLoad'] }).metrics[key],
    solve({ model: 'block-slotted' }, { outputs }).metrics[key],
    simulate({ model, params }, { seed: 1 }).metrics[key].low,
    simulate({ model: 'block-slotted' }).tooRare[key].seen,
  ]
}

export function parametersInVariables(name: string, kind: string, size: 'continuous' | 'slotted'): void {
  const params = { load: 0.8, batch: { kind: 'binomial', trials: 5 } }
  const frozen = { streams: [{ count: 2, priority: 'low' }] } as const
  const streams = [{ count: 2, priority: 'low' }]
  const linked = fromLink('#/block-loss')
  const numbers: Record<string, number> = {}
  const scenario = { model: 'deadline-discrete', params }

  solve(scenario)
  solve(linked)
  solve(JSON.parse('{}'))
  solve({ model: 'deadline-discrete', params })
  solve({ model: 'deadline-discrete', params: undefined })
  solve({ model: 'deadline-discrete', params: { ...params, deadline: 2 } })
  solve({ model: 'deadline-discrete', params: { batch: params.batch, [name]: 2 } })
  solve({ model: 'deadline-discrete', params: { batch: { kind, trials: 3 } } })
  solve({ model: 'deadline-discrete', params: { batch: { kind: 'poisson', trials: 3 } } })
  solve({ model: 'deadline-continuous', params: { at: new Float64Array(3) } })
  solve({ model: 'streams-discrete', params: frozen })
  solve({ model: 'streams-discrete', params: { streams } })
  solve({ model: 'block-continuous', params: linked.params })
  solve({ model: 'block-continuous', params: { ...linked.params, load: 1 } })
  solve({ model: 'block-continuous', params: { load: linked.params.load } })
  solve({ model: 'block-continuous', params: numbers })
  solve({ model: `block-${size}`, params: { load: 1 } }, { outputs: ['lossProbability'] })
  solve({ model: `block-${name}`, params: { load: 1 } }, { outputs: [`occupancy${name}`] })
  for (const n of [1, 2]) solve({ model: 'streams-discrete' }, { outputs: [`arrivalOccupancyPmf${n}`] })
}

export function resultsAsValues(scenarios: Scenario[], stored: Result): [Result[], Estimates, string[]] {
  const empty: Result = { metrics: {}, series: {} }
  let result = solve({ model: 'block-slotted' })
  if (result.metrics.sentLoad > 1) result = solve({ model: 'fluid-goodput' })
  if (result.grids) result = stored
  const numbers: Record<string, number> = result.metrics
  const total: number = Object.values(result.metrics).reduce((a, b) => a + b, numbers.load)
  const again: ReturnType<typeof solve> = empty
  const first: Parameters<typeof solve>[0] = { model: String(total), params: { load: 1 } }
  let estimates = simulate({ model: 'block-slotted' })
  for (const [key, { x }] of Object.entries(result.series)) estimates = simulate({ model: key + x[0] })
  return [[again, solve(first), ...scenarios.map((one) => solve(one))], estimates, scenarios.map(toLink)]
}

export const wrapped = <S extends Scenario>(scenario: S): Result => solve(scenario)
export const anyParams = <P extends object>(params: P): Result => solve({ model: 'block-slotted', params })
export const anyId = <M extends string>(model: M, params: object): Result => solve({ model, params })
export const anyCall = <M extends string, K extends string>(model: M, outputs: K[], key: string): number =>
  solve({ model, params: { load: 1 } }, { outputs }).metrics[key]
export const anyKey = <K extends string>(key: K): Result =>
  solve({ model: 'block-slotted' }, { outputs: [key] })
export const asFunction: (scenario: Scenario, options?: { outputs?: readonly string[] }) => Result = solve

export function trace(options: TraceOptions): TraceAnalysis | string {
  try {
    return analyzeTrace(new Uint8Array(), options)
  } catch (error) {
    return error instanceof ScenarioError ? error.issues[0].path : ''
  }
}
