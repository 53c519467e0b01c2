/** A student's name and answers. They are stored at every change, and follow changes made in other tabs. */
import { create } from 'zustand'
import { outlineOf } from '../../course/outline'
import type { Attempt } from '../../exercises/attempt'
import { hashOf, seedOf, SEEDS } from '../../exercises/draw'
import { checkProgress, type Progress } from '../../exercises/progress'
import { readStored, writeStored } from './stored'

const KEY = 'losslab.progress'

interface State extends Progress {
  isUnstored: boolean
}

function load(): State {
  const { value, fault } = readStored(KEY, checkProgress)
  const fresh = { version: 1 as const, name: '', seed: Math.floor(Math.random() * SEEDS), lessons: {} }
  return { ...(value ?? fresh), isUnstored: fault === 'unstored' }
}

export const useProgress = create<State>(load)

addEventListener('storage', ({ key }) => key === KEY && useProgress.setState(load(), true))

function save(changes: Partial<Progress>): void {
  const { version, name, seed, lessons } = { ...useProgress.getState(), ...changes }
  useProgress.setState({ ...changes, isUnstored: !writeStored(KEY, { version, name, seed, lessons }) })
}

/** The seed of this student's name; without one, the seed that they last used in the lesson. */
export function ownSeed(word: string): number {
  const { name, seed } = useProgress.getState()
  return name ? seedOf(name) : (attemptsOf(word).findLast((one) => one.seed !== undefined)?.seed ?? seed)
}

export const saveName = (name: string): void => save({ name: name.trim() })

/** A packed lesson can be long, so it is known by its hash. */
const keyOf = (word: string): string => outlineOf(word)?.id ?? String(hashOf(word))

const NONE: Attempt[] = []

/** In the order in which they were made. */
export const attemptsOf = (word: string, { lessons }: Progress = useProgress.getState()): Attempt[] =>
  lessons[keyOf(word)] ?? NONE

export const useAttempts = (word: string): Attempt[] => useProgress((progress) => attemptsOf(word, progress))

export const saveAttempts = (word: string, attempts: Attempt[]): void =>
  save({ lessons: { ...useProgress.getState().lessons, [keyOf(word)]: attempts } })
