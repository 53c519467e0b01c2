import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

/** Runs a program, and ends this script if it fails. */
export function run(command, args, options = {}) {
  const { status } = spawnSync(command, args, { stdio: 'inherit', ...options })
  if (status !== 0) process.exit(status ?? 1)
}

/** The script of a package's command, to be run by Node without a shell. */
export function binOf(name, command = name) {
  const { bin } = JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8'))
  return `node_modules/${name}/${bin[command] ?? bin}`
}

export const tool = (name, args, options) =>
  run(process.execPath, [binOf(...[name].flat()), ...args], options)

export const npm = (args) => run('npm', args, { shell: process.platform === 'win32' })

/** Installs the dependencies, unless those of this very lock file are in place. */
export function install() {
  const stamp = 'node_modules/.installed-lock.json'
  const lock = readFileSync('package-lock.json', 'utf8')
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return
  console.log('Installing dependencies…')
  npm(['ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund'])
  writeFileSync(stamp, lock)
}
