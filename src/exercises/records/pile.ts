/** The files that an instructor has given for marking. */
import { orError, ScenarioError } from '../../scenario/error'
import { readRecordFile, type AnswerRecord } from './record'

export interface RecordFile extends AnswerRecord {
  file: string
}

export interface RefusedFile {
  file: string
  reason: string
}

export interface Pile {
  records: RecordFile[]
  refused: RefusedFile[]
}

export const EMPTY_PILE: Pile = { records: [], refused: [] }

export function readForPile(file: string, bytes: Uint8Array): RecordFile | RefusedFile {
  const record = orError(() => readRecordFile(bytes))
  return record instanceof ScenarioError ? { file, reason: record.issues[0]!.message } : { ...record, file }
}

/** A copy may have another file name or encoding. */
const contentOf = (one: RecordFile | RefusedFile): string =>
  JSON.stringify('reason' in one ? one : [one.name, one.lesson, one.attempts])

/** `copies` counts the records that were there already, and are left out. */
export function addToPile(pile: Pile, added: (RecordFile | RefusedFile)[]): { pile: Pile; copies: number } {
  const records = [...pile.records]
  const refused = [...pile.refused]
  const known = new Set([...records, ...refused].map(contentOf))
  let copies = 0
  for (const one of added) {
    const content = contentOf(one)
    if (known.has(content)) copies += Number(!('reason' in one))
    else if ('reason' in one) refused.push(one)
    else records.push(one)
    known.add(content)
  }
  return { pile: { records, refused }, copies }
}
