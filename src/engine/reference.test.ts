import { expect, test } from 'vitest'
import { solve } from '../library/solve'
import { indexOfX, readOutput } from '../schema/output-values'
import { expectClose } from '../testing/compare'
import { referenceCases } from '../testing/reference'

test('every reference case is present', () => expect(referenceCases).toHaveLength(456))

test.each(referenceCases)('$model: $name', ({ model, params, rtol, metrics, series, grids }) => {
  const result = solve({ model, params })
  for (const [key, value] of Object.entries(metrics ?? {})) expectClose(result.metrics[key], value, rtol, key)
  for (const [output, points] of Object.entries(series ?? {})) {
    for (const [at, value] of points)
      expectClose(readOutput(result, { output, at }), value, rtol, `${output}(${at})`)
  }
  for (const [key, points] of Object.entries(grids ?? {})) {
    const grid = result.grids[key]
    for (const [x, y, value] of points)
      expectClose(grid.z[indexOfX(grid.x, x)][indexOfX(grid.y, y)], value, rtol, `${key}(${x}, ${y})`)
  }
})
