import { Flows, withoutTime, type Reader } from './flow'

const ADDRESS =
  /\b\d{1,3}(?:\.\d{1,3}){3}\b|[\da-f:]{0,39}::[\da-f:]{0,39}|(?:[\da-f]{1,4}:){5}[\da-f:]{1,14}/i
/** In any language a reply holds a time: =16ms, <1ms, =6 ms, =37мс. Neither TTL nor any word can be relied on. */
const TIME = /[=<] ?\d+ ?[^\d\s,=(."']{1,8}(?=\s|$)/
/** Prompts, interruptions, the routes of `-r`, and blank lines with or without a time stamp. */
const NOT_A_PACKET =
  /^(?:PS )?[A-Z]:\\|^\^C|^(?:Control|Ctrl|STRG)-\w+$|\(\w\/\w\)\?|->$|^Route:|^[\d\s.,:/|>[\]-]*$/i

const isReply = (line: string): boolean => TIME.test(line) && /[:：].*[=<]/.test(line) && ADDRESS.test(line)
/** The first line of a run and that of its statistics look alike; what follows tells them apart. */
const isHeading = (line: string): boolean => /[:：]$/.test(line) && ADDRESS.test(line)
const isTotals = (line: string): boolean => line.split('=').length > 3 && !ADDRESS.test(line)

/** Windows prints no sequence numbers: each line between a heading and the statistics is one packet, in order. */
export const readWindowsPing: Reader = (raw, onLine) => {
  if (!raw.some((line) => isReply(line) || isHeading(line))) return undefined
  const lines = raw.map(withoutTime)
  const flows = new Flows()
  const used = new Uint8Array(lines.length)
  let host = 'ping'
  let fates: number[] = []
  /** Lines that are losses only if the run turns out to go on after them. */
  let doubtful: number[] = []
  let state: 'outside' | 'inside' | 'after a blank' = 'outside'
  let isConfirmed = false

  const record = (index: number, fate: number): void => {
    for (const loss of doubtful.splice(0)) record(loss, 1)
    fates.push(fate)
    used[index] = 1
  }
  const close = (sent = fates.length): void => {
    const notes =
      sent === fates.length
        ? []
        : [`The summary says that ${sent} were sent, and the lines say ${fates.length}. The lines are used.`]
    if (isConfirmed) flows.add(host, { pattern: Uint8Array.from(fates), duplicates: 0, notes })
    ;[fates, doubtful, state, isConfirmed] = [[], [], 'outside', false]
  }

  for (const [index, line] of lines.entries()) {
    onLine(index)
    if (NOT_A_PACKET.test(line)) {
      if (state === 'inside' && fates.length > 0) state = 'after a blank'
    } else if (isReply(line)) {
      record(index, 0)
      ;[state, isConfirmed] = ['inside', true]
    } else if (isHeading(line)) {
      const next =
        lines.slice(index + 1, index + 4).findIndex((later) => !NOT_A_PACKET.test(later)) + index + 1
      const isStatistics = isTotals(lines[next]!)
      if (isStatistics && state !== 'outside') {
        // Its own count takes "Destination unreachable" for a reply, so only the lines are trusted.
        if (doubtful.length > 0) record(doubtful.pop()!, 1)
        isConfirmed = true
      }
      const sent = isStatistics ? /= *(\d+)/.exec(lines[next]!) : null
      close(sent ? Number(sent[1]) : undefined)
      used[index] = 1
      if (isStatistics) continue
      host = /(\S+) \[/.exec(line)?.[1] ?? ADDRESS.exec(line)![0]
      state = 'inside'
    } else if (state === 'inside') {
      record(index, 1)
      isConfirmed ||= /timed out|unreachable|failure/i.test(line)
    } else if (state === 'after a blank' || /[.。]$/.test(line)) doubtful.push(index)
    else {
      doubtful = []
      used[index] = Number(isTotals(line) || isTotals(lines[index + 1] ?? '') || line.includes('%'))
    }
  }
  close()
  const all = flows.all()
  return all.length > 0 ? { format: 'ping (Windows)', flows: all, used } : undefined
}
