/** Output in the shape that each tool prints, for a pattern such as "0110" in which 1 is lost. */
export const each = (pattern, line) => [...pattern].flatMap((fate, i) => line(fate === '1', i) ?? [])
const received = (pattern) => pattern.replaceAll('1', '').length
export const text = (...lines) => `${lines.flat().join('\n')}\n`

export const linuxReply = (seq) => `64 bytes from 192.0.2.7: icmp_seq=${seq} ttl=57 time=11.4 ms`
export const LINUX_HEADER = 'PING lab.example (192.0.2.7) 56(84) bytes of data.'

const summary = (pattern, word = 'received') => [
  '',
  '--- lab.example ping statistics ---',
  `${pattern.length} packets transmitted, ${received(pattern)} ${word}, 0% packet loss`,
]

const windows = (heading, reply, timeout, statistics, totals) => (pattern) =>
  text(
    '',
    heading,
    each(pattern, (isLost) => (isLost ? timeout : reply)),
    '',
    statistics,
    `    ${totals.replace(/4(\D+)4(\D+)0/, (_, a, b) => pattern.length + a + received(pattern) + b + (pattern.length - received(pattern)))}`,
    '    Minimum = 1ms, Maximum = 9ms, Average = 4ms',
  )

export const writers = {
  linux: (pattern) =>
    text(
      LINUX_HEADER,
      each(pattern, (isLost, i) => (isLost ? undefined : linuxReply((i + 1) % 65536))),
      summary(pattern),
    ),
  'linux -D -O over IPv6': (pattern) =>
    text(
      'PING 2001:db8::7(2001:db8::7) 56 data bytes',
      each(
        pattern,
        (isLost, i) =>
          `[1700000000.${i}] ${isLost ? `no answer yet for icmp_seq=${i + 1}` : `64 bytes from 2001:db8::7: icmp_seq=${i + 1} ttl=57 time=3 ms`}`,
      ),
      summary(pattern),
    ),
  'linux in Czech': (pattern) =>
    text(
      'PING lab.example (192.0.2.7) 56(84) bajtů dat.',
      each(pattern, (isLost, i) =>
        isLost ? undefined : `64 bajtů od 192.0.2.7: pořadí=${i + 1} TTL=57 čas=1,4 ms`,
      ),
      '--- Statistika ping na lab.example ---',
      `${pattern.length} paketů odesláno, ${received(pattern)} přijato, 9% ztrátovost`,
    ),
  'linux in Japanese': (pattern) =>
    text(
      'PING lab.example (192.0.2.7) 56(84) バイトのデータ',
      each(pattern, (isLost, i) =>
        isLost ? undefined : `64 バイト応答 送信元 192.0.2.7: icmp_seq=${i + 1} ttl=57 時間=1.4ミリ秒`,
      ),
      '--- lab.example ping 統計 ---',
      `送信パケット数 ${pattern.length}, 受信パケット数 ${received(pattern)}, パケット損失 47%, 時間 3052ミリ秒`,
    ),
  'linux in Finnish': (pattern) =>
    text(
      'PING lab.example (192.0.2.7) 56(84) tavua dataa.',
      each(pattern, (isLost, i) =>
        isLost ? undefined : `64 tavua 192.0.2.7:sta: icmp_seq=${i + 1} aika elää=57 aika=1.40 ms`,
      ),
      '-- lab.example ping-tilastot --',
      `${pattern.length} paketteja lähetetty, ${received(pattern)} otettu vastaan, 47% paketin menetys, aika 3052 ms`,
    ),
  'linux from a given IPv6 address': (pattern) =>
    writers
      .linux(pattern)
      .replace(LINUX_HEADER, 'PING 2001:db8::7(2001:db8::7) from 2001:db8::1 : 56 data bytes'),
  'FreeBSD over IPv6': (pattern) => writers['macOS over IPv6'](pattern).replace('PING6', 'PING'),
  'a table with a column for the losses': (pattern) =>
    text(
      'seq,lost',
      each(pattern, (isLost, i) => `${i},${Number(isLost)}`),
    ),
  'a wide table of delays': (pattern) =>
    text(
      'seq,time,rtt,ttl,host,size',
      each(pattern, (isLost, i) => `${i},${100 + i},${isLost ? 'timeout' : 9.5},57,lab,64`),
    ),
  macOS: (pattern) =>
    text(
      'PING lab.example (192.0.2.7): 56 data bytes',
      each(pattern, (isLost, i) => (isLost ? `Request timeout for icmp_seq ${i}` : linuxReply(i))),
      summary(pattern, 'packets received'),
    ),
  'macOS over IPv6': (pattern) =>
    text(
      'PING6(56=40+8+8 bytes) 2001:db8::1 --> 2001:db8::7',
      each(pattern, (isLost, i) =>
        isLost ? undefined : `16 bytes from 2001:db8::7, icmp_seq=${i} hlim=57 time=3.1 ms`,
      ),
      summary(pattern),
    ),
  busybox: (pattern) =>
    text(
      'PING 192.0.2.7 (192.0.2.7): 56 data bytes',
      each(pattern, (isLost, i) => (isLost ? undefined : linuxReply(i).replace('icmp_', ''))),
      summary(pattern),
    ),
  windows: windows(
    'Pinging lab.example [192.0.2.7] with 32 bytes of data:',
    'Reply from 192.0.2.7: bytes=32 time<1ms TTL=57',
    'Reply from 192.0.2.1: TTL expired in transit.',
    'Ping statistics for 192.0.2.7:',
    'Packets: Sent = 4, Received = 4, Lost = 0 (0% loss),',
  ),
  'windows over IPv6': windows(
    'Pinging 2001:db8::7 with 32 bytes of data:',
    'Reply from 2001:db8::7: time=9ms',
    'General failure.',
    'Ping statistics for 2001:db8::7:',
    'Packets: Sent = 4, Received = 4, Lost = 0 (0% loss),',
  ),
  'windows in French': windows(
    'Envoi d’une requête Ping 192.0.2.7 avec 32 octets de données :',
    'Réponse de 192.0.2.7 : octets=32 temps=6 ms TTL=57',
    'Délai d’attente de la demande dépassé.',
    'Statistiques Ping pour 192.0.2.7:',
    'Paquets : envoyés = 4, reçus = 4, perdus = 0 (perte 0%),',
  ),
  'windows in Chinese': windows(
    '正在 Ping 192.0.2.7 具有 32 字节的数据:',
    '来自 192.0.2.7 的回复: 字节=32 时间=6ms TTL=57',
    '请求超时。',
    '192.0.2.7 的 Ping 统计信息:',
    '数据包: 已发送 = 4，已接收 = 4，丢失 = 0 (0% 丢失)，',
  ),
  fping: (pattern) => text(`lab.example : ${each(pattern, (isLost) => (isLost ? '-' : '9.1')).join(' ')}`),
  'fping progress': (pattern) =>
    text(
      each(
        pattern,
        (isLost, i) =>
          `lab.example : [${i}], ${isLost ? 'timed out' : '64 bytes, 9.1 ms'} (9.1 avg, 0% loss)`,
      ),
    ),
  irtt: (pattern) =>
    JSON.stringify(
      {
        round_trips: each(pattern, (isLost, seqno) => ({
          seqno,
          lost: isLost ? ['true', 'true_up', true][seqno % 3] : ['false', false][seqno % 2],
        })),
      },
      undefined,
      1,
    ),
  Cisco: (pattern) =>
    text(
      `Sending ${pattern.length}, 100-byte ICMP Echos to 192.0.2.7, timeout is 2 seconds:`,
      each(pattern, (isLost, i) => (isLost ? '.U'[i % 2] : '!'))
        .join('')
        .match(/.{1,7}/g),
      `Success rate is 50 percent (${received(pattern)}/${pattern.length}), round-trip min/avg/max = 1/2/4 ms`,
    ),
  'mtr --raw': (pattern) =>
    text(
      each(pattern, (isLost, i) => [
        `x 0 ${33_000 + i}`,
        ...(isLost ? [] : ['h 0 192.0.2.7', `p 0 9100 ${33_000 + i}`]),
      ]),
    ),
  'Test-Connection': (pattern) =>
    text(
      '   Destination: lab.example',
      'Ping Source           Address                   Latency BufferSize Status',
      '                                                   (ms)        (B)',
      '---- ------           -------                   ------- ---------- ------',
      each(
        pattern,
        (isLost, i) =>
          `${i + 1} PC1 ${isLost ? ['*   *   * TimedOut', '192.0.2.1   0   32 DestinationHost…'][i % 2] : '192.0.2.7   9   32 Success'}`,
      ),
    ),
  digits: (pattern) => text([...pattern]),
}

/** These list only what arrived, so their patterns must begin and end with 0. Their numbers wrap. */
export const gapWriters = {
  'a packet list': (pattern) =>
    text(
      '"No.","Time","Source","Destination","Protocol","Length","Info"',
      each(pattern, (isLost, i) =>
        isLost
          ? undefined
          : `"${i + 1}","0.0${i}","192.0.2.1","192.0.2.7","RTP","214","PT=PCMU, SSRC=0xA1, Seq=${70 + i}, Time=${160 * i}"`,
      ),
    ),
  wireshark: (pattern) =>
    text(
      '"Packet","Sequence","Delta (ms)","Jitter (ms)","Skew","Bandwidth","Marker","Status"',
      each(pattern, (isLost, i) =>
        isLost ? undefined : `${10 + 2 * i},${(65530 + i) % 65536},20.1,0.3,-1.5,81.6,"","OK"`,
      ),
    ),
  tshark: (pattern) => text(each(pattern, (isLost, i) => (isLost ? undefined : String((65530 + i) % 65536)))),
}
