/** Visits each run of packets with this fate, 1 being lost. */
export function eachRun(
  pattern: Uint8Array,
  fate: number,
  visit: (start: number, length: number) => void,
): void {
  for (let start = 0, end = 0; start < pattern.length; start = end) {
    while (end < pattern.length && pattern[end] === pattern[start]) end++
    if (pattern[start] === fate) visit(start, end - start)
  }
}

export interface LossRuns {
  starts: Uint32Array
  lengths: Uint32Array
}

export function lossRunsOf(pattern: Uint8Array): LossRuns {
  let count = 0
  eachRun(pattern, 1, () => count++)
  const runs = { starts: new Uint32Array(count), lengths: new Uint32Array(count) }
  count = 0
  eachRun(pattern, 1, (start, length) => {
    runs.starts[count] = start
    runs.lengths[count++] = length
  })
  return runs
}
