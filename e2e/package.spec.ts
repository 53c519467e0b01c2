import { execSync } from 'node:child_process'
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import ts from 'typescript'
import { open, plotted } from './support/app'
import { examples } from './support/docs'
import { ROOT, serve } from './support/servers'
import { expect, test } from './support/test'

test.describe.configure({ mode: 'default' })

let folder
const env = { ...process.env, FORCE_COLOR: '0' }
const run = (command, input) =>
  execSync(command, { cwd: folder, env, input, encoding: 'utf8', stdio: 'pipe' })

test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'losslab-'))
  execSync(`npm pack --pack-destination "${folder}"`, { cwd: ROOT, stdio: 'pipe' })
  const [tarball] = readdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{"type": "module"}')
  run(`npm install --offline --no-audit ./${tarball}`)
})
test.afterAll(() => rmSync(folder, { recursive: true }))

test('the package installs nothing else, and serves the app', async ({ page }) => {
  expect(readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'losslab',
  ])
  const { address, stop } = await serve(join(folder, 'node_modules/losslab/lib/cli.js'))
  await open(page, `${address}#/loss-periods`)
  expect(await plotted(page)).toHaveLength(2)
  stop()
})

for (const program of ['release-1.0.ts', 'checked-names.ts']) {
  test(`${program} compiles, except where it expects an error`, () => {
    copyFileSync(`${ROOT}e2e/programs/${program}`, join(folder, program))
    expect(
      run(`node "${ROOT}node_modules/typescript/bin/tsc" --strict --noEmit --module nodenext ${program}`),
    ).toBe('')
  })
}

/** What an editor suggests at the | in this line of a user's program. */
function completionsAt(line) {
  const file = join(folder, 'typing.ts')
  const text = `import { simulate, solve } from 'losslab'\n${line}`
  writeFileSync(file, text.replace('|', ''))
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name)),
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  })
  return service.getCompletionsAtPosition(file, text.indexOf('|')).entries.map(({ name }) => name)
}

test('an editor suggests models, parameters and outputs', () => {
  const model = "model: 'block-variable'"
  expect(completionsAt("solve({ model: '|' })")).toContain('fluid-goodput')
  expect(completionsAt(`solve({ ${model}, params: { | } })`).sort()).toEqual([
    'blockEndProbability',
    'capacity',
    'horizon',
    'load',
  ])
  expect(completionsAt(`solve({ ${model} }, { outputs: ['|'] })`)).toContain('blockLossPmf')
  expect(completionsAt(`solve({ ${model} }).metrics.|`)).toContain('wholeBlockFailureProbability')
  expect(completionsAt(`simulate({ ${model} }).series.|`)).toContain('occupancyPmf')
})

test('the package has its licence, and those of the fonts and of the code in the workers', () => {
  const read = (name) => readFileSync(join(folder, 'node_modules/losslab', name), 'utf8')
  expect(read('LICENSE')).toContain('MIT License')
  for (const name of ['plotly.js', 'ml-matrix', '@stdlib/math-base-special-erfc'])
    expect(read('dist/licenses.md')).toContain(`## ${name} `)
  for (const font of ['inter', 'source-serif-4'])
    expect(read('dist/licenses.md')).toContain(
      readFileSync(`${ROOT}node_modules/@fontsource-variable/${font}/LICENSE`, 'utf8').trim(),
    )
  expect(read('lib/licenses.md')).toContain('## papaparse ')
})

test('the programs in the manual print what their comments say', () => {
  expect(examples('js').length).toBeGreaterThan(0)
  for (const code of examples('js')) {
    const said = [...code.matchAll(/console\.log\(.*\) \/\/ (.*)/g)].map(([, text]) => text)
    expect(run('node --input-type=module', code).trim().split('\n')).toEqual(said)
  }
})

test('the commands in the manual run', () => {
  const commands = examples('sh').flatMap((block) => block.match(/.*npx losslab .*/g) ?? [])
  expect(commands.length).toBeGreaterThan(0)
  for (const command of commands) expect(run(command), command).toMatch(/\d/)
})
