import type { Estimates } from '../engine/result'
import { MOST_PACKETS, SimulationRun } from '../engine/simulation-run'
import { quote, refuse } from '../scenario/error'
import { checkOptions } from '../scenario/options'
import { resolve } from '../scenario/resolve'
import type { ScenarioArgument } from './scenario'

/**
 * Simulates a scenario packet by packet. One seed gives one result on every machine.
 *
 * @param options.seed a whole number of at least 0; 1 if omitted
 * @param options.packets arrivals to count after a warm-up (burst attempts for the fluid model); a million if omitted
 * @throws ScenarioError for bad input
 */
export function simulate<M extends string = string, P extends object = object>(
  scenario: ScenarioArgument<M, P>,
  options: { seed?: number; packets?: number } = {},
): Estimates<M> {
  const resolved = resolve(scenario)
  checkOptions(options, ['seed', 'packets'])
  const { seed = 1, packets } = options
  if (!Number.isSafeInteger(seed) || seed < 0)
    refuse('seed', `Seed must be a whole number from 0 to 2⁵³ − 1; got ${quote(seed)}.`)
  if (packets !== undefined && !(Number.isInteger(packets) && packets >= 1 && packets <= MOST_PACKETS)) {
    refuse('packets', `Packets must be a whole number from 1 to 1e9; got ${quote(packets)}.`)
  }
  const run = new SimulationRun(resolved, seed, packets)
  while (!run.advance(1e6));
  return run.estimates()!
}
