import { execSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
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

test('the import has types', () => {
  writeFileSync(
    join(folder, 'use.ts'),
    `import { analyzeTrace, fromLink, simulate, solve, toLink } from 'losslab'
    const scenario = fromLink(toLink({ model: 'block-slotted' }))
    export const numbers: number[] = [solve(scenario).metrics.load, simulate(scenario).metrics.load.low, analyzeTrace(new Uint8Array()).sent]
    // @ts-expect-error a metric is no text
    export const text: string = solve(scenario).metrics.load`,
  )
  expect(
    run(`node "${ROOT}node_modules/typescript/bin/tsc" --strict --noEmit --module nodenext use.ts`),
  ).toBe('')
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
