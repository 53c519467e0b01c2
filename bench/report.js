export const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))]

export const round = (value) => Number(value.toPrecision(3))

/** The median time of a call in ms, after a warm-up. */
export function time(call, repeats = 9) {
  for (const end = performance.now() + 300; performance.now() < end;) call()
  const times = Array.from({ length: repeats }, () => {
    const start = performance.now()
    call()
    return performance.now() - start
  })
  return quantile(times, 0.5)
}

/** One row of the Markdown table. A budget that is missed makes the run fail at its end. */
export function report(what, measured, budget, holds) {
  console.log(
    `| ${what} | ${measured} | ${budget} | ${holds === undefined ? 'skipped' : holds ? 'holds' : '**missed**'} |`,
  )
  if (holds === false) process.exitCode = 1
}
