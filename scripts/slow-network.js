import { once } from 'node:events'
import { connect, createServer } from 'node:net'

const SEGMENT = 1400

/**
 * A relay on loopback in front of a site, which counts the bytes that the site sends, headers included. All
 * connections share `bytesPerSecond`, a segment from each in turn, and opening one costs a round trip.
 * The browser's own throttling would miss the requests of workers.
 */
export async function slowNetwork(site, { bytesPerSecond = Infinity, roundTrip = 0 } = {}) {
  const sending = new Set()
  let bytes = 0
  let freeAt = 0

  const timer = setInterval(() => {
    const now = performance.now()
    if (sending.size === 0) freeAt = now
    for (const connection of sending) {
      if (freeAt > now) return
      const segment = connection.segments.shift()
      freeAt += (1000 * segment.length) / bytesPerSecond
      bytes += segment.length
      setTimeout(() => connection.client.write(segment), roundTrip / 2)
      // It goes to the end of the line, which this loop also visits.
      sending.delete(connection)
      if (connection.segments.length > 0) sending.add(connection)
    }
  }, 4)

  const relay = createServer({ noDelay: true }, (client) => {
    const connection = { client, segments: [] }
    const server = connect(new URL(site).port, '127.0.0.1')
    const openAt = performance.now() + roundTrip
    client.on('data', (request) =>
      setTimeout(() => server.write(request), Math.max(0, openAt - performance.now()) + roundTrip / 2),
    )
    server.on('data', (data) => {
      for (let at = 0; at < data.length; at += SEGMENT)
        connection.segments.push(data.subarray(at, at + SEGMENT))
      sending.add(connection)
    })
    client.on('close', () => server.destroy())
    server.on('close', () => client.destroy())
    for (const socket of [client, server]) socket.on('error', () => {})
  })
  await once(relay.listen(0, '127.0.0.1'), 'listening')
  return {
    port: relay.address().port,
    bytes: () => bytes,
    stop() {
      clearInterval(timer)
      relay.close()
    },
  }
}
