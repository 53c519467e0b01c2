import { fstatSync, writeFileSync } from 'node:fs'
import { reasonOf } from './faults'

type Stream = typeof process.stdout | typeof process.stderr

/** How the systems say that a reader, such as `head`, has stopped listening. That is no fault. */
const READER_LEFT = ['EPIPE', 'EOF', 'ECONNRESET']

function fail(error: NodeJS.ErrnoException): void {
  if (READER_LEFT.includes(error.code!)) return
  console.error(`Cannot write the output: ${reasonOf(error)}.`)
  process.exit(1)
}

for (const stream of [process.stdout, process.stderr]) stream.on('error', fail)

function write(stream: Stream, text: string): void {
  try {
    // Node's stream does not notice that a file took only a part, as when the disk fills up.
    if (fstatSync(stream.fd).isFile()) writeFileSync(stream.fd, text)
    else stream.write(text)
  } catch (error) {
    fail(error as NodeJS.ErrnoException)
  }
}

/** Both end the command with status 1 if the text cannot be written. */
export const writeOutput = (text: string): void => write(process.stdout, text)
export const writeNote = (line: string): void => write(process.stderr, `${line}\n`)
