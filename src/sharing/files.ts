import { integers } from '../core/arrays'
import { quote, refuse } from '../scenario/error'
import { resolve } from '../scenario/resolve'
import type { ResolvedScenario } from '../scenario/scenario'
import { isObject } from '../scenario/tree'
import { strictViewOf } from './link'
import { decodeText, parseJson } from './text'

export const FILE_VERSION = 1
export const LARGEST_SCENARIO_FILE = 8_000_000
export const WHERE_TO_MARK = 'Open it from the Lessons page, with “Mark students’ records”.'

export function checkVersion(version: unknown, latest = FILE_VERSION): void {
  if (version !== undefined && !integers(1, latest).includes(version as number)) {
    refuse(
      'version',
      `The file has format version ${quote(version)}, and this release reads ${latest > 1 ? `versions 1 to ${latest}` : 'version 1'}.`,
    )
  }
}

export function writeScenarioFile(scenario: ResolvedScenario): string {
  return `${JSON.stringify({ version: FILE_VERSION, ...scenario }, undefined, 2)}\n`
}

/** A scenario file, or a file that holds just a link. */
export function readScenarioFile(bytes: Uint8Array): ResolvedScenario {
  if (bytes.length > LARGEST_SCENARIO_FILE) refuse('', 'A scenario file must be at most 8 MB.')
  const text = decodeText(bytes).trim()
  if (text === '') refuse('', 'The file is empty; a scenario is JSON such as {"model": "block-continuous"}.')
  if (/^(#|https?:)/.test(text)) return strictViewOf(text).scenario
  const json = parseJson(text, 'scenario file')
  if (!isObject(json)) return resolve(json)
  if ('steps' in json) refuse('', 'This is a lesson, not a scenario. Open it on the Lessons page.')
  if ('attempts' in json) refuse('', `This is a student’s record, not a scenario. ${WHERE_TO_MARK}`)
  const { version, ...scenario } = json
  checkVersion(version)
  return resolve(scenario)
}
