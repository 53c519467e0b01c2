import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { networkInterfaces } from 'node:os'
import { refuse } from '../scenario/error'
import { serveFiles } from './serve-files'

const USUAL_PORT = 4780
/** The connections that may wait to be accepted. Each phone opens six, and a hall scans the code at one moment. */
const BACKLOG = 4096

async function listen(server: Server, host: string, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? USUAL_PORT, host, BACKLOG), 'listening')
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (code === 'EADDRINUSE' && port === undefined) return listen(server, host, 0)
    if (code === 'EADDRINUSE' || code === 'EACCES')
      refuse(
        '--port',
        `Port ${port} is ${code === 'EACCES' ? 'not allowed for this user' : 'in use'}. Choose another port, or 0 for any free port.`,
      )
    refuse(
      '--host',
      `Host must be an address of this machine, or 0.0.0.0 for all its addresses. The server cannot listen on ${host} (${code}).`,
    )
  }
}

/** The addresses to hand out: with 0.0.0.0, those that other devices can reach come after the local one. */
function addressesOf(server: Server, host: string): string[] {
  const { port } = server.address() as AddressInfo
  const outward = Object.values(networkInterfaces())
    .flat()
    .filter((one) => one!.family === 'IPv4' && !one!.internal)
  const hosts =
    host === '0.0.0.0' || host === '::' ? ['127.0.0.1', ...outward.map((one) => one!.address)] : [host]
  return hosts.map((name) => `http://${name.includes(':') ? `[${name}]` : name}:${port}/`)
}

function openInBrowser(address: string): void {
  const [command, ...args] =
    process.platform === 'win32'
      ? ['cmd', '/c', 'start', '', address]
      : [process.platform === 'darwin' ? 'open' : 'xdg-open', address]
  // Where there is no browser, the printed address has to do.
  spawn(command!, args, { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref()
}

/** Serves the built app until the process is stopped. Returns what to tell the user. */
export async function serve(
  folder: string,
  options: { host?: string; port?: number; open?: boolean },
): Promise<string> {
  const host = options.host ?? '127.0.0.1'
  const server = createServer(serveFiles(folder))
  await listen(server, host, options.port)
  // A connection could not be accepted, as when the process has too many open. The others go on.
  server.on('error', ({ message }) => console.error(`A connection failed: ${message}`))
  const [local, ...others] = addressesOf(server, host)
  if (options.open) openInBrowser(local!)
  return [
    `LossLab is at ${local}`,
    ...others.map((address) => `For other devices: ${address}`),
    'Stop it with Ctrl+C.\n',
  ].join('\n')
}
