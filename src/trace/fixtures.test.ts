import { describe, expect, test } from 'vitest'
import { expectClose } from '../testing/compare'
import { fixture, patternOf } from '../testing/read-trace'
import { analyzeTrace } from './analyze'

describe('layouts written with a known pattern', () => {
  const { files } = JSON.parse(fixture('written/expected.json'))

  test.each(files)('$file', ({ file, result, names, ...expected }) => {
    const analyse = () => analyzeTrace(fixture(`written/${file}`))
    if (result === 'message') return expect(analyse).toThrow(new RegExp(names))
    const {
      sent,
      lost,
      duplicates,
      loss_runs: lossRuns,
      flows = 1,
      rateVaries = false,
      verdict,
      periodSeconds,
    } = expected
    const analysis = analyse()
    expect(analysis).toMatchObject({ sent, lost, duplicates, lossRuns, rateVaries, ignored: { lines: 0 } })
    expect(analysis.flows).toHaveLength(flows)
    if (verdict) expect(analysis.runsTest.verdict).toBe(verdict)
    if (periodSeconds) expectClose(analysis.period.seconds, periodSeconds, 0.002)
    else expect(analysis.period).toBeUndefined()
  })
})

describe('the output of real tools, with known packets dropped', () => {
  const DROPPED = '00011000010001110000'
  const recorded = (name, options) => analyzeTrace(fixture(`recorded/${name}`), options)

  test.each([
    ...[
      'ping.txt',
      'ping6.txt',
      'busybox.txt',
      'ping-loop.txt',
      'fping-count.txt',
      'mtr-raw.txt',
      'irtt.json',
      'irtt.txt',
    ],
    ...['icmp.pcap', 'icmp6.pcap', 'icmp6.pcapng', 'tshark-icmp.txt', 'tshark-icmp6.txt', 'tcpdump-icmp.txt'],
  ])('%s', (name) => {
    expect(patternOf(fixture(`recorded/${name}`))).toBe(DROPPED)
    expect(recorded(name)).toMatchObject({ duplicates: 0, reordered: 0, ignored: { lines: 0 } })
  })

  test.each(['two-pings.txt', 'fping.txt', 'fping-progress.txt'])('%s keeps its two hosts apart', (name) =>
    expect(patternOf(fixture(`recorded/${name}`))).toBe(`${DROPPED} ${'0'.repeat(20)}`),
  )

  test.each(['rtp.pcap', 'rtp.pcapng', 'tshark-rtp.txt', 'tshark-rtp-fields.txt'])(
    '%s agrees with tshark’s own count',
    (name) => {
      const streams = [
        ...String(fixture('recorded/tshark-rtp-count.txt')).matchAll(/(0x\w+) .*? (\d+) +(\d+) \(/g),
      ]
      const counts = [1, 2].map((flow) => recorded(name, { flow }))
      expect(counts.map(({ flow, sent, lost }) => [flow.toLowerCase(), sent - lost, lost])).toEqual(
        streams.map(([, ssrc, packets, lost]) => [ssrc.toLowerCase(), Number(packets), Number(lost)]).sort(),
      )
      expect(counts.map(({ outages }) => outages.map(({ firstPacket }) => firstPacket - 1))).toEqual([
        [10, 35, 150],
        [20],
      ])
    },
  )

  test.each([
    ['iperf3.txt', /report of iperf, which holds only totals/],
    ['mtr-report.txt', /report of mtr.*mtr --raw/],
    ['fping-totals.txt', /fping has only totals/],
    ['tshark-rtp-count.txt', /Open the capture itself/],
  ])('%s is refused by name', (name, message) => expect(() => recorded(name)).toThrow(message))

  test('a ping and its capture agree on the clock', () => {
    const [log, capture] = ['ping.txt', 'icmp.pcap'].map((name) => recorded(name).outages)
    log.forEach(({ start, seconds }, i) => {
      expect(Math.abs(start - capture[i].start)).toBeLessThan(0.01)
      expectClose(seconds, capture[i].seconds, 0.1)
    })
  })

  test('irtt’s directions are kept, and each can be analysed alone', () => {
    expect(recorded('irtt.json').directions).toEqual({ up: 3, down: 3, unknown: 0 })
    expect(recorded('irtt.json', { direction: 'up' })).toMatchObject({ sent: 20, lossRuns: [2, 1] })
    expect(recorded('irtt.json', { direction: 'down' })).toMatchObject({ sent: 17, lossRuns: [3] })
    expect(() => recorded('ping.txt', { direction: 'up' })).toThrow(/does not say in which direction/)
  })

  test('the delay rises before the losses of a real queue that holds 400 ms', () => {
    const { delayTest, period } = recorded('full-queue.txt.gz')
    expect([delayTest.verdict, period]).toEqual(['rises', undefined])
    expectClose(delayTest.beforeLoss, 400, 0.05)
  })

  test('the recommended fping command keeps round trips above its period of 200 ms', () => {
    const times = String(fixture('recorded/fping-slow.txt')).split(':')[1].match(/\S+/g)
    const slow = times.filter((time) => time > 200).length
    expect(slow).toBeGreaterThan(5)
    expect(recorded('fping-slow.txt', { maxDelay: 200 })).toMatchObject({
      late: slow,
      lost: slow + recorded('fping-slow.txt').lost,
    })
  })
})
