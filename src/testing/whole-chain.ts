/** The Calculator's queue as one dense chain, built event by event. It shares only GTH elimination with the solver. */
import { dot, integers, sum } from '../core/arrays'
import { rowTimes } from '../core/linalg/matrix'
import { AbsorbingChain, stationaryDistribution } from '../core/markov/absorbing-chain'

const branchesOf = (scv) => [1, -1].map((sign) => (1 + sign * Math.sqrt((scv - 1) / (scv + 1))) / 2)

/** From a phase and the number present, the events as [rate, next phase, is a packet]. */
function streamOf({ kind, sources, sourceRate, stages, scv, meanOn, meanOff, offRatio }, rate) {
  if (kind === 'finite') return [1, (_, k) => [[Math.max(0, sources - k) * sourceRate, 0, true]]]
  if (kind === 'poisson' || rate === 0) return [1, () => [[rate, 0, true]]]
  if (kind === 'erlang') return [stages, (i) => [[stages * rate, (i + 1) % stages, i === stages - 1]]]
  if (kind === 'hyperexponential')
    return [2, (i) => branchesOf(scv).map((next, to) => [2 * branchesOf(scv)[i] * rate * next, to, true])]
  const on = meanOn / (meanOn + meanOff)
  const peak = rate / sources / (on + offRatio * (1 - on))
  const events = (i) => [
    [peak * (i + offRatio * (sources - i)), i, true],
    [i / meanOn, i - 1, false],
    [(sources - i) / meanOff, i + 1, false],
  ]
  return [sources + 1, events]
}

/** The stages of a service: where it starts, and from each the events as [rate, next stage or undefined at the end]. */
function serviceOf({ service: { kind, stages = 1, scv, sizes = [1], weights = [1] }, serviceRate }, fastest) {
  if (kind === 'hyperexponential')
    return { count: 2, starts: branchesOf(scv), events: (s) => [[2 * branchesOf(scv)[s] * serviceRate]] }
  if (kind === 'exponential' || kind === 'erlang')
    return {
      count: stages,
      starts: [1],
      events: (s) => [[stages * serviceRate, s + 1 < stages ? s + 1 : undefined]],
    }
  const tickRate = 1.1 * fastest
  const pmf = new Array(1000).fill(0)
  sizes.forEach((size, i) => {
    const mean = (tickRate * size * sum(weights)) / dot(sizes, weights) / serviceRate
    for (let j = 0, term = Math.exp(-mean); j < pmf.length; term *= mean / ++j) pmf[j] += weights[i] * term
  })
  const count = pmf.findIndex((_, j) => sum(pmf, j + 1) < 1e-55)
  return { count, starts: [1], tickRate, events: (j) => [[(tickRate * pmf[j]) / sum(pmf, j + 1)]] }
}

function dropChance({ servers, waitingPlaces, dropping: { kind, threshold, maxProbability } }, present) {
  const waiting = present - servers
  if (waiting === waitingPlaces) return 1
  return kind === 'early' && waiting > threshold
    ? (maxProbability * (waiting - threshold)) / (waitingPlaces - threshold)
    : 0
}

/** The rates between all states: at a delivered packet of the flow, at a lost one, and at any other event. */
function generatorOf(p, mostStates) {
  const [flowPhases, flow] = streamOf(p.traffic, (p.arrivalRate * p.blockSize) / (p.blockSize - p.parity))
  const [crossPhases, cross] = streamOf(p.cross, p.crossRate)
  const outflow = (events) => sum(events.map(([rate]) => rate))
  const fastest = (phases, events) => Math.max(...integers(0, phases - 1).map((i) => outflow(events(i, 0))))
  const service = serviceOf(p, fastest(flowPhases, flow) + fastest(crossPhases, cross))
  const states = integers(0, p.servers + p.waitingPlaces).flatMap((k) =>
    integers(0, k === 0 ? 0 : service.count - 1).flatMap((s) =>
      integers(0, flowPhases * crossPhases - 1).map((i) => [
        k,
        s,
        i % flowPhases,
        Math.floor(i / flowPhases),
      ]),
    ),
  )
  const n = states.length
  if (n > mostStates) return undefined
  const index = new Map(states.map((state, i) => [state.join(), i]))
  const [delivered, lost, other] = [0, 1, 2].map(() => new Float64Array(n * n))
  const crossOffered = new Float64Array(n)
  states.forEach(([k, s, f, c], from) => {
    const add = (matrix, rate, ...to) => rate > 0 && (matrix[from * n + index.get(to.join())] += rate)
    const start = (matrix, rate, level, ...phases) =>
      (level === 0 ? [1] : service.starts).forEach((chance, s) =>
        add(matrix, rate * chance, level, s, ...phases),
      )
    const stage = service.tickRate && k > 0 ? Math.min(s + 1, service.count - 1) : s
    const arrive = (rate, isPacket, ifAccepted, ifLost, ...phases) => {
      if (!isPacket) return add(other, rate, k, stage, ...phases)
      if (k === 0) return start(ifAccepted, rate, 1, ...phases)
      add(ifAccepted, rate * (1 - dropChance(p, k)), k + 1, stage, ...phases)
      add(ifLost, rate * dropChance(p, k), k, stage, ...phases)
    }
    for (const [rate, to, isPacket] of flow(f, k)) arrive(rate, isPacket, delivered, lost, to, c)
    for (const [rate, to, isPacket] of cross(c, k)) arrive(rate, isPacket, other, other, f, to)
    crossOffered[from] = cross(c, k)[0][0]
    if (k === 0) return
    if (service.tickRate)
      add(other, service.tickRate - outflow([...flow(f, k), ...cross(c, k)]), k, stage, f, c)
    for (const [rate, next] of service.events(s)) {
      if (next === undefined) start(other, rate * Math.min(k, p.servers), k - 1, f, c)
      else add(other, rate, k, next, f, c)
    }
  })
  return { levels: states.map(([k]) => k), delivered, lost, other, crossOffered }
}

/** Some outputs of `queue` for resolved parameters, or undefined if the chain is larger than this. */
export function solveWholeChain(p, mostStates) {
  const generator = generatorOf(p, mostStates)
  if (!generator) return undefined
  const { levels, delivered, lost, other, crossOffered } = generator
  const n = levels.length
  const plus = (a, b) => a.map((value, i) => value + b[i])
  const packets = plus(delivered, lost)
  const time = stationaryDistribution(plus(packets, other), n)
  const flowRates = time.map((_, i) => sum(packets, i * n, (i + 1) * n))
  const between = new AbsorbingChain(other, flowRates)
  const [A, B, S] = [delivered, lost, packets].map((rates) => (row) => rowTimes(between.visits(row), rates))
  const start = rowTimes(time, packets).map((rate) => rate / dot(time, flowRates))
  const byLevel = (weights) =>
    integers(0, levels.at(-1)).map((k) => sum(weights.filter((_, i) => levels[i] === k)) / sum(weights))
  const foundBy = (rates) => byLevel(time.map((share, i) => share * rates[i]))
  const loss = sum(B(start))
  const metrics = { lossProbability: loss, meanInSystem: dot(time, levels) }
  const series = { occupancyPmf: byLevel(time), arrivalOccupancyPmf: foundBy(flowRates) }
  if (p.crossRate > 0)
    metrics.crossLossProbability = sum(foundBy(crossOffered).map((share, k) => share * dropChance(p, k)))
  if (loss === 0) return { metrics, series }

  const runs = sum(B(A(start)))
  let inRun = A(start)
  let lagged = start
  Object.assign(metrics, { meanLossRun: loss / runs, conditionalLossProbability: sum(B(B(start))) / loss })
  series.lossRunPmf = integers(1, p.horizon).map(() => sum(A((inRun = B(inRun)))) / runs)
  series.lossAfterLag = integers(1, p.horizon).map((k) => sum(B((lagged = (k > 1 ? S : B)(lagged)))) / loss)
  if (p.traffic.kind === 'finite') return { metrics, series }

  const blockLosses = (depth) => {
    const none = new Float64Array(n)
    let joint = [start]
    for (let packet = 0; packet < p.blockSize; packet++) {
      joint = [...joint, none].map((row, j) => plus(A(row), B(joint[j - 1] ?? none)))
      for (let i = 1; i < depth; i++) joint = joint.map(S)
    }
    return joint.map((row) => sum(row))
  }
  const decoded = (pmf) => sum(pmf.map((chance, j) => (j > p.parity ? (chance * j) / p.blockSize : 0)))
  series.blockLossPmf = blockLosses(p.interleave)
  metrics.blockFailureProbability = sum(series.blockLossPmf, p.parity + 1)
  metrics.decodedLossProbability = decoded(series.blockLossPmf)
  metrics.uninterleavedLossProbability = decoded(blockLosses(1))
  return { metrics, series }
}
