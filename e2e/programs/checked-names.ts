// What the compiler must refuse, and the types that results are made of.
import { analyzeTrace, ScenarioError, simulate, solve, toLink } from 'losslab'
import type {
  Fit,
  Grid,
  Interval,
  Issue,
  LossFigures,
  ModelId,
  OutputKey,
  Result,
  RunsTest,
  Scenario,
  Series,
  SeriesEstimate,
  TooRare,
} from 'losslab'

// @ts-expect-error a misspelt model
solve({ model: 'block-continous' })
// @ts-expect-error a misspelt model
simulate({ model: 'block-continous' })
// @ts-expect-error a misspelt model
toLink({ model: 'block-continous' })
// @ts-expect-error a misspelt parameter
solve({ model: 'block-continuous', params: { load: 1, capcity: 5 } })
// @ts-expect-error a misspelt parameter
simulate({ model: 'block-continuous', params: { capcity: 5 } })
// @ts-expect-error a parameter of another model
toLink({ model: 'block-continuous', params: { deadline: 5 } })
// @ts-expect-error a misspelt parameter of a variant
solve({ model: 'deadline-discrete', params: { batch: { kind: 'binomial', trails: 5 } } })
// @ts-expect-error a misspelt parameter in a list
solve({ model: 'streams-discrete', params: { streams: [{ cuont: 2 }] } })
// @ts-expect-error text for a number
solve({ model: 'block-continuous', params: { capacity: 'many' } })
// @ts-expect-error a misspelt output
solve({ model: 'block-continuous' }, { outputs: ['lossProbability', 'lossProbabilty'] })
// @ts-expect-error an output of another model
solve({ model: 'block-continuous' }, { outputs: ['sourceGoodput'] })
// @ts-expect-error a misspelt parameter in a scenario that is declared with its model
export const misspelt: Scenario<'block-continuous'> = { model: 'block-continuous', params: { capcity: 5 } }
// @ts-expect-error a metric is not text
export const text: string = solve({ model: 'block-continuous' }).metrics.lossProbability

const model = 'correlated-arrivals' satisfies ModelId
const outputs: OutputKey<typeof model>[] = ['occupancyPmf']
const scenario: Scenario<typeof model> = { model, params: { source: { kind: 'onOff', sources: 3 } } }
const result: Result<typeof model> = solve(scenario, { outputs })
const estimates = simulate(scenario)
const analysis = analyzeTrace(new Uint8Array())

export const exact: [Series, Grid?, string?] = [
  result.series.occupancyPmf,
  result.grids?.occupancyStatePmf,
  result.absent?.meanLossPeriod,
]
export const simulated: [Interval, SeriesEstimate, TooRare] = [
  estimates.metrics.load,
  estimates.series.waitPmf,
  estimates.tooRare.lossProbability,
]
export const measured: [Fit[], LossFigures, RunsTest] = [
  analysis.fits,
  analysis.independent,
  analysis.runsTest,
]
export const issues: Issue[] = new ScenarioError([]).issues
