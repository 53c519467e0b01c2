import type { Changes } from '../description/fields'
import type { Setting } from '../description/model'
import { change, transfer } from '../scenario/change'
import type { Answer } from './solve'

/** One scenario to solve. Its changes are made where it runs, so that planning a sweep costs next to nothing. */
export interface Job {
  base: Setting
  model?: string
  changes: Changes[]
  outputs: string[]
}

/** `setting` is what the changes led to; `invalid` says why they are not allowed. */
export type Outcome = { setting: Setting; answer: Answer } | { invalid: string }

/** A sweep holds every other parameter where it is, so a change may be refused. */
export function settingOfJob({ base, model, changes }: Job): Setting {
  return changes.reduce((setting, step) => change(setting, step, 'hold'), transfer(base, model ?? base.model))
}
