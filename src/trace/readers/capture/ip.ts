import type { Frame } from './frames'

export interface IpPacket {
  from: string
  to: string
  protocol: number
  /** Where its payload begins in the frame. */
  at: number
}

const IP_TYPES = [0x0800, 0x86dd]
const VLAN_TYPES = [0x8100, 0x88a8, 0x9100]
const PPPOE = 0x8864
/** By link type, where the Ethernet type is and where the header ends: Ethernet, and Linux's two for "any" interface. */
const TYPED_LINKS = new Map([
  [1, [12, 14]],
  [113, [14, 16]],
  [276, [0, 20]],
])
/** By link type, where IP begins: loopback and raw IP under their several numbers. */
const PLAIN_LINKS = new Map([
  [0, 4],
  [108, 4],
  ...[12, 14, 101, 228, 229].map((link): [number, number] => [link, 0]),
])
/** Hop-by-hop, routing and destination options. */
const EXTENSIONS = [0, 43, 60]
const FRAGMENT = 44

export const isKnownLink = (link: number): boolean => TYPED_LINKS.has(link) || PLAIN_LINKS.has(link)

function startOfIp({ link, data }: Frame): number | undefined {
  const typed = TYPED_LINKS.get(link)
  if (!typed) return PLAIN_LINKS.get(link)
  let [typeAt, at] = typed as [number, number]
  for (; at <= data.byteLength; typeAt = at + 2, at += 4) {
    const type = data.getUint16(typeAt)
    if (!VLAN_TYPES.includes(type)) return type === PPPOE ? at + 8 : IP_TYPES.includes(type) ? at : undefined
  }
  return undefined
}

const address4 = (data: DataView, at: number): string =>
  `${data.getUint8(at)}.${data.getUint8(at + 1)}.${data.getUint8(at + 2)}.${data.getUint8(at + 3)}`

/** The longest run of zeros is left out (RFC 5952). */
function address6(data: DataView, at: number): string {
  const whole = [0, 2, 4, 6, 8, 10, 12, 14].map((i) => data.getUint16(at + i).toString(16)).join(':')
  const longest = (whole.match(/(?:^|:)0(?::0)+(?::|$)/g) ?? []).reduce(
    (a, b) => (b.length > a.length ? b : a),
    '',
  )
  return longest ? whole.replace(longest, '::') : whole
}

/** Undefined for other protocols, for later fragments, and where fewer than 8 bytes of the payload were captured. */
export function ipPacketOf(frame: Frame): IpPacket | undefined {
  const { data } = frame
  const start = startOfIp(frame)
  if (start === undefined || start + 28 > data.byteLength) return undefined
  const version = data.getUint8(start) >> 4
  if (version === 4) {
    const at = start + 4 * (data.getUint8(start) & 15)
    if (data.getUint16(start + 6) & 0x1fff || at + 8 > data.byteLength) return undefined
    return {
      from: address4(data, start + 12),
      to: address4(data, start + 16),
      protocol: data.getUint8(start + 9),
      at,
    }
  }
  if (version !== 6) return undefined
  for (let at = start + 40, protocol = data.getUint8(start + 6); at + 8 <= data.byteLength;) {
    if (protocol !== FRAGMENT && !EXTENSIONS.includes(protocol))
      return { from: address6(data, start + 8), to: address6(data, start + 24), protocol, at }
    if (protocol === FRAGMENT && data.getUint16(at + 2) & 0xfff8) return undefined
    const length = protocol === FRAGMENT ? 8 : 8 + 8 * data.getUint8(at + 1)
    protocol = data.getUint8(at)
    at += length
  }
  return undefined
}
