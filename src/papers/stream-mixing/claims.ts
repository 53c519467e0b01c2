import type { ChangesOf } from '../../models/registry'
import type { Claim, Quantity } from '../paper'
import { continuous, discrete, idleOfHundred, type M } from './plots'

/** A claim without its name and place, so that it can be tested at several parameters. */
type Statement = Omit<Claim, 'id' | 'where'>

const loss = (model: M, stream: number, set: ChangesOf<M>, label = `Stream ${stream}`): Quantity<M> => ({
  label,
  model,
  set,
  output: 'lossByStream',
  at: stream,
})

const selfLoss = (model: M, stream: number, set: ChangesOf<M>): Quantity<M> => ({
  label: `Self-loss ${stream}`,
  model,
  set,
  output: 'selfLossByStream',
  at: stream,
})

function smoothIsPenalised(model: M, set: ChangesOf<M>): Statement {
  return {
    statement: 'Sharing the buffer harms the smooth stream and helps the bursty one.',
    criterion: 'stream 1 loses more than its self-loss, and stream 2 less than its own',
    quantities: [loss(model, 1, set), selfLoss(model, 1, set), loss(model, 2, set), selfLoss(model, 2, set)],
    holds: ([loss1, selfLoss1, loss2, selfLoss2]) => loss1! > selfLoss1! && loss2! < selfLoss2!,
  }
}

function burstsRaiseAllLosses(set: ChangesOf<M>): Statement {
  const lossAt = (stream: number, rateGap: number): Quantity<M> =>
    loss(continuous, stream, { ...set, rateGap }, `Stream ${stream}, gap ${rateGap}`)
  return {
    statement: 'A burstier stream raises the loss of every stream.',
    criterion: 'both losses are higher at a rate gap of 0.8 than at a rate gap of 0',
    quantities: [lossAt(1, 0), lossAt(1, 0.8), lossAt(2, 0), lossAt(2, 0.8)],
    holds: ([before1, after1, before2, after2]) => after1! > before1! && after2! > before2!,
  }
}

function lossesDiffer(model: M): Statement {
  return {
    statement: 'The losses of the two streams can differ by a factor of 10.',
    criterion: 'at the right end, stream 2 loses at least 10 times as much as stream 1',
    quantities: [loss(model, 1, {}), loss(model, 2, {})],
    holds: ([loss1, loss2]) => loss2! >= 10 * loss1!,
  }
}

export const claims: Claim[] = [
  { id: 'losses-rise-fig-6', where: 'Fig. 6', ...burstsRaiseAllLosses({}) },
  { id: 'penalty-fig-6', where: 'Fig. 6', ...smoothIsPenalised(continuous, {}) },
  { id: 'penalty-fig-7', where: 'Fig. 7', ...smoothIsPenalised(continuous, { idlePeriod: 1000 }) },
  { id: 'penalty-fig-8', where: 'Fig. 8', ...smoothIsPenalised(continuous, idleOfHundred(99)) },
  { id: 'penalty-fig-9', where: 'Fig. 9', ...smoothIsPenalised(discrete, {}) },
  { id: 'penalty-fig-10', where: 'Fig. 10', ...smoothIsPenalised(discrete, { idlePeriod: 1000 }) },
  { id: 'penalty-fig-11', where: 'Fig. 11', ...smoothIsPenalised(discrete, idleOfHundred(96)) },
  {
    id: 'overall-loss-fig-6',
    where: 'Fig. 6',
    statement: 'The overall loss is about 10 times that of the smooth stream.',
    criterion: 'the ratio at the right end is between 7 and 14',
    quantities: [
      { label: 'Overall', model: continuous, set: {}, output: 'lossProbability' },
      loss(continuous, 1, {}),
    ],
    holds: ([overall, loss1]) => overall! > 7 * loss1! && overall! < 14 * loss1!,
  },
  { id: 'losses-differ-fig-6', where: 'Sec. 5.3, in Fig. 6', ...lossesDiffer(continuous) },
  { id: 'losses-differ-fig-9', where: 'Sec. 5.3, in Fig. 9', ...lossesDiffer(discrete) },
  {
    id: 'penalty-in-overload',
    where: 'Sec. 5.3, at load 1.25',
    ...smoothIsPenalised(continuous, { load: 1.25 }),
  },
  {
    id: 'penalty-with-long-bursts',
    where: 'Sec. 5.3, with an idle period of 10,000',
    ...smoothIsPenalised(continuous, { idlePeriod: 1e4 }),
  },
  {
    id: 'losses-rise-with-one-place',
    where: 'Sec. 5.3, with one place',
    ...burstsRaiseAllLosses({ capacity: 1 }),
  },
]
