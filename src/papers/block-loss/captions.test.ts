import { integers, meanIndex, sum } from '../../core/arrays'
import {
  agrees,
  allNear,
  bestParity,
  byFlowLoad,
  continuous,
  crossingAt,
  isIncreasing,
  parityNeverHelps,
  printedIn,
  ratios,
  solved,
  spans,
} from '../../testing/papers/block-loss'
import { near, notComputed, roundsTo, testCaptions } from '../../testing/statements'

const millisecondsFor = (bytes, megabits) => (8 * bytes) / (1000 * megabits)

testCaptions('block-loss', {
  'block-losses': (chart) => ({
    'Both curves have the same loss probability': () =>
      near(meanIndex(chart()[0].y), meanIndex(chart()[1].y), 1e-12),
    'In the queue fewer blocks have a loss': () => sum(chart()[0].y, 1) < sum(chart()[1].y, 1),
    'more often loses several packets than just one': () => sum(chart()[0].y, 2) > chart()[0].at(1),
    'The chart shows how many packets of one block are lost': notComputed('a definition'),
    'Add parity. Blocks in the shaded part are repaired': () =>
      near(chart({ parity: 2 }).metrics().blockFailureProbability, sum(chart({ parity: 2 })[0].y, 3), 1e-12),
    'make every number of losses above 0 more likely': (losses) =>
      [1, 2, 3].every((parity) => {
        const [more, before] = [chart({ parity })[0], chart()[0]]
        return more.isAbove(before, losses + 1) && more.at(losses) < before.at(losses)
      }),
  }),
  'table-1': (chart) => {
    const factors = (losses, curves = chart()) =>
      [0, 2, 4].map((i) => curves[i].at(losses) / curves[i + 1].at(losses))
    return {
      'underestimates both ends: blocks with no loss, and blocks that lose all 10 packets': (size) =>
        chart().params.blockSize === size && [...factors(0), ...factors(size)].every((factor) => factor > 1),
      'grows for the first, from 1.01 to 11': (low, high) =>
        isIncreasing(factors(0)) && spans(factors(0), low, high),
      'shrinks for the second, from 3 × 10²⁰ to 198': (high, low) =>
        isIncreasing(factors(10).reverse()) && spans(factors(10), low, high),
      'capacity to 1, where losses really are independent': (capacity) =>
        integers(0, 10).every((j) => allNear(factors(j, chart({ capacity })), [1, 1, 1])),
    }
  },
  'table-2': (chart) => ({
    'The total load is 0.8 for every curve': (load) =>
      chart().every(({ y }) => near(meanIndex(y), continuous({ load }).metrics.meanLossesPerBlock, 1e-9)),
    'The smaller the flow’s own load ρₛ, the closer its losses are to independent': () =>
      isIncreasing(byFlowLoad('divergence')),
    'at ρₛ = 0.1, a block loses exactly 2 packets 14 times as often': (load, losses, factor) =>
      chart()[0].label === `ρₛ = ${load}` && roundsTo(chart()[0].at(losses) / chart()[3].at(losses), factor),
    'printed values for ρₛ = 0.4. From 2 losses on they are above the curve; erratum E1': (load, from) => {
      const curve = chart().find(({ label }) => label === `ρₛ = ${load}`)
      const above = curve.printed.filter(
        ({ x, value, erratum }) => erratum === 'E1' && value > 1.004 * curve.at(x),
      )
      return above.map(({ x }) => x).join() === integers(from, 10).join()
    },
  }),
  'fig-2': (chart) => ({
    'grows with the flow’s own load': () => chart().every(({ rises }) => rises),
    'and with the total load': () =>
      chart()[1].isAbove(chart()[0], 0, 0.7) && chart()[2].isAbove(chart()[1], 0, 0.8),
    'Each curve ends where the flow is all of the traffic': () =>
      chart().every(({ label, x }) => label === `ρ = ${x.at(-1)}`),
    'block size to 5 packets: every curve becomes lower': (blockSize) =>
      chart().every((curve, i) => curve.isAbove(chart({ blockSize })[i])),
  }),
  'table-3': (chart) => {
    const atLoad = (load) => chart({ plot: { 0.8: 0, 1: 1, 1.5: 2 }[load] ?? NaN })
    const hasLoad = (load) =>
      near(atLoad(load)[0].at(0.1), solved('block-variable', { load }).metrics.blockFailureProbability, 1e-12)
    return {
      'At load 0.8 fewer blocks fail if they arrive packet by packet': (load) =>
        hasLoad(load) && atLoad(load)[1].isAbove(atLoad(load)[0]),
      'at load 1.5 fewer fail if they arrive whole': (load) =>
        hasLoad(load) && atLoad(load)[0].isAbove(atLoad(load)[1]),
      'At load 1 the curves cross at q = 0.19': (load, q) => {
        const [packets, whole] = atLoad(load)
        return (
          hasLoad(load) &&
          whole.isAbove(packets, 0, q) &&
          packets.isAbove(whole, q) &&
          roundsTo(crossingAt(128), q)
        )
      },
      'The paper calls the first system VBBL': notComputed('a definition'),
      'capacity to 20. At load 1 the curves now cross later, at q = 0.22': (capacity, load, q) => {
        const [packets, whole] = chart({ capacity, plot: 1 })
        return (
          load === 1 &&
          roundsTo(crossingAt(capacity), q) &&
          q > crossingAt(128) &&
          whole.isAbove(packets, 0, q) &&
          packets.isAbove(whole, q)
        )
      },
    }
  },
  'table-4': (chart) => ({
    'more is lost with the parity packet than without it': () => parityNeverHelps(chart()),
    'is 22 to 145 times what independent losses would give': (low, high) =>
      spans(ratios(chart()[0], chart()[1]), low, high),
    'prints for independence belong to a larger buffer': () =>
      printedIn('Table 4', /before decoding, independence/).every((entry) =>
        agrees(entry, chart({ capacity: 22 })[2].at(entry.params.blockSize)),
      ),
    'Lower the load to 0.3. For which block sizes does the parity packet help now?': (load) => {
      const [decoded, , , noParity] = chart({ load })
      return decoded.isAbove(noParity, 7, 11) && noParity.isAbove(decoded, 20)
    },
  }),
  parity: (chart) => ({
    'a small part of the traffic, the first parity packets reduce the loss': () =>
      chart().params.load < chart().params.crossLoad / 2 &&
      isIncreasing(
        chart()[0]
          .y.slice(0, bestParity(chart()) + 1)
          .reverse(),
      ) &&
      bestParity(chart()) > 1,
    'after the lowest point of the curve more parity means more loss': () =>
      bestParity(chart()) < chart()[0].x.at(-1) && isIncreasing(chart()[0].y.slice(bestParity(chart()))),
    'to 0.3 or more: sending no parity is then best': (least) =>
      [least, 0.5, 0.8].every((flowLoad) => bestParity(chart({ flowLoad })) === 0),
  }),
  'video-fec': (chart) => ({
    'On a 10 Mbit/s link a 1,250-byte packet takes 1 ms, the unit of time. The video sends 4 Mbit/s (load 0.4), other traffic sends another 4 Mbit/s, and the buffer of 20 ms holds 20 packets':
      (link, bytes, time, video, load, other, buffer, capacity) =>
        allNear([millisecondsFor(bytes, link), video / link, buffer / time], [time, load, capacity]) &&
        allNear(
          [load, other / link, capacity],
          [chart().params.load, chart().params.crossLoad, chart().params.capacity],
        ),
    'every 10 video packets get 2 parity packets': (data, parity) =>
      chart().params.blockSize === data + parity && chart().params.parity === parity,
    'the same fraction of parity, such as 36 packets with 6 of parity. Less is lost, but still more than with no parity':
      (blockSize, parity) => {
        const [decoded, , , noParity] = chart({ blockSize, parity })
        const { params } = chart()
        return (
          near(parity / blockSize, params.parity / params.blockSize, 1e-12) &&
          decoded.at(parity) < chart()[0].at(params.parity) &&
          decoded.at(parity) > noParity.at(parity)
        )
      },
  }),
  'voice-fec': (chart) => ({
    'On a 2 Mbit/s link a 200-byte packet takes 0.8 ms, the unit of time. The call sends 0.08 Mbit/s (load 0.04), other traffic sends 1.7 Mbit/s (load 0.85), and the buffer of 16 ms holds 20 packets':
      (link, bytes, time, call, load, other, crossLoad, buffer, capacity) =>
        allNear(
          [millisecondsFor(bytes, link), call / link, other / link, buffer / time],
          [time, load, crossLoad, capacity],
        ) &&
        allNear(
          [load, crossLoad, capacity],
          [chart().params.load, chart().params.crossLoad, chart().params.capacity],
        ),
    'Every 4 voice packets get 1 parity packet': (data, parity) =>
      chart().params.blockSize === data + parity && chart().params.parity === parity,
    'load to 0.4, as for a video, and lower the cross load to 0.49 to keep the total. Parity then increases the loss instead of reducing it':
      (load, crossLoad) => {
        const effect = ({ metrics }) => metrics().decodedLossProbability / metrics().noFecLossProbability
        return (
          near(load + crossLoad, chart().params.load + chart().params.crossLoad, 1e-12) &&
          effect(chart()) < 1 &&
          effect(chart({ load, crossLoad })) > 1
        )
      },
  }),
})
