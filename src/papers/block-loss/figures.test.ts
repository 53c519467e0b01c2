import { sum } from '../../core/arrays'
import { near } from '../../testing/claims'
import { testCaptions } from '../../testing/figures'

const bestParity = ([decoded]) => decoded.x[decoded.y.indexOf(decoded.min)]

testCaptions('block-loss', {
  'block-losses': ([queue, independent], changed) => [
    queue.first > independent.first,
    sum(queue.y, 2) > queue.at(1),
    changed({ parity: 2 })[0].isAbove(queue, 1),
    near(independent.at(5), 2e-11, 0.2),
    near(queue.at(5), 1 / 2000, 0.1),
  ],
  'table-1': (curves, changed) => {
    const excess = [0, 2, 4].map((i) => curves[i].last / curves[i + 1].last)
    const [alone, binomial] = changed({ capacity: 1 })
    return [
      [0, 2, 4].every((i) => curves[i].first > curves[i + 1].first),
      excess.every((ratio) => ratio > 100),
      excess[2] < excess[1] && excess[1] < excess[0],
      near(alone.last, binomial.last, 1e-9),
    ]
  },
  'table-2': ([thin, half, most, independent]) => [
    near(thin.at(2) / independent.at(2), 14, 0.04),
    thin.last < half.last && half.last < most.last,
    half.printed.every(({ x, value }) => x < 2 || Number(value) > half.at(x)),
  ],
  'fig-2': (curves) => [
    curves.every(({ rises }) => rises),
    curves[1].isAbove(curves[0]),
    curves[2].isAbove(curves[1]),
    curves.map(({ x }) => x.at(-1)).join() === '0.7,0.8,0.85',
  ],
  'table-3': ([pieces, whole], changed) => {
    const [[atOne, wholeAtOne], [overloaded, wholeOverloaded]] = [changed({ plot: 1 }), changed({ plot: 2 })]
    return [
      whole.isAbove(pieces),
      overloaded.isAbove(wholeOverloaded),
      atOne.at(0.1) < wholeAtOne.at(0.1),
      atOne.at(0.2) > wholeAtOne.at(0.2),
    ]
  },
  'table-4': ([decoded, independent, before, plain], changed) => [
    decoded.isAbove(plain),
    decoded.y.every((loss, i) => loss > 20 * independent.y[i]),
    before.printed
      .filter(({ erratum }) => erratum)
      .every(({ x, value }) => near(changed({ capacity: 22 })[2].at(x), Number(value), 1e-4)),
  ],
  parity: (curves, changed) => [
    curves[0].at(1) < curves[0].first,
    bestParity(curves) < curves[0].x.at(-1),
    curves[0].last > curves[0].min,
    bestParity(changed({ flowLoad: 0.7 })) === 0,
  ],
  'video-fec': ({ params }) => [
    params.load === 4 / 10,
    params.crossLoad === 4 / 10,
    params.blockSize - params.parity === 10,
  ],
  'voice-fec': ({ params }) => [
    params.load === 0.08 / 2,
    params.crossLoad === 1.7 / 2,
    params.capacity * 0.8 === 16,
  ],
})
