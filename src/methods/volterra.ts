import { lineOf } from '../charts/plain-line'
import { integers, linearGrid, tidy } from '../core/arrays'
import { formatProbability } from '../core/format'
import { numberTex, tex } from '../core/formula'
import { computeOutputs } from '../engine/solve'
import type { FluidGoodput } from '../models/fluid-goodput/fluid-goodput/params'
import { scenarioOf } from '../scenario/change'
import type { ResolvedScenario } from '../scenario/scenario'
import type { MethodSteps } from './method'

const STEPS = 8
/** The iteration needs about λK/c steps, so the case has a threshold that keeps this small. */
const MOST_ATTEMPTS = 3

/** The iterates of the fluid model, which `neumannSeries` computes for its outputs. */
export function volterraSteps(scenario: ResolvedScenario): MethodSteps {
  const own = (scenario.model === 'fluid-goodput' ? scenario : scenarioOf('fluid-goodput'))
    .params as FluidGoodput
  const threshold = Math.min(
    own.threshold || own.buffer,
    tidy((MOST_ATTEMPTS * own.serviceRate) / own.arrivalRate, 2),
  )
  const at = linearGrid(0, threshold, 41)
  const solve = (iterations: number, keys: string[]): ReturnType<typeof computeOutputs>['series'] =>
    computeOutputs(
      { model: 'fluid-goodput', params: { ...own, threshold, formula: 'exact', at, iterations } },
      keys,
    ).series
  const solution = solve(0, ['workloadDensity']).workloadDensity!.y

  const steps = integers(0, STEPS).map((step) => {
    const iterate = solve(step, ['iterateDensity']).iterateDensity!.y
    const reached = iterate.at(-1)! / solution.at(-1)!
    const action =
      step === 0
        ? 'Approximation 0 counts only the bursts that start at an empty buffer.'
        : `Approximation ${step - 1} is put into the integral. That adds the levels that are reached by ${step + 1} bursts.`
    return {
      text: `${action}${Number.isFinite(reached) ? ` At the threshold it has ${formatProbability(Math.min(1, tidy(reached, 4)))} of the true density.` : ''}`,
      tex:
        step === 0
          ? tex`u_0(v) = b\,S(v)`
          : tex`u_{${step}}(v) = b\,S(v) + b\int_0^v S(v-z)\,u_{${step - 1}}(z)\,dz`,
      charts: [
        {
          x: { label: 'Level v' },
          y: { label: 'Density', spans: [0] },
          lines: [
            lineOf('Solution', at, solution),
            lineOf(`Approximation ${step}`, at, iterate, { role: 'approximate', colour: 1 }),
          ],
          gaps: [],
        },
      ],
    }
  })
  return {
    introduction: `The case is the fluid buffer with the threshold $K = ${numberTex(threshold)}$. The density $u$ of its level stands on both sides of an integral equation. Each step puts the last approximation into the right side. Here $b = ${numberTex(own.arrivalRate / own.serviceRate)}$, and $S(x)$ is the probability that a burst raises the level by more than $x$.`,
    steps,
  }
}
