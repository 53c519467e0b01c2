// Run with a young generation so large that few solves meet a collection: growth is then all that it allocates.
import { Matrix, solve as solveDense } from 'ml-matrix'
import { spawnSync } from 'node:child_process'
import { build } from 'vite'
import { simulate, solve } from '../lib/index.js'
import { quantile, report, round, time, timeRatio } from './report.js'

const loss = (model, params, output = 'lossProbability') =>
  solve({ model, params }, { outputs: [output] }).metrics[output]

/** A module that the library does not export. */
async function importSource(path) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: {
      ssr: path,
      write: false,
      rolldownOptions: { platform: 'neutral', resolve: { mainFields: ['main'] } },
    },
  })
  return import(`data:text/javascript,${encodeURIComponent(output[0].code)}`)
}

/** The generator of 20 on/off sources at a buffer of 100, as (row, column, rate) without its diagonal. */
function voiceChain(sources = 20, capacity = 100) {
  const index = (q, on) => q * (sources + 1) + on
  const moves = []
  for (let q = 0; q <= capacity; q++) {
    for (let on = 0; on <= sources; on++) {
      if (q > 0) moves.push([index(q, on), index(q - 1, on), 1])
      if (q < capacity && on > 0) moves.push([index(q, on), index(q + 1, on), 0.1 * on])
      if (on < sources) moves.push([index(q, on), index(q, on + 1), 0.01 * (sources - on)])
      if (on > 0) moves.push([index(q, on), index(q, on - 1), 0.03 * on])
    }
  }
  return { moves, size: index(capacity, sources) + 1 }
}

function againstGeneralSolvers() {
  const params = {
    streams: [{ arrivalRate2: 0.1, switchRate12: 0.01, switchRate21: 0.03, count: 20 }],
    serviceRate: 1,
    capacity: 100,
  }
  const ours = time(() => loss('streams-continuous', params), 41)
  const { moves, size } = voiceChain()
  const transposed = Matrix.zeros(size, size)
  for (const [from, to, rate] of moves)
    transposed.set(to, from, rate).set(from, from, transposed.get(from, from) - rate)
  transposed.setRow(0, new Array(size).fill(1))
  const start = performance.now()
  const distribution = solveDense(transposed, Matrix.zeros(size, 1).set(0, 0, 1)).getColumn(0)
  const dense = performance.now() - start
  const denseLoss = distribution.slice(-21).reduce((total, p, on) => total + p * 0.1 * on, 0) / 0.5
  if (Math.abs(denseLoss / loss('streams-continuous', params) - 1) > 1e-4)
    throw new Error('The baseline solves another chain.')
  report(
    '2,121 states against ml-matrix’s dense solve',
    `${round(ours)} ms against ${round(dense)} ms: ${round(dense / ours)}× faster`,
    '≥ 100×',
    dense / ours >= 100,
  )

  const input = `m = [${moves.map((move) => move.join(' ')).join(';')}]; n = ${size};
    Q = sparse(m(:,1) + 1, m(:,2) + 1, m(:,3), n, n); A = (Q - diag(sum(Q, 2)))'; b = -full(A(2:n, 1)); A = A(2:n, 2:n);
    for k = 1:41, tic; x = A \\ b; t(k) = toc; end; printf('%g\\n', 1000 * median(t));`
  const sparse = Number.parseFloat(
    spawnSync('octave-cli', ['--quiet'], { input: `${input}\n`, encoding: 'utf8' }).stdout,
  )
  report(
    'The same against Octave’s sparse direct solve',
    sparse
      ? `${round(ours)} ms against ${round(sparse)} ms: ${round(sparse / ours)}× faster`
      : 'Octave is absent',
    '≥ 2×',
    sparse ? sparse / ours >= 2 : undefined,
  )
}

function allocated(call) {
  const used = () => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers
  const before = used()
  call()
  return used() - before
}

function growthWithCapacity() {
  const streams = [{ arrivalRate2: 0.1, switchRate12: 0.01, switchRate21: 0.03, count: 12 }]
  // At this load the loss stays large enough for every output to exist.
  const queue = { arrivalRate: 750, crossRate: 100, parity: 1 }
  for (const [model, params, capacity, label = ''] of [
    ['streams-continuous', { streams, serviceRate: 0.4 }, 200],
    ['streams-discrete', { streams, serviceRate: 0.4 }, 200],
    ['correlated-arrivals', { source: { kind: 'onOff' } }, 500],
    [
      'queue',
      { ...queue, traffic: { kind: 'onOff', sources: 4 } },
      200,
      ', exponential service, all outputs',
    ],
    ['queue', { ...queue, service: { kind: 'deterministic' } }, 100, ', fixed service, all outputs'],
  ]) {
    const calls = [capacity, 10 * capacity].map((size) =>
      model === 'queue'
        ? () => solve({ model, params: { ...params, waitingPlaces: size - 1 } })
        : () => loss(model, { ...params, capacity: size }),
    )
    // Memory comes second, once the code is compiled: until then it boxes its numbers.
    const slower = timeRatio(calls[1], calls[0])
    const larger = quantile(
      Array.from({ length: 21 }, () => allocated(calls[1]) / allocated(calls[0])),
      0.5,
    )
    report(
      `\`${model}\`${label}, capacity ${capacity} to ${10 * capacity}`,
      `${round(slower)}× the time, ${round(larger)}× the memory`,
      '≤ 13×',
      Math.max(slower, larger) <= 13,
    )
  }
}

/** The loss at 49 capacities against the loss at the largest alone, as the page plans it and in `losslab sweep`. */
async function sweepsOverCapacity() {
  const { planPlot } = await importSource('src/charts/plan.ts')
  const { sweep } = await importSource('src/cli/sweep.ts')
  const { runJob } = await importSource('src/engine/run-job.ts')
  const { scenarioOf } = await importSource('src/scenario/change.ts')
  const streams = [{ arrivalRate2: 0.1, switchRate12: 0.01, switchRate21: 0.03, count: 20 }]
  const onOff = { kind: 'onOff', sources: 20 }
  const output = 'lossProbability'
  let calls = 0
  for (const [model, label, max, params, path, value] of [
    ['streams-continuous', '20 sources', 1000, { streams }, 'serviceRate', 0.6],
    ['streams-discrete', '20 sources', 300, { streams }, 'serviceRate', 0.6],
    ['correlated-arrivals', '20 sources', 300, { source: onOff }, 'source.sendProbability', 0.2],
    ['correlated-arrivals', 'two states', 300, {}, 'source.load', 0.75],
    ['queue', '20 sources, exponential service', 1000, { traffic: onOff }, 'arrivalRate', 800],
    [
      'queue',
      '20 sources, fixed service',
      300,
      { traffic: onOff, service: { kind: 'deterministic' } },
      'arrivalRate',
      800,
    ],
  ]) {
    // The levels of a sweep are remembered, so no two calls may be alike.
    const scenario = () => scenarioOf(model, { ...params, [path]: value * (1 + 1e-9 * calls++) })
    const plot = { output, x: { kind: 'sweep', vary: 'capacity', over: { min: 1, max } }, curves: [{}] }
    const options = { vary: 'capacity', from: '1', to: String(max), outputs: output }
    const largest = () => runJob({ scenario: scenario(), changes: [{ capacity: max }], outputs: [output] })
    const inPage = timeRatio(() => planPlot(scenario(), plot).jobs.map(runJob), largest, 9)
    const inCommand = timeRatio(() => sweep(scenario(), options, () => {}), largest, 9)
    report(
      `Sweep of \`${model}\`, ${label}, capacity 1 to ${max}`,
      `${round(inPage)}× its largest point (${round(time(largest))} ms) in the page, ${round(inCommand)}× in the command`,
      '≤ 3×',
      Math.max(inPage, inCommand) <= 3,
    )
  }
}

function growthOfOtherModels() {
  for (const [model, key, size, order, params, output] of [
    ['deadline-discrete', 'deadline', 125, 2],
    ['overflow-discrete', 'capacity', 250, 2],
    ['overflow-discrete', 'capacity', 25, 3, { dropping: 'random' }, 'meanLossRun'],
    ['overflow-continuous', 'capacity', 125, 3],
    ['block-continuous', 'blockSize', 64, 2, {}, 'blockFailureProbability'],
    ['block-slotted', 'blockSize', 64, 3, {}, 'blockFailureProbability'],
    ['block-variable', 'capacity', 500, 1],
    ['fluid-goodput', 'buffer', 80, 2, {}, 'sourceGoodput'],
  ]) {
    let nudge = 0
    // The fluid model remembers its last solves, so no two calls may be alike.
    const value = (base) => (key === 'buffer' ? base - 1e-6 * nudge++ : base)
    const [small, large] = [size, 4 * size].map(
      (base) => () => loss(model, { ...params, [key]: value(base) }, output),
    )
    const growth = timeRatio(large, small, 9)
    const exponent = Math.log(growth) / Math.log(4)
    report(
      `\`${model}\`${params?.dropping ? ', random dropping' : ''}, ${key} ${size} to ${4 * size}`,
      `${round(time(large))} ms, order ${exponent.toFixed(1)}`,
      `order ${order}`,
      growth <= 1.3 * 4 ** order,
    )
  }
}

async function simulationSpeed() {
  const { Random } = await importSource('src/core/simulation/random.ts')
  const [packets, params] = [5e6, { load: 0.8, capacity: 10 }]
  // A gap for each arrival and a service for each that gets in, over the run and its warm-up.
  const draws = 1.05 * packets * (2 - loss('overflow-continuous', params))
  const bare = time(() => {
    const random = new Random(1)
    let total = 0
    for (let i = 0; i < draws; i++) total += random.exponential(1)
    return total
  }, 5)
  const ours = time(() => simulate({ model: 'overflow-continuous', params }, { packets }), 5)
  report(
    'Simulating M/M/1/10 against only drawing its random numbers',
    `${round(packets / ours / 1000)} million packets/s: ${round(bare / ours)} of the speed`,
    '≥ 0.25',
    bare / ours >= 0.25,
  )
}

againstGeneralSolvers()
growthWithCapacity()
await sweepsOverCapacity()
growthOfOtherModels()
await simulationSpeed()
