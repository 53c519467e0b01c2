// Builds the site into dist/, and the library and the command into lib/.
import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { compress } from './compress.js'
import { install, tool } from './run.js'

if (!existsSync('node_modules/vite')) install()

// Progress goes to standard error, since `npm pack --json` runs this script too.
const quiet = { stdio: ['ignore', 2, 2] }
tool('vite', ['build', '--logLevel', 'warn'], quiet)
const compressing = compress('dist')
tool('vite', ['build', '--mode', 'library', '--logLevel', 'warn'], quiet)
chmodSync('lib/cli.js', 0o755)

const options =
  '--ignoreConfig --declaration --emitDeclarationOnly --noCheck --strict --target es2023 --module esnext --moduleResolution bundler'
tool(
  ['typescript', 'tsc'],
  [...options.split(' '), '--rootDir', 'src', '--outDir', 'lib/types', 'src/index.ts'],
  quiet,
)

// Node's own resolution, which users' type checkers follow, wants the extension in each import.
for (const name of readdirSync('lib/types', { recursive: true }).filter((file) => file.endsWith('.d.ts'))) {
  const path = `lib/types/${name}`
  writeFileSync(path, readFileSync(path, 'utf8').replace(/((?:from |import\()['"]\.[^'"]+)/g, '$1.js'))
}

await compressing
