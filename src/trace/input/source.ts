import { Gunzip } from 'fflate'
import { refuse } from '../../scenario/error'
import { checkLimit } from '../limits'

const CHUNK = 65_536
/** Deflate packs at most 1,032 bytes into one, so this much unpacks to 17 MB at most. */
const PACKED_CHUNK = 16_384

/** A file that can be read piece by piece, and more than once. */
export interface Source {
  size: number
  slice(from: number, to: number): Uint8Array
}

export const sourceOf = (bytes: Uint8Array): Source => ({
  size: bytes.length,
  slice: (from, to) => bytes.subarray(from, to),
})

function* slices(source: Source, length: number): Generator<Uint8Array> {
  for (let at = 0; at < source.size; at += length) yield source.slice(at, Math.min(source.size, at + length))
}

function* unpacked(source: Source): Generator<Uint8Array> {
  const ready: Uint8Array[] = []
  const stream = new Gunzip((chunk) => ready.push(chunk))
  let read = 0
  let size = 0
  for (const packed of slices(source, PACKED_CHUNK)) {
    try {
      stream.push(packed, (read += packed.length) === source.size)
    } catch {
      refuse('trace', 'The gzip file is damaged or cut short.')
    }
    for (const chunk of ready.splice(0)) {
      checkLimit('bytes', (size += chunk.length))
      yield* slices(sourceOf(chunk), CHUNK)
    }
  }
}

/** The content in small chunks, unpacked if it is gzipped. */
export function chunksOf(source: Source): Generator<Uint8Array> {
  checkLimit('bytes', source.size)
  const [first, second] = source.slice(0, Math.min(2, source.size))
  return first === 0x1f && second === 0x8b ? unpacked(source) : slices(source, CHUNK)
}

export const firstChunk = (source: Source): Uint8Array => chunksOf(source).next().value ?? new Uint8Array()
