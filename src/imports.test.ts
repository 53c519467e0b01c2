// The lint rule sees one import at a time. These rules are about all that a file reaches.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { expect, test } from 'vitest'
import { pageOfModel, pages } from './models/pages'
import { models } from './models/registry'

const files = readdirSync('src', { recursive: true })
  .map((name) => `src/${name.replaceAll('\\', '/')}`)
  .filter((file) => /\.tsx?$/.test(file) && !/\.test\.ts$|\/testing\//.test(file))

function importsOf(file, withTypes) {
  const statements = readFileSync(file, 'utf8').matchAll(
    /^(?:import|export) (type )?[^'=]*'(\.[^']*)'|import\('(\.[^']*)'\)/gm,
  )
  return [...statements]
    .filter(([, isType]) => withTypes || !isType)
    .map(([, , fixed, dynamic]) => posix.join(posix.dirname(file), fixed ?? dynamic))
    .flatMap((path) => [`${path}.ts`, `${path}.tsx`].filter(existsSync))
}

const graphOf = (withTypes) => new Map(files.map((file) => [file, importsOf(file, withTypes)]))
const everyImport = graphOf(true)
const runtimeImports = graphOf(false)

function reachedFrom(start, graph = everyImport) {
  const reached = new Set(graph.get(start))
  for (const file of reached) for (const next of graph.get(file)) reached.add(next)
  return [...reached]
}

const isSolver = (file) => /solvers?\.ts$|\/core\/(markov|linalg|volterra)\//.test(file)
const isExactDistribution = (file) => /\/core\/distributions\/(count|time)\.ts$/.test(file)
const isSimulator = (file) => /\/models\/.*simulat[^/]*$/.test(file)
const ids = Object.keys(models)
const fileOf = (id, name) => `src/models/${pageOfModel(id).id}/${id}/${name}.ts`

test('each model is on one page', () => expect(pages.flatMap((page) => page.models)).toEqual(ids))

test('no file imports itself through others', () =>
  expect(files.filter((file) => reachedFrom(file).includes(file))).toEqual([]))

test.each(ids)('the description of %s reaches no solver or simulator', (id) => {
  const reached = reachedFrom(fileOf(id, 'model'))
  expect(reached).toContain('src/schema/model.ts')
  expect(reached.filter((file) => isSolver(file) || isSimulator(file))).toEqual([])
})

test.each(ids)('the simulator of %s shares no code with its solver', (id) => {
  const simulator = fileOf(id, 'simulator')
  expect(reachedFrom(simulator).filter(isSolver)).toEqual([])
  expect(reachedFrom(simulator, runtimeImports).filter(isExactDistribution)).toEqual([])
  expect(reachedFrom(fileOf(id, 'solver')).filter(isSimulator)).toEqual([])
})

test('the main thread loads no simulator, and no solver but the one that checks a target', () => {
  const reached = reachedFrom('src/ui/main.tsx', runtimeImports)
  expect(
    reached.filter((file) => file.includes('/models/') && (isSolver(file) || isSimulator(file))).sort(),
  ).toEqual([
    'src/models/loss-periods/deadline-discrete/target-solver.ts',
    'src/models/loss-periods/slotted-solver.ts',
  ])
})
