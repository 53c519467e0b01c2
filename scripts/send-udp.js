// The traffic of record-traces.sh: `node scripts/send-udp.js call|surges ADDRESS`.
import { createSocket } from 'node:dgram'
import { setTimeout as sleep } from 'node:timers/promises'

const [kind, address] = process.argv.slice(2)
const socket = createSocket(address.includes(':') ? 'udp6' : 'udp4')
const send = (packet) => new Promise((resolve) => socket.send(packet, 5004, address, resolve))

/** 200 RTP packets whose numbers wrap. Packets 100 to 106 are a key press (RFC 4733). */
async function call() {
  for (let i = 0; i < 200; i++) {
    const isKey = i >= 100 && i <= 106
    const packet = Buffer.alloc(isKey ? 16 : 32)
    packet.writeUInt16BE(0x8000 + (isKey ? 101 : 0))
    packet.writeUInt16BE((65_500 + i) % 65_536, 2)
    packet.writeUInt32BE(160 * (isKey ? 100 : i), 4)
    packet.writeUInt32BE(address.includes(':') ? 0x6666aaaa : 0x4444aaaa, 8)
    if (isKey) packet.writeUInt32BE(0x050a0000 + 160 * (i - 99), 12)
    await send(packet)
    await sleep(20)
  }
}

/** Surges of about 2 Mbit/s at uneven times, which fill a queue that is served at 1 Mbit/s. */
async function surges() {
  for (const pause of [900, 2100, 700, 1500, 2900, 800, 1900, 1100, 2500, 1300]) {
    await sleep(pause)
    for (let i = 0; i < 700; i++) await Promise.all([send(Buffer.alloc(240)), sleep(1)])
  }
}

await { call, surges }[kind]()
socket.close()
