/** JSON in the browser's storage, which may be disabled, full, or written by a later release. */
import { orError, ScenarioError } from '../../scenario/error'
import { parseJson } from '../../sharing/text'

export interface Stored<T> {
  /** Undefined if nothing is stored, or if there is a fault. */
  value?: T
  /** What is `unread` has been put aside under the key with `.unread` added, so that it is not overwritten. */
  fault?: 'unread' | 'unstored'
}

/** @param check throws a ScenarioError for what it cannot read */
export function readStored<T>(key: string, check: (json: unknown) => T): Stored<T> {
  try {
    const text = localStorage.getItem(key)
    if (text === null) return {}
    const value = orError(() => check(parseJson(text, 'stored value')))
    if (!(value instanceof ScenarioError)) return { value }
    localStorage.setItem(`${key}.unread`, text)
    return { fault: 'unread' }
  } catch {
    return { fault: 'unstored' }
  }
}

/** Returns whether it was stored. */
export function writeStored(key: string, value: unknown): boolean {
  try {
    localStorage.setItem(key, JSON.stringify(value))
    return true
  } catch {
    return false
  }
}
