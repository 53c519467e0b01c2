import { createReadStream } from 'node:fs'
import { refuse } from '../scenario/error'
import type { ResolvedScenario } from '../scenario/scenario'
import { LARGEST_SCENARIO_FILE, readScenarioFile } from '../sharing/files'
import { strictViewOf } from '../sharing/link'

const FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
}

/** A file, or standard input for `-`. It stops one chunk past `most`, which the caller then refuses. */
export async function readBytes(source: string, most: number): Promise<Uint8Array> {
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
    const { code = '', message } = error as NodeJS.ErrnoException
    refuse('', `Cannot read ${source}: ${FAULTS[code] ?? message}.`)
  }
  return Buffer.concat(chunks)
}

export async function readScenario(source: string): Promise<ResolvedScenario> {
  return /^(#|(https?|file):\/\/)/.test(source)
    ? strictViewOf(source).scenario
    : readScenarioFile(await readBytes(source, LARGEST_SCENARIO_FILE))
}
