import { lazy, memoise } from '../core/memo'
import { solve } from '../library/solve'
import { papers } from '../papers/registry'
import { readOutput } from '../schema/output-values'

/** The numbers that a paper prints in one table or section, each with its parameters and our value. */
export const printedValues = memoise(32, (page, place) =>
  papers[page].printed.flatMap(({ model, params, values }) => {
    const result = lazy(() => solve({ model, params }))
    return values
      .filter(({ where }) => where === place)
      .map((one) => ({ ...one, params, ours: readOutput(result(), one) }))
  }),
)
