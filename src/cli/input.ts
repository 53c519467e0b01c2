import { createReadStream, openSync, readSync, statSync } from 'node:fs'
import { refuse } from '../scenario/error'
import type { ResolvedScenario } from '../scenario/scenario'
import { LARGEST_SCENARIO_FILE, readScenarioFile } from '../sharing/files'
import { strictViewOf } from '../sharing/link'
import { sourceOf, type Source } from '../trace/input/source'
import { LARGEST_TRACE } from '../trace/limits'
import { reasonOf } from './faults'

const cannotRead = (path: string, error: unknown): never =>
  refuse('', `Cannot read ${path}: ${reasonOf(error)}.`)

/** A file, or standard input for `-`. It stops one chunk past `most`, which the caller then refuses. */
async function readBytes(source: string, most: number): Promise<Uint8Array> {
  const chunks: Buffer[] = []
  let length = 0
  try {
    for await (const chunk of source === '-'
      ? process.stdin
      : createReadStream(source, { highWaterMark: 1 << 20 })) {
      chunks.push(chunk as Buffer)
      if ((length += (chunk as Buffer).length) > most) break
    }
  } catch (error) {
    cannotRead(source, error)
  }
  return Buffer.concat(chunks)
}

/** A file is read piece by piece. A pipe cannot be read twice, so its bytes are kept, outside the heap. */
export async function openTrace(path: string): Promise<Source> {
  try {
    const stats = path === '-' ? undefined : statSync(path)
    if (stats?.isFile()) {
      const file = openSync(path, 'r')
      const slice = (from: number, to: number): Uint8Array => {
        const bytes = new Uint8Array(to - from)
        return bytes.subarray(0, readSync(file, bytes, 0, bytes.length, from))
      }
      return { size: stats.size, slice }
    }
  } catch (error) {
    cannotRead(path, error)
  }
  return sourceOf(await readBytes(path, LARGEST_TRACE))
}

export async function readScenario(source: string): Promise<ResolvedScenario> {
  return /^(#|(https?|file):\/\/)/.test(source)
    ? strictViewOf(source).scenario
    : readScenarioFile(await readBytes(source, LARGEST_SCENARIO_FILE))
}
