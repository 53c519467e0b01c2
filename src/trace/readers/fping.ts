import { Flows, fromAnswers, withoutTime, type Reader } from './flow'

const SUMMARY = /^(\S+)(?: +\(\S+\))? +: +([-\d][-\d., \t]*)$/
const PROGRESS = /^(\S+)(?: +\(\S+\))? +: (duplicate for )?\[(\d+)\], (\d+ bytes)?/

/** `fping -C`. Its closing lines hold everything; a plain `>` misses them and keeps only the progress lines. */
export const readFping: Reader = (raw, onLine) => {
  if (!raw.some((line) => / : +(?:[-\d[]|dup)/.test(line))) return undefined
  const lines = raw.map(withoutTime)
  const summaries = new Flows()
  const progress = new Flows()
  const used = new Uint8Array(lines.length)
  const runs = new Map<string, { answers: number[]; last: number; repeats: number }>()
  const close = (host: string): void => {
    const run = runs.get(host)
    if (run)
      progress.add(host, {
        ...fromAnswers(run.answers, 0, run.last),
        notes: ['Only progress lines were found, so losses at the very end may not be seen.'],
      })
    runs.delete(host)
  }

  lines.forEach((line, index) => {
    onLine(index)
    const summary = SUMMARY.exec(line)
    const step = PROGRESS.exec(line)
    if (summary) {
      const pattern = Uint8Array.from(summary[2]!.split(/\s+/), (time) => Number(time === '-'))
      summaries.add(summary[1]!, { pattern, duplicates: runs.get(summary[1]!)?.repeats ?? 0, notes: [] })
      runs.delete(summary[1]!)
    } else if (step) {
      const host = step[1]!
      const number = Number(step[3])
      if (number === 0 && !step[2] && runs.get(host)?.last) close(host)
      if (!runs.has(host)) runs.set(host, { answers: [], last: 0, repeats: 0 })
      const run = runs.get(host)!
      run.last = Math.max(run.last, number)
      if (step[4]) run.answers.push(number)
      if (step[2]) run.repeats++
    }
    used[index] = Number(Boolean(summary ?? step))
  })
  for (const host of [...runs.keys()]) close(host)
  const flows = summaries.all().length > 0 ? summaries.all() : progress.all()
  return flows.length > 0 ? { format: 'fping -C', flows, used } : undefined
}
