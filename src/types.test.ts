// Each case makes one mistake in a real source file, in memory, and expects the compiler to name it.
import { resolve } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'

const { options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys)

const LESSON = 'src/course/lessons/block-loss.ts'

let edited
let edits = 0
const isEdited = (name) => resolve(name) === edited?.path
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [
    'src/papers/registry.ts',
    'src/models/solvers.ts',
    'src/models/simulators.ts',
    LESSON,
  ],
  getScriptVersion: (name) => String(isEdited(name) ? edits : 0),
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(isEdited(name) ? edited.text : ts.sys.readFile(name)),
})

const errorsIn = (file) =>
  service
    .getSemanticDiagnostics(file)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
    .join('\n')

const FIGURES = 'src/papers/block-loss/figures.ts'
const MODEL = 'src/models/block-loss/block-variable'

test.each([
  [
    'a model id in a figure',
    FIGURES,
    "defineFigure('block-variable')",
    "defineFigure('block-varaible')",
    'block-varaible',
  ],
  ['a control path', FIGURES, "controls: ['capacity']", "controls: ['capcity']", 'capcity'],
  ['an output of another model', FIGURES, "output: 'divergence'", "output: 'sourceGoodput'", 'sourceGoodput'],
  ['a swept path', FIGURES, "sweep('blockSize'", "sweep('blockSise'", 'blockSise'],
  ['a parameter that a figure sets', FIGURES, 'set: { load: 0.4,', 'set: { laod: 0.4,', 'laod'],
  [
    'text for a number',
    FIGURES,
    'set: { load: 0.4,',
    "set: { capacity: 'many', load: 0.4,",
    "'string' is not assignable to type 'number'",
  ],
  ['a figure id in a lesson', LESSON, "figure: 'table-4'", "figure: 'table-44'", 'table-44'],
  [
    'a parameter in a lesson',
    LESSON,
    "figure: 'table-4'",
    "figure: 'table-4', set: { crossLoad: 1 }",
    'crossLoad',
  ],
  [
    'text for a number in a lesson',
    LESSON,
    "figure: 'table-4'",
    "figure: 'table-4', set: { capacity: 'many' }",
    "'string' is not assignable to type 'number'",
  ],
  [
    'an output in a question',
    LESSON,
    "asks: { output: 'blockLossPmf'",
    "asks: { output: 'blockLosPmf'",
    'blockLosPmf',
  ],
  [
    'a key in a solver',
    `${MODEL}/solver.ts`,
    'meanLossesPerBlock:',
    'meanLosesPerBlock:',
    'meanLosesPerBlock',
  ],
  [
    'a key in a simulator',
    `${MODEL}/simulator.ts`,
    'wholeBlockOccupancyPmf:',
    'wholeOccupancyPmf:',
    'wholeOccupancyPmf',
  ],
  ['a key in a summary', `${MODEL}/model.ts`, "output: 'lossProbability'", "output: 'lossRate'", 'lossRate'],
  [
    'a renamed solver',
    `${MODEL}/solver.ts`,
    'function solver(',
    'function solve(',
    "'solver'",
    'src/models/solvers.ts',
  ],
])('%s does not compile', (_name, file, right, wrong, named, reportedIn = file) => {
  const text = ts.sys.readFile(file)
  expect(text).toContain(right)
  edited = { path: resolve(file), text: text.replace(right, wrong) }
  edits++
  expect(errorsIn(reportedIn)).toContain(named)
})
