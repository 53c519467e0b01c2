import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { fileURLToPath } from 'node:url'
import sirv from 'sirv'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const COMMAND = `${ROOT}lib/cli.js`

export const losslab = (args, input) =>
  spawnSync(process.execPath, [COMMAND, ...args], { input, encoding: 'utf8' })

/** Starts `losslab` on a free port. */
export async function serve(command = COMMAND) {
  const child = spawn(process.execPath, [command, '--port', '0'])
  const [printed] = await once(child.stdout, 'data')
  return { address: /http\S+/.exec(String(printed))[0], stop: () => child.kill() }
}

/** A plain static host with the folder under /course/lab/, and nothing anywhere else. */
export async function host(folder) {
  const path = '/course/lab/'
  const files = sirv(folder, { dev: true })
  const server = createServer((request, response) => {
    if (!request.url.startsWith(path)) return response.writeHead(404).end()
    request.url = request.url.slice(path.length - 1)
    files(request, response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    address: `http://127.0.0.1:${server.address().port}${path}`,
    stop: () => server.close().closeAllConnections(),
  }
}
