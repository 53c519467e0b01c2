import type { Changes } from '../../schema/paths'
import type { Claim, Quantity } from '../paper'
import { thirdMethod } from './figures'

const continuous = 'streams-continuous'
const discrete = 'streams-discrete'

const loss = (stream: number, set: Changes = {}, note = '', model = continuous): Quantity => ({
  label: `Stream ${stream}${note}`,
  model,
  set,
  output: 'lossByStream',
  at: stream,
})
const selfLoss = (stream: number, set: Changes, model: string): Quantity => ({
  label: `Self-loss ${stream}`,
  model,
  set,
  output: 'selfLossByStream',
  at: stream,
})

function smoothPays(where: string, set: Changes, model = continuous): Claim {
  return {
    where,
    statement: 'The smooth stream pays for the mix, and the bursty one gains.',
    criterion: 'stream 1 is above its self-loss and stream 2 below its own',
    quantities: [1, 2].flatMap((stream) => [loss(stream, set, '', model), selfLoss(stream, set, model)]),
    holds: ([one, own, other, itsOwn]) => one! > own! && other! < itsOwn!,
  }
}

function burstsHurtAll(where: string, set: Changes): Claim {
  return {
    where,
    statement: 'A burstier stream raises the loss of every stream.',
    criterion: 'both losses rise from a rate gap of 0 to one of 0.8',
    quantities: [1, 2].flatMap((stream) =>
      [0, 0.8].map((rateGap) => loss(stream, { ...set, rateGap }, `, gap ${rateGap}`)),
    ),
    holds: ([a, b, c, d]) => b! > a! && d! > c!,
  }
}

function differTenfold(where: string, model: string): Claim {
  return {
    where,
    statement: 'The losses of the two streams can differ by a factor of ten.',
    criterion: 'stream 2 loses at least ten times as much at the right end',
    quantities: [1, 2].map((stream) => loss(stream, {}, '', model)),
    holds: ([one, other]) => other! >= 10 * one!,
  }
}

export const claims: Claim[] = [
  burstsHurtAll('Fig. 6', {}),
  smoothPays('Fig. 6', {}),
  smoothPays('Fig. 7', { idlePeriod: 1000 }),
  smoothPays('Fig. 8', thirdMethod(99)),
  smoothPays('Fig. 9', {}, discrete),
  smoothPays('Fig. 10', { idlePeriod: 1000 }, discrete),
  smoothPays('Fig. 11', thirdMethod(96), discrete),
  {
    where: 'Fig. 6',
    statement: 'The overall loss is about ten times that of the smooth stream.',
    criterion: 'the ratio at the right end is between 7 and 14',
    quantities: [{ label: 'Overall', model: continuous, set: {}, output: 'lossProbability' }, loss(1)],
    holds: ([all, one]) => all! > 7 * one! && all! < 14 * one!,
  },
  differTenfold('Sec. 5.3, in Fig. 6', continuous),
  differTenfold('Sec. 5.3, in Fig. 9', discrete),
  smoothPays('Sec. 5.3, at load 1.25', { load: 1.25 }),
  smoothPays('Sec. 5.3, with an idle period of 10,000', { idlePeriod: 1e4 }),
  burstsHurtAll('Sec. 5.3, with one place', { capacity: 1 }),
]
