import { plural } from '../../../core/format'
import { refuse } from '../../../scenario/error'
import type { Reading } from '../reading'
import { Echoes } from './echoes'
import { eachFrame } from './frames'
import { ipPacketOf, isKnownLink, type IpPacket } from './ip'
import { RtpStreams, type RtpPacket } from './rtp-streams'

const UDP = 17
/** By protocol, the types of an echo request and its reply: ICMP and ICMPv6. */
const ECHO_TYPES = new Map([
  [1, [8, 0]],
  [58, [128, 129]],
])

/** RTP has no port of its own, so it is known by its version. RTCP shares that, with the payload types 64 to 95 (RFC 5761). */
function rtpPacketOf(data: DataView, { from, to, at }: IpPacket, time: number): RtpPacket | undefined {
  if (at + 20 > data.byteLength || data.getUint16(at + 4) < 20 || data.getUint8(at + 8) >> 6 !== 2)
    return undefined
  const type = data.getUint8(at + 9) & 0x7f
  if (type >= 64 && type <= 95) return undefined
  return {
    ssrc: `0x${data
      .getUint32(at + 16)
      .toString(16)
      .padStart(8, '0')}`,
    path: `${from} port ${data.getUint16(at)} → ${to} port ${data.getUint16(at + 2)}`,
    number: data.getUint16(at + 10),
    time,
    ticks: data.getUint32(at + 12),
  }
}

/** Reads the RTP streams and the pings of a capture. */
export function readCapture(reading: Reading, kind: 'pcap' | 'pcapng'): void {
  const echoes = new Echoes(reading)
  const streams = new RtpStreams(reading, false)
  let frames = 0
  let unknownLink: number | undefined
  const { isCut } = eachFrame(reading.source, kind, (frame) => {
    frames++
    if (!isKnownLink(frame.link)) unknownLink = frame.link
    const packet = ipPacketOf(frame)
    if (!packet) return
    const { data, time } = frame
    const { from, to, protocol, at } = packet
    const rtp = protocol === UDP && rtpPacketOf(data, packet, time)
    if (rtp) return streams.add(rtp)
    const way = ECHO_TYPES.get(protocol)?.indexOf(data.getUint8(at)) ?? -1
    if (way < 0) return
    const [client, target] = way === 0 ? [from, to] : [to, from]
    echoes.add({
      isRequest: way === 0,
      client,
      target,
      id: data.getUint16(at + 4),
      number: data.getUint16(at + 6),
      time,
    })
  })
  streams.finish()
  echoes.finish()
  reading.clock.kind = 'utc'
  if (isCut) reading.notes.push('The capture ends in the middle of a packet, so it may have been cut short.')
  if (reading.packets > 0) return
  refuse(
    'trace',
    unknownLink === undefined
      ? `This capture has ${plural(frames, 'packet')}, but no ping and no RTP stream.`
      : `This capture has the link type ${unknownLink}, which is not read. Capture on an Ethernet interface, or with "tcpdump -i any".`,
  )
}
