import { readdirSync, readFileSync } from 'node:fs'
import { analyzeTrace } from '../trace/analyze'
import { sourceOf } from '../trace/input/source'
import { readTrace } from '../trace/readers/read'
import { select } from '../trace/select'

export const analyse = (content, options) => analyzeTrace(Buffer.from(content), options)
export const read = (content, options) => readTrace(sourceOf(Buffer.from(content)), options)

/** The losses of each flow, such as "0110 001". It throws where the library would. */
export function patternOf(content, options) {
  const trace = read(content, options)
  select(trace, {})
  return trace.flows.map((_, i) => select(trace, { flow: i + 1 }).pattern.join('')).join(' ')
}

export const fixture = (path) => readFileSync(`src/trace/fixtures/${path}`)
export const fixturesIn = (folder) =>
  readdirSync(`src/trace/fixtures/${folder}`).map((name) => `${folder}/${name}`)
