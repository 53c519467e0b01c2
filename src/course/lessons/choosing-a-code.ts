import type { CourseLesson } from '../course-lesson'

const units = { packetRate: '/s', maxSpan: 'ms' }
const failure = { output: 'blockFailureProbability' } as const
const decoded = { output: 'decodedLossProbability' } as const

const CHANNEL = { lossRate: 0.02, packetRate: 400, blockSize: 10, parity: 2, targetLoss: 0.001 }

/** An axis of depths would give the delay away, since it is written under each depth. */
const BY_PACKET_RATE = { vary: 'packetRate', view: { units, from: 100, to: 1000, xScale: 'linear' } } as const

export const lesson: CourseLesson<never> = {
  steps: [
    {
      model: 'channel',
      ...failure,
      vary: 'lossRate',
      set: { ...CHANNEL, losses: { kind: 'independent' }, parity: 1 },
      view: { units, from: 0.005, to: 0.2 },
      prompt:
        'A code sends blocks of n packets. Of these, r are extra (parity) packets, and they repair up to r losses. Here n = {blockSize} and r = {parity}, and each packet is lost independently with the probability p = {lossRate}. Find the probability that a block fails, 1 − (1 − p)ⁿ − np(1 − p)ⁿ⁻¹.',
      question: {
        kind: 'number',
        asks: failure,
        draw: { blockSize: { from: 5, to: 10, step: 1 }, lossRate: { from: 0.02, to: 0.06, step: 0.01 } },
        given: [],
      },
      answer:
        'The formula takes away the blocks with no loss and those with exactly one, which leaves {answer}. Only the losses in these blocks remain. They are {decodedLossProbability} of all packets, and this is called the loss after decoding.',
    },
    {
      model: 'channel',
      ...failure,
      vary: 'losses.meanRun',
      set: CHANNEL,
      view: { units, from: 1, to: 10 },
      prompt:
        'With n = {blockSize}, r = {parity} and independent losses at p = {lossRate}, about 0.09% of the blocks fail. Now the same fraction of packets is lost in runs, with {losses.meanRun} losses in a row on average. What fraction of the blocks fails?',
      question: {
        kind: 'choice',
        asks: failure,
        options: [
          { label: 'Less, because fewer blocks have a loss', below: 0.0006 },
          { label: 'The same 0.09%, because p is the same', below: 0.0013 },
          { label: 'About 0.3%', below: 0.01 },
          { label: 'About 3%' },
        ],
        given: [],
      },
      answer:
        'Now {blockFailureProbability} of the blocks fail, which is 36 times as many. Fewer blocks have a loss, but one run is often more than {parity} parity packets can repair. The loss rate alone is not enough to choose a code.',
    },
    {
      model: 'channel',
      ...decoded,
      vary: 'interleave',
      set: { ...CHANNEL, maxSpan: 1 },
      view: { units, from: 1, to: 20 },
      prompt:
        'Interleaving to the depth D sends D blocks together, one packet of each in turn, so that they share a run of losses. Keep the same runs and the same code. Find the smallest depth at which the loss after decoding is at most {target}.',
      question: {
        kind: 'goal',
        asks: decoded,
        search: { vary: 'interleave', goal: 'least-below', target: CHANNEL.targetLoss },
        given: ['lossRate', 'losses.meanRun', 'blockSize', 'parity'],
      },
      answer:
        'The depth D = {interleave} leaves {decodedLossProbability}, against {uninterleavedLossProbability} without interleaving. As the depth grows, the losses in a block become almost independent, and the curve comes close to the {independentDecodedLossProbability} of independent losses.',
    },
    {
      model: 'channel',
      output: 'blockSpan',
      ...BY_PACKET_RATE,
      set: { ...CHANNEL, interleave: 5 },
      prompt:
        'Interleaving costs time, because the receiver may need the whole block for a repair. A block spans (n − 1) × D gaps between packets. Data packets come at {packetRate}, and with parity n/(n − r) times as many are sent. How long does a block take at D = {interleave}?',
      question: {
        kind: 'number',
        asks: { output: 'blockSpan' },
        draw: { packetRate: { from: 200, to: 800, step: 200 }, interleave: { from: 3, to: 10, step: 1 } },
        given: ['blockSize', 'parity'],
      },
      answer:
        'Packets are sent at {packetRate} × 10/8, and a block spans 9 × {interleave} gaps. The gaps divided by that rate give {answer}, which is the delay of the code. It grows in proportion to the depth.',
    },
    {
      model: 'channel',
      ...decoded,
      vary: 'parity',
      set: { ...CHANNEL, interleave: 3 },
      view: { units, from: 0, to: 9 },
      prompt:
        'A video call cannot wait long, so suppose that the depth is only D = {interleave}. Find the fewest parity packets in a block of {blockSize} that still bring the loss after decoding to at most {target}.',
      question: {
        kind: 'goal',
        asks: decoded,
        search: { vary: 'parity', goal: 'least-below', target: CHANNEL.targetLoss },
        given: ['lossRate', 'losses.meanRun', 'packetRate'],
      },
      answer:
        'It takes 5 parity packets, so half of all that is sent is parity. With independent losses, 2 would be enough. When losses come in runs, a code needs either more delay or more parity.',
    },
    {
      model: 'queue',
      ...decoded,
      vary: 'parity',
      set: { arrivalRate: 800, capacity: 10, blockSize: 10, parity: 2 },
      view: { units: { arrivalRate: '/s', serviceRate: '/s' }, from: 0, to: 5 },
      prompt:
        'Now the losses come from a full buffer. Data packets arrive at {arrivalRate}, the link sends {serviceRate}, and 2.3% are lost. You add a code with n = {blockSize} and r = {parity}, whose parity uses the same link. What is the loss after decoding?',
      question: {
        kind: 'choice',
        asks: decoded,
        options: [
          { label: 'Far below 2.3%', below: 0.01 },
          { label: 'A little below 2.3%', below: 0.023 },
          { label: 'Higher than with no code' },
        ],
        given: ['capacity'],
      },
      answer:
        'The parity raises the load from 0.8 to {load}, so the buffer now loses {lossProbability} of the packets. These losses come in runs, and {decodedLossProbability} remain after decoding. In a queue that your own traffic fills, parity can cause more losses than it repairs.',
    },
  ],
  practice: [
    {
      model: 'channel',
      ...failure,
      vary: 'losses.meanRun',
      set: { ...CHANNEL, blockSize: 2, parity: 1 },
      view: { units, from: 1.5, to: 10 },
      prompt:
        'The simplest code sends each packet twice in a row, and fails if both copies are lost. The loss rate is p = {lossRate}, in runs of mean length m = {losses.meanRun}. After each loss, the run ends with the probability 1/m. How likely is it that both copies are lost?',
      question: {
        kind: 'number',
        asks: failure,
        draw: {
          lossRate: { from: 0.02, to: 0.1, step: 0.01 },
          'losses.meanRun': { from: 2, to: 6, step: 1 },
        },
        given: [],
      },
      answer:
        'The first copy is lost with the probability p, and the run then goes on with the probability 1 − 1/m. Both are lost with the probability {lossRate} × (1 − 1/{losses.meanRun}) = {answer}. Independent losses would give only p² = {independentBlockFailureProbability}.',
    },
    {
      model: 'channel',
      output: 'blockSpan',
      ...BY_PACKET_RATE,
      set: CHANNEL,
      prompt:
        'Data packets come at {packetRate}, and a code has n = {blockSize}, r = {parity} and D = {interleave}. Its delay is (n − 1) × D divided by the rate of all packets, including the parity. What is the delay?',
      question: {
        kind: 'number',
        asks: { output: 'blockSpan' },
        draw: {
          packetRate: { from: 300, to: 900, step: 100 },
          blockSize: { from: 8, to: 20, step: 4 },
          parity: { from: 2, to: 4, step: 1 },
          interleave: { from: 2, to: 8, step: 1 },
        },
        given: [],
      },
      answer:
        'With parity, packets are sent at {packetRate} × {blockSize}/({blockSize} − {parity}). The delay is ({blockSize} − 1) × {interleave} divided by that rate, which is {answer}.',
    },
    {
      model: 'queue',
      output: 'load',
      vary: 'parity',
      set: { arrivalRate: 600, blockSize: 10, parity: 2 },
      view: { units: { arrivalRate: '/s', serviceRate: '/s' }, from: 0, to: 5 },
      prompt:
        'Data packets arrive at {arrivalRate} at a link that sends {serviceRate}. A code is added, in which r = {parity} of every n = {blockSize} packets are parity. What is the load of the link now?',
      question: {
        kind: 'number',
        asks: { output: 'load' },
        draw: { arrivalRate: { from: 400, to: 800, step: 50 }, parity: { from: 2, to: 4, step: 1 } },
        given: [],
      },
      answer:
        'The load is {arrivalRate} × {blockSize}/({blockSize} − {parity}) ÷ {serviceRate} = {answer}. The higher load raises the loss before decoding from {noFecLossProbability} to {lossProbability}.',
    },
  ],
  summary: [
    'A block of n packets with r parity packets is repaired if at most r of its packets are lost.',
    'At the same loss rate, a code can fail far more often when losses come in runs than when they are independent.',
    'Interleaving shares a run among several blocks, and its delay grows in proportion to the depth. If that delay is not allowed, the code needs more parity.',
    'In a queue, parity adds load, and it can cause more losses than it repairs.',
  ],
}
