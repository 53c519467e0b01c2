import { resolve } from '../scenario/resolve'
import { linkTo, strictViewOf } from '../sharing/link'
import type { ScenarioArgument } from './scenario'

/**
 * A link that opens the scenario in Explore: `#/…`, to append to the site's address.
 *
 * @throws ScenarioError for bad input
 */
export function toLink<M extends string = string, P extends object = object>(
  scenario: ScenarioArgument<M, P>,
): string {
  return linkTo({ tab: 'explore', scenario: resolve(scenario) })
}

/**
 * The scenario of a link or of its fragment, with every parameter filled in.
 *
 * @throws ScenarioError if any part of the link is damaged
 */
export function fromLink(urlOrFragment: string): { model: string; params: Record<string, unknown> } {
  return strictViewOf(urlOrFragment).scenario
}
