export const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))]

export const round = (value) => Number(value.toPrecision(3))

/** The time of one call in ms. */
export function once(call) {
  const start = performance.now()
  call()
  return performance.now() - start
}

/** The median time of a call in ms, after a warm-up. */
export function time(call, repeats = 9) {
  for (const end = performance.now() + 300; performance.now() < end;) call()
  return quantile(
    Array.from({ length: repeats }, () => once(call)),
    0.5,
  )
}

/** The median of how many times longer `call` takes than `baseline`. They take turns, since a machine's speed drifts. */
export function timeRatio(call, baseline, rounds = 21) {
  time(call, 1)
  time(baseline, 1)
  return quantile(
    Array.from({ length: rounds }, () => once(call) / once(baseline)),
    0.5,
  )
}

/** One row of the Markdown table. A budget that is missed makes the run fail at its end. */
export function report(what, measured, budget, holds) {
  console.log(
    `| ${what} | ${measured} | ${budget} | ${holds === undefined ? 'skipped' : holds ? 'holds' : '**missed**'} |`,
  )
  if (holds === false) process.exitCode = 1
}
