/** The pile and its marks. They outlast a visit to another page, but are stored nowhere. */
import { create } from 'zustand'
import { formatNumber, plural } from '../../../core/format'
import { markRecords, type MarkedRecord } from '../../../exercises/records/mark-records'
import {
  addToPile,
  EMPTY_PILE,
  readForPile,
  type Pile,
  type RecordFile,
  type RefusedFile,
} from '../../../exercises/records/pile'
import { RECORD_LIMITS } from '../../../exercises/records/record'
import { bytesOf } from '../../components/open-file'
import { nextTask } from '../../state/next-task'
import { notify } from '../../state/notices'
import { solveInWorkers } from '../../state/use-solution'

interface State extends Pile {
  /** Those that were marked when the marking last ended or was stopped. */
  marked: MarkedRecord[]
  /** While files are read or marked: the share of the records that is done. */
  done?: number
  /** About the files that were added last, or why the marking failed. */
  message?: string
}

export const usePile = create<State>(() => ({ ...EMPTY_PILE, marked: [] }))

/** The marks so far, which a change of the pile does not lose. */
const marks = new WeakMap<RecordFile, MarkedRecord>()
let controller = new AbortController()

export function stopMarking(): void {
  controller.abort()
  usePile.setState(({ records }) => ({
    done: undefined,
    marked: records.flatMap((one) => marks.get(one) ?? []),
  }))
}

export async function markTheRest(): Promise<void> {
  stopMarking()
  const { signal } = (controller = new AbortController())
  const rest = usePile.getState().records.filter((one) => !marks.has(one))
  let count = 0
  usePile.setState({ done: 0 })
  try {
    for await (const marked of markRecords(rest, solveInWorkers(signal))) {
      marks.set(marked.record, marked)
      await nextTask()
      if (signal.aborted) return
      usePile.setState({ done: ++count / rest.length })
    }
  } catch (error) {
    if (!signal.aborted) usePile.setState({ message: `The marking stopped. ${(error as Error).message}` })
  }
  if (!signal.aborted) stopMarking()
}

const UNREADABLE = 'It could not be read. If it is a folder, open it and add the files in it.'

export async function addFiles(files: File[]): Promise<void> {
  const total = usePile.getState().records.length + files.length
  if (total > RECORD_LIMITS.files) {
    const message = `Nothing was added, because the table holds at most ${formatNumber(RECORD_LIMITS.files)} files, and these would make ${formatNumber(total)}.`
    return usePile.setState({ message })
  }
  usePile.setState({ done: 0, message: undefined })
  const added: (RecordFile | RefusedFile)[] = []
  for (const file of files) {
    const bytes = await bytesOf(file, RECORD_LIMITS.bytes).catch(() => undefined)
    added.push(bytes ? readForPile(file.name, bytes) : { file: file.name, reason: UNREADABLE })
  }
  const { pile, copies } = addToPile(usePile.getState(), added)
  const message = `${plural(copies, 'file')} repeated a record exactly, and each record counts once.`
  usePile.setState({ ...pile, message: copies > 0 ? message : undefined })
  return markTheRest()
}

function change(pile: Pile, title: string): void {
  const { records, refused } = usePile.getState()
  usePile.setState({ ...pile, message: undefined })
  stopMarking()
  function run(): void {
    // Files may have been added since.
    usePile.setState(addToPile(usePile.getState(), [...records, ...refused]).pile)
    notify('done', undefined)
    void markTheRest()
  }
  notify('done', { title, action: { label: 'Undo', run }, isBrief: true })
}

export const clearPile = (): void => change(EMPTY_PILE, 'The table was cleared.')

export function removeRecord(record: RecordFile): void {
  const { records, refused } = usePile.getState()
  change(
    { records: records.filter((one) => one !== record), refused },
    `${record.file} was removed from the table.`,
  )
}
