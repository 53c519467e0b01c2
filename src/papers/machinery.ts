import type { Params } from '../description/fields'
import type { Solution } from '../description/outputs'
import type { Simulator } from '../description/simulator'
import { pageOfModel } from './pages'

type Solver = (params: Params) => Solution

const solvers = import.meta.glob<Solver>('./*/*/solver.ts', { eager: true, import: 'solver' })
const simulators = import.meta.glob<Simulator<Params>>('./*/*/simulator.ts', {
  eager: true,
  import: 'simulator',
})

const folderOf = (model: string): string => `./${pageOfModel(model).id}/${model}`

export const solverOf = (model: string): Solver => solvers[`${folderOf(model)}/solver.ts`]!
export const simulatorOf = (model: string): Simulator<Params> =>
  simulators[`${folderOf(model)}/simulator.ts`]!
